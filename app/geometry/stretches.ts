import { pointDistance } from './distance';
import { arcFraction, distance, makeSegment, pointAt, type Arc, type Segment } from './segment';
import type { Point } from './types';

/** A piece of a segment, between two fractions of its length. */
export type Stretch = [from: number, to: number];

export function pieceOf(segment: Segment, [from, to]: Stretch): Segment {
  return from === 0 && to === 1 ? segment : subSegment(segment, from, to);
}

/** A new segment between two fractions of this one's length. Its bulge is worked out afresh, even for the whole. */
export function subSegment(segment: Segment, from: number, to: number): Segment {
  return makeSegment(
    from === 0 ? segment.from : pointAt(segment, from),
    to === 1 ? segment.to : pointAt(segment, to),
    segment.arc ? Math.tan((segment.arc.sweep * (to - from)) / 4) : 0,
  );
}

/** What the stretches leave of a whole segment, in order. Sorts its argument. */
export function remainder(stretches: Stretch[]): Stretch[] {
  const left: Stretch[] = [];
  let reached = 0;
  for (const stretch of stretches.sort((a, b) => a[0] - b[0])) {
    if (stretch[0] > reached) left.push([reached, stretch[0]]);
    reached = Math.max(reached, stretch[1]);
  }
  if (reached < 1) left.push([reached, 1]);
  return left;
}

/** The stretches of `a` that lie within `reach` of `b`. They may abut. `a` must have a length. */
export function stretchesWithin(a: Segment, b: Segment, reach: number): Stretch[] {
  if (!a.arc && !b.arc) return lineWithin(a, b, reach);
  // The edge of the band about b lies on these curves, so each stretch between crossings is wholly in or out.
  const crossings = [...crossCircle(a, b.from, reach), ...crossCircle(a, b.to, reach)];
  for (const aside of [reach, -reach]) {
    crossings.push(...(b.arc ? crossCircle(a, b.arc.centre, b.arc.radius + aside) : crossParallel(a.arc!, b, aside)));
  }
  const ends = [0, ...crossings.filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1];
  const within: Stretch[] = [];
  for (let i = 1; i < ends.length; i++) {
    if (pointDistance(b, pointAt(a, (ends[i - 1] + ends[i]) / 2)) <= reach) within.push([ends[i - 1], ends[i]]);
  }
  return within;
}

/** The stretches of `a` that are further than `reach` from all the others. */
export function stretchesClear(a: Segment, others: Segment[], reach: number): Stretch[] {
  const within: Stretch[] = [];
  for (const other of others) for (const stretch of stretchesWithin(a, other, reach)) within.push(stretch);
  return remainder(within);
}

/** The band about a line is convex, so one stretch spans its two end discs and the rectangle between them. */
function lineWithin(a: Segment, b: Segment, reach: number): Stretch[] {
  let first = Infinity;
  let last = -Infinity;
  for (const disc of [crossCircle(a, b.from, reach), crossCircle(a, b.to, reach), crossRectangle(a, b, reach)]) {
    if (disc.length === 0) continue;
    first = Math.min(first, disc[0]);
    last = Math.max(last, disc[1]);
  }
  first = Math.max(first, 0);
  last = Math.min(last, 1);
  return first < last ? [[first, last]] : [];
}

function crossRectangle(a: Segment, b: Segment, reach: number): number[] {
  const length = distance(b.from, b.to);
  if (length === 0) return [];
  const ux = (b.to[0] - b.from[0]) / length;
  const uy = (b.to[1] - b.from[1]) / length;
  const px = a.from[0] - b.from[0];
  const py = a.from[1] - b.from[1];
  const dx = a.to[0] - a.from[0];
  const dy = a.to[1] - a.from[1];
  const along = crossSlab(px * ux + py * uy, dx * ux + dy * uy, 0, length);
  const aside = crossSlab(py * ux - px * uy, dy * ux - dx * uy, -reach, reach);
  const first = Math.max(along[0], aside[0]);
  const last = Math.min(along[1], aside[1]);
  return first <= last ? [first, last] : [];
}

/** Where start + t × rate lies between low and high. */
function crossSlab(start: number, rate: number, low: number, high: number): Stretch {
  if (rate === 0) return start >= low && start <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return rate > 0 ? [(low - start) / rate, (high - start) / rate] : [(high - start) / rate, (low - start) / rate];
}

/** The fractions, unbounded, at which the segment's line or circle crosses a circle. */
function crossCircle({ from, to, arc }: Segment, centre: Point, radius: number): number[] {
  if (arc) {
    const apart = distance(arc.centre, centre);
    const nearest = arc.radius - apart;
    // The half-angle form stays precise on nearly straight arcs.
    const haversine = ((radius - nearest) * (radius + nearest)) / (4 * arc.radius * apart);
    if (!(haversine >= 0 && haversine <= 1)) return [];
    const facing = Math.atan2(centre[1] - arc.centre[1], centre[0] - arc.centre[0]);
    return eitherSide(arc, facing, 2 * Math.asin(Math.sqrt(haversine)));
  }
  const length = distance(from, to);
  const ux = (to[0] - from[0]) / length;
  const uy = (to[1] - from[1]) / length;
  const along = (centre[0] - from[0]) * ux + (centre[1] - from[1]) * uy;
  const aside = (centre[0] - from[0]) * uy - (centre[1] - from[1]) * ux;
  const square = (radius - aside) * (radius + aside);
  return square >= 0 ? [(along - Math.sqrt(square)) / length, (along + Math.sqrt(square)) / length] : [];
}

/** The fractions at which an arc's circle crosses the parallel `aside` to the left of a line. */
function crossParallel(arc: Arc, { from, to }: Segment, aside: number): number[] {
  const normal = Math.atan2(to[0] - from[0], from[1] - to[1]);
  const height = (arc.centre[0] - from[0]) * Math.cos(normal) + (arc.centre[1] - from[1]) * Math.sin(normal);
  const cosine = (aside - height) / arc.radius;
  return Math.abs(cosine) <= 1 ? eitherSide(arc, normal, Math.acos(cosine)) : [];
}

function eitherSide(arc: Arc, facing: number, spread: number): number[] {
  return [arcFraction(arc, facing - spread), arcFraction(arc, facing + spread)];
}
