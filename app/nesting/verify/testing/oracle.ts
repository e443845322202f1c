// Slow and plain: every segment against every other, with no index, no cache and no rolling up of the strip.
import { segmentsEnclose, shapeSegments } from '../../../geometry/contains';
import { pointDistance, segmentDistance } from '../../../geometry/distance';
import { pointAt, segmentLength, type Segment } from '../../../geometry/segment';
import type { Point, Shape } from '../../../geometry/types';

/** Positive inside the material. */
export function depthIn(segments: Segment[], point: Point): number {
  const away = segments.reduce((least, segment) => Math.min(least, pointDistance(segment, point)), Infinity);
  return segmentsEnclose(segments, point) ? away : -away;
}

/** The distance between two parts' material: 0 where they touch or overlap. */
export function distanceBetween(a: Shape, b: Shape): number {
  const [p, q] = [shapeSegments(a), shapeSegments(b)];
  if (segmentsEnclose(p, q[0].from) || segmentsEnclose(q, p[0].from)) return 0;
  return Math.min(...p.map((s) => Math.min(...q.map((t) => segmentDistance(s, t)))));
}

/** How deep either part's contour goes into the other, if over `floor`, to within `step`. */
export function penetration(a: Shape, b: Shape, floor: number, step: number): number {
  const [p, q] = [shapeSegments(a), shapeSegments(b)];
  let deepest = floor;
  // The depth changes no faster than the point moves, so each step may be as long as the room that is left.
  const walk = (segment: Segment, boundary: Segment[]): void => {
    const length = segmentLength(segment);
    for (let s = 0; s < length;) {
      const depth = depthIn(boundary, pointAt(segment, s / length));
      deepest = Math.max(deepest, depth);
      s += Math.max(step, deepest - depth);
      if (deepest > 10 * floor) return;
    }
  };
  p.forEach((segment) => walk(segment, q));
  q.forEach((segment) => walk(segment, p));
  return deepest;
}
