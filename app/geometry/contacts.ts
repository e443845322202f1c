import { nearestFraction, pointDistance } from './distance';
import { intersections } from './intersect';
import { distance, pointAt, segmentBox, type Segment } from './segment';
import { SegmentIndex } from './segment-index';
import type { Point } from './types';

/** Lines nearer than this touch. */
export const TOUCH_TOLERANCE = 1e-6;

/** Neighbours meet at their joint, and rounding lets tangent ones meet again just beside it. */
const JOINT = 0.01;

/** Up to this many segments, trying all pairs beats building an index. */
const MAX_UNINDEXED = 8;

export interface Contact {
  /** The lower index first; both the same where a ring meets itself. */
  rings: [number, number];
  segments: [number, number];
  at: Point;
}

/** Whether straight `b` lies wholly on one side of straight `a`, beyond `reach`. It spares most pairs an exact test. */
export function clearOf(a: Segment, b: Segment, reach = TOUCH_TOLERANCE): boolean {
  const dx = a.to[0] - a.from[0];
  const dy = a.to[1] - a.from[1];
  const near = reach * (Math.abs(dx) + Math.abs(dy));
  const from = dx * (b.from[1] - a.from[1]) - dy * (b.from[0] - a.from[0]);
  const to = dx * (b.to[1] - a.from[1]) - dy * (b.to[0] - a.from[0]);
  return (from > near && to > near) || (from < -near && to < -near);
}

/** Where two segments cross or touch; of a shared stretch, some points. */
export function meetingPoints(a: Segment, b: Segment): Point[] {
  if (!a.arc && !b.arc && (clearOf(a, b) || clearOf(b, a))) return [];
  const [tight, other] = (a.arc?.radius ?? Infinity) <= (b.arc?.radius ?? Infinity) ? [a, b] : [b, a];
  const onOther = [other.from, other.to, pointAt(other, 0.5)];
  if (tight.arc) onOther.push(pointAt(other, nearestFraction(other, tight.arc.centre)));
  return [
    // Worked out from the centre of a nearly straight arc, the points would be far off.
    ...intersections(tight, other),
    ...onOther.filter((point) => pointDistance(tight, point) < TOUCH_TOLERANCE),
    ...[tight.from, tight.to].filter((point) => pointDistance(other, point) < TOUCH_TOLERANCE),
  ];
}

/**
 * Every place where rings cross or touch themselves or each other. No segment may be shorter than `TOUCH_TOLERANCE`.
 * `spend` is told how many pairs are about to be tried, and may throw to end a hopeless search.
 */
export function* contacts(rings: Segment[][], spend?: (pairs: number) => void): Generator<Contact> {
  const segments = rings.flat();
  const ringOf = rings.flatMap((ring, r) => ring.map(() => r));
  const placeOf = rings.flatMap((ring) => ring.map((_, place) => place));
  const index = segments.length > MAX_UNINDEXED ? new SegmentIndex(segments) : undefined;
  for (let i = 0; i < segments.length; i++) {
    const a = segments[i];
    const near = index ? index.near(segmentBox(a), TOUCH_TOLERANCE) : segments.map((_, j) => j);
    spend?.(near.length);
    for (const j of near) {
      if (j <= i) continue;
      const points = meetingPoints(a, segments[j]);
      if (points.length === 0) continue;
      const joints: Point[] = [];
      if (ringOf[i] === ringOf[j]) {
        if (j === i + 1) joints.push(a.to);
        if (j - i === rings[ringOf[i]].length - 1) joints.push(a.from);
      }
      const at = points.find((point) => joints.every((joint) => distance(point, joint) > JOINT));
      if (at) yield { rings: [ringOf[i], ringOf[j]], segments: [placeOf[i], placeOf[j]], at };
    }
  }
}
