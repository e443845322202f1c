import { segmentsEnclose } from '../../geometry/contains';
import { pointDistance } from '../../geometry/distance';
import { netArea } from '../../geometry/measure';
import { arcFraction, makeSegment, pointAt, ringSegments, segmentLength, type Segment } from '../../geometry/segment';
import { cachedByShape } from '../../geometry/shape-cache';
import { orientRing } from '../../geometry/transform';
import type { Box, Point, Ring } from '../../geometry/types';
import { branch, chordDistance2, joinTrees, ringTree, type Capsule } from './capsule';
import type { RigidMotion } from './motion';

/** Intersections with a larger circle are lost in rounding, so such an arc is replaced by chords. */
const MAX_RADIUS = 2e5;
/** How far those chords may be from their arc. */
const FLAT_SAG = 2e-5;
/** A capsule that could extend a box by less than this is not opened. */
const EXTENT_ROUNDING = 1e-6;

/** A shape as a tree of capsules, in its own frame. The material is to the left of every segment. */
export interface ShapeTree {
  /** All contours, the outline first. */
  tree: Capsule;
  /** The outline alone, as if there were no holes. */
  outline: Capsule;
  area: number;
}

/** Splits an arc into arcs of a radian at most, which capsules fit closely. A segment of no length gives none. */
function subdivided(segment: Segment): Segment[] {
  const { arc, from, to } = segment;
  if (!arc) return from[0] === to[0] && from[1] === to[1] ? [] : [segment];
  const flat = arc.radius > MAX_RADIUS;
  const count = Math.ceil(flat ? segmentLength(segment) / Math.sqrt(8 * arc.radius * FLAT_SAG) : Math.abs(arc.sweep));
  const ends = [from, ...Array.from({ length: count - 1 }, (_, i) => pointAt(segment, (i + 1) / count)), to];
  return ends.slice(1).map((end, i) => makeSegment(ends[i], end, flat ? 0 : Math.tan(arc.sweep / count / 4)));
}

function treeOf(ring: Ring, counterClockwise: boolean): Capsule {
  const segments = ringSegments(orientRing(ring, counterClockwise));
  const proper = segments.flatMap(subdivided);
  return ringTree(proper.length > 0 ? proper : segments);
}

export const shapeTreeOf = cachedByShape((shape): ShapeTree => {
  const outline = treeOf(shape.outline, true);
  const holes = shape.holes.map((hole) => treeOf(hole, false));
  return { outline, tree: holes.length ? branch(outline, joinTrees(holes)) : outline, area: netArea(shape) };
});

/** Whether the point is in the material. One on the boundary may go either way. */
export function encloses(node: Capsule, point: Point): boolean {
  const { ax, ay, bx, by } = node;
  const x = point[0];
  const y = point[1];
  // Seen from outside its capsule, a stretch crosses a ray as often, odd or even, as its chord does.
  if (chordDistance2(x, y, ax, ay, bx, by) > node.radius ** 2) {
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  }
  if (node.segment) return segmentsEnclose([node.segment], point);
  return encloses(node.left!, point) !== encloses(node.right!, point);
}

/** Whether any contour comes within `reach` of the point. */
function contourWithin(node: Capsule, point: Point, reach: number): boolean {
  if (chordDistance2(point[0], point[1], node.ax, node.ay, node.bx, node.by) > (node.radius + reach) ** 2) return false;
  if (node.segment) return pointDistance(node.segment, point) <= reach;
  return contourWithin(node.left!, point, reach) || contourWithin(node.right!, point, reach);
}

/** Whether the point lies more than `depth` inside the material. */
export function containsDeeperThan(tree: Capsule, point: Point, depth: number): boolean {
  return encloses(tree, point) && !contourWithin(tree, point, depth);
}

/** How far the contours reach in the unit direction (ux, uy), or `best` if that is further. */
function extent(node: Capsule, ux: number, uy: number, best: number): number {
  const a = node.ax * ux + node.ay * uy;
  const b = node.bx * ux + node.by * uy;
  if (Math.max(a, b) + node.radius <= best + EXTENT_ROUNDING) return best;
  if (node.segment) {
    const { arc } = node.segment;
    const crest = arc && arcFraction(arc, Math.atan2(uy, ux)) < 1;
    return Math.max(best, a, b, crest ? arc.centre[0] * ux + arc.centre[1] * uy + arc.radius : a);
  }
  const [first, second] = a > b ? [node.left!, node.right!] : [node.right!, node.left!];
  return extent(second, ux, uy, extent(first, ux, uy, best));
}

export function placedBox({ outline }: ShapeTree, { xx, xy, yx, yy, x, y }: RigidMotion): Box {
  return {
    minX: x - extent(outline, -xx, -xy, -Infinity),
    minY: y - extent(outline, -yx, -yy, -Infinity),
    maxX: x + extent(outline, xx, xy, -Infinity),
    maxY: y + extent(outline, yx, yy, -Infinity),
  };
}
