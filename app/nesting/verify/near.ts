import { nearestFraction, pointDistance, segmentDistance } from '../../geometry/distance';
import { pointAt, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { nearChord, type Capsule } from './capsule';
import { moveSegment, type RigidMotion } from './motion';

/**
 * Calls `visit` with each segment of `a` and of `b` that may come within `reach` of each other when `b` is moved
 * by `m`. Each segment is in its own frame. `visit` returns the reach from then on; a negative one ends the walk.
 */
export function forNearSegments(
  a: Capsule,
  b: Capsule,
  m: RigidMotion,
  reach: number,
  visit: (ofA: Segment, ofB: Segment) => number,
): void {
  const walk = (p: Capsule, q: Capsule): void => {
    const ax = m.xx * q.ax + m.xy * q.ay + m.x;
    const ay = m.yx * q.ax + m.yy * q.ay + m.y;
    const bx = m.xx * q.bx + m.xy * q.by + m.x;
    const by = m.yx * q.bx + m.yy * q.by + m.y;
    if (reach < 0 || !nearChord(p, ax, ay, bx, by, q.radius + reach)) return;
    if (p.segment && q.segment) {
      reach = visit(p.segment, q.segment);
    } else if (q.segment || (!p.segment && p.size > q.size)) {
      walk(p.left!, q);
      walk(p.right!, q);
    } else {
      walk(p, q.left!);
      walk(p, q.right!);
    }
  };
  walk(a, b);
}

export interface ClosestApproach {
  distance: number;
  /** About where, in the frame of `a`. */
  at: Point;
}

/** The least distance between the contours of `a` and of `b` moved by `m`, if it is under `reach`. */
export function closestApproach(a: Capsule, b: Capsule, m: RigidMotion, reach: number): ClosestApproach | undefined {
  let closest: [Segment, Segment] | undefined;
  let least = reach;
  forNearSegments(a, b, m, reach, (ofA, ofB) => {
    const moved = moveSegment(m, ofB);
    const distance = segmentDistance(ofA, moved);
    if (distance < least) [least, closest] = [distance, [ofA, moved]];
    return least > 0 ? least : -1;
  });
  return closest && { distance: least, at: between(...closest) };
}

/** Samples that are nearer by less than this do not replace an earlier one, so the middle of a shared edge wins. */
const TIE = 1e-6;

/** A point about midway between two segments, where they are nearest. */
function between(a: Segment, b: Segment): Point {
  const onto = (segment: Segment, point: Point): Point => pointAt(segment, nearestFraction(segment, point));
  const samples = [pointAt(a, 0.5), onto(a, pointAt(b, 0.5)), a.from, a.to, onto(a, b.from), onto(a, b.to)];
  const p = samples.reduce((best, point) => (pointDistance(b, point) < pointDistance(b, best) - TIE ? point : best));
  const q = onto(b, p);
  return [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
}
