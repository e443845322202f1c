import { flattenRing } from '../../geometry/flatten';
import { centreOfGravity, netArea, signedArea } from '../../geometry/measure';
import { distance } from '../../geometry/segment';
import { orientRing } from '../../geometry/transform';
import type { Box, Point, Ring } from '../../geometry/types';
import type { Part } from '../../model/part';
import { greatest, sortedBy, wrap } from '../../common/lists';
import { convexHull, thinTo, turnedBox, type Turn } from '../../geometry/polygon';
import { turnsOf, type Turns } from './poses';

/** A part as the search sees it: polygons about the outline's centre of gravity. */
export interface Blank {
  /** The outline, then the holes that could hold a part; material is on the left of each. */
  rings: Point[][];
  /** The true contours lie within this of the rings. */
  pad: number;
  hull: Point[];
  /** Where the rings' origin lies in the part's own coordinates. */
  centre: Point;
  /** What the part denies to others: small holes count. */
  area: number;
  /** The farthest point's distance from the centre. */
  radius: number;
  turns: Turns;
  /** Radians that lay a long edge along the coil, longest first. */
  edgeAngles: number[];
  quantity: number;
  picked: boolean;
}

const SAG = 0.002;
const TOLERANCE = 0.01;
const MOST_VERTICES = 400;
const MOST_HOLES = 40;
const MOST_EDGE_ANGLES = 8;

function edgeAngles(rings: Point[][], radius: number): number[] {
  const edges = rings.flatMap((ring) => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]));
  const angles: number[] = [];
  for (const [from, to] of sortedBy(edges, ([a, b]) => -distance(a, b))) {
    if (angles.length >= MOST_EDGE_ANGLES || distance(from, to) < 0.15 * radius) break;
    const angle = wrap(-Math.atan2(to[1] - from[1], to[0] - from[0]), Math.PI);
    if (angles.every((other) => Math.abs(Math.sin(other - angle)) > 1e-3)) angles.push(angle);
  }
  return angles;
}

/** Turning a disc or a washer changes nothing, so the search need not try. */
function isRound(rings: Point[][]): boolean {
  return rings.every((ring) => {
    const radius = distance(ring[0], [0, 0]);
    const onCircle = (p: Point): boolean => Math.abs(distance(p, [0, 0]) - radius) < 2 * TOLERANCE;
    return ring.every((p, i) => {
      const next = ring[(i + 1) % ring.length];
      return onCircle(p) && onCircle([(p[0] + next[0]) / 2, (p[1] + next[1]) / 2]);
    });
  });
}

/** `leastGuest` is the outline area of the order's smallest part: no smaller hole is of use. */
export function blankOf(part: Part, leastGuest: number): Blank {
  const size = (ring: Ring): number => Math.abs(signedArea(ring));
  const useful = part.useHoles ? part.holes.filter((hole) => size(hole) >= leastGuest) : [];
  const holes = sortedBy(useful, (hole) => -size(hole)).slice(0, MOST_HOLES);
  const centre = centreOfGravity({ outline: part.outline, holes: [] });
  const contours = [orientRing(part.outline, true), ...holes.map((hole) => orientRing(hole, false))];
  const flat = contours.map((ring) => flattenRing(ring, SAG).map(([x, y]): Point => [x - centre[0], y - centre[1]]));
  const { rings, error } = thinTo(flat, TOLERANCE, MOST_VERTICES);
  const hull = convexHull(rings[0]);
  const radius = greatest(hull, (point) => distance(point, [0, 0]));
  const curved = contours.some((ring) => ring.some(([, , bulge]) => bulge));
  return {
    rings,
    pad: error + (curved ? SAG : 0),
    hull,
    centre,
    area: netArea({ outline: part.outline, holes }),
    radius,
    turns: turnsOf(part, isRound(rings)),
    edgeAngles: edgeAngles([hull, rings[0]], radius),
    quantity: part.quantity,
    picked: !part.drop,
  };
}

/** Encloses the true part, about its centre. */
export function boxAt(blank: Blank, turn: Turn): Box {
  return turnedBox(blank.hull, turn, blank.pad);
}
