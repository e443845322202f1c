import { pointDistance } from '../../geometry/distance';
import { pointAt, tangentAt, type Segment } from '../../geometry/segment';
import { stretchesClear, type Stretch } from '../../geometry/stretches';
import type { Point } from '../../geometry/types';
import { containsDeeperThan, encloses } from './shape-tree';
import type { Capsule } from './capsule';
import { invert, movePoint, moveSegment, type RigidMotion } from './motion';
import { forNearSegments } from './near';
import { DISTANCE_TOLERANCE } from './tolerance';

/** Far enough behind an edge to be well inside another part that shares that edge from the same side. */
const INSET = 3 * DISTANCE_TOLERANCE;

/** For each segment of one part, the segments of the other that it may touch. */
type NearSegments = Map<Segment, Segment[]>;

function addNear(nearSegments: NearSegments, segment: Segment, other: Segment): void {
  const known = nearSegments.get(segment);
  if (known) known.push(other);
  else nearSegments.set(segment, [other]);
}

/** As `stretchesClear`, and quicker for a straight edge that two parts share. */
function clearStretches(segment: Segment, others: Segment[], reach: number): Stretch[] {
  // The distance to a line is convex, so a line whose ends are near it is near it throughout.
  const alongside = (other: Segment): boolean =>
    !other.arc && pointDistance(other, segment.from) <= reach && pointDistance(other, segment.to) <= reach;
  return !segment.arc && others.some(alongside) ? [] : stretchesClear(segment, others, reach);
}

function firstVertex(tree: Capsule): Point {
  return tree.segment ? tree.segment.from : firstVertex(tree.left!);
}

/**
 * A point of `other` that is over `depth` inside `solid`, in the frame of `solid`. Between two places where the
 * contours come within `depth` of each other, that of `other` is all inside or all outside, so one probe decides.
 */
function intrusion(
  solid: Capsule,
  other: Capsule,
  m: RigidMotion,
  nearSegments: NearSegments,
  depth: number,
): Point | undefined {
  for (const [own, nearby] of nearSegments) {
    const segment = moveSegment(m, own);
    for (const [from, to] of clearStretches(segment, nearby, depth)) {
      const probe = pointAt(segment, (from + to) / 2);
      if (containsDeeperThan(solid, probe, depth)) return probe;
    }
    // Two contours can coincide with the material of both on the same side.
    const [[x, y], [tx, ty]] = [pointAt(own, 0.5), tangentAt(own, 0.5)];
    const behind: Point = [x - INSET * ty, y + INSET * tx];
    const probe = movePoint(m, behind);
    if (containsDeeperThan(solid, probe, depth) && encloses(other, behind)) return probe;
  }
  return vertexInside(solid, other, m, depth);
}

function vertexInside(solid: Capsule, other: Capsule, m: RigidMotion, depth: number): Point | undefined {
  const vertex = movePoint(m, firstVertex(other));
  return containsDeeperThan(solid, vertex, depth) ? vertex : undefined;
}

/** A point, in the frame of `a`, of one part that lies over `depth` inside the other. `m` moves `b` to that frame. */
export function findOverlap(a: Capsule, b: Capsule, m: RigidMotion, depth: number): Point | undefined {
  const [ofA, ofB]: NearSegments[] = [new Map(), new Map()];
  forNearSegments(a, b, m, depth, (p, q) => {
    addNear(ofA, p, q);
    addNear(ofB, q, p);
    return depth;
  });
  const inA = intrusion(a, b, m, ofB, depth);
  if (inA) return inA;
  const inB = intrusion(b, a, invert(m), ofA, depth);
  return inB && movePoint(m, inB);
}

/** As `findOverlap`, and quicker, for parts whose contours are known not to meet. */
export function findContainment(a: Capsule, b: Capsule, m: RigidMotion): Point | undefined {
  const inA = vertexInside(a, b, m, 0);
  if (inA) return inA;
  const inB = vertexInside(b, a, invert(m), 0);
  return inB && movePoint(m, inB);
}
