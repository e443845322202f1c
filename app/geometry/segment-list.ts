// Segments that follow each other end to end.
import { sum } from '../common/lists';
import { joinBoxes } from './box';
import { pointDistance } from './distance';
import { distance, makeSegment, pointAt, segmentBox, segmentLength, type Arc, type Segment } from './segment';
import { vertex } from './transform';
import type { Box, Path, Point, Ring } from './types';

export function totalLength(segments: Segment[]): number {
  return sum(segments, segmentLength);
}

export function segmentsBox(segments: Segment[]): Box {
  return joinBoxes(segments.map(segmentBox));
}

/** There must be a segment. */
export function endPoints(segments: Segment[]): [start: Point, end: Point] {
  return [segments[0].from, segments[segments.length - 1].to];
}

/** The point halfway along. There must be a segment. */
export function halfwayPoint(segments: Segment[]): Point {
  let left = totalLength(segments) / 2;
  for (const segment of segments) {
    const length = segmentLength(segment);
    if (left < length) return pointAt(segment, left / length);
    left -= length;
  }
  return segments[0].from;
}

/** Whether all keep within `tolerance` of the line from the start to the end. */
export function isStraight(segments: Segment[], tolerance: number): boolean {
  const chord = makeSegment(...endPoints(segments));
  return segments.every((one) =>
    [one.to, pointAt(one, 0.5)].every((point) => pointDistance(chord, point) <= tolerance),
  );
}

/** The first arc, if all are arcs whose centres lie within `tolerance` of its own. */
export function commonCircle(segments: Segment[], tolerance: number): Arc | undefined {
  const { arc: first } = segments[0];
  const concentric = first && segments.every(({ arc }) => arc && distance(arc.centre, first.centre) < tolerance);
  return concentric ? first : undefined;
}

/** The last segment must end where the first starts. */
export function toRing(segments: Segment[]): Ring {
  return segments.map(({ from, bulge }) => vertex(from[0], from[1], bulge));
}

export function toPath(segments: Segment[]): Path {
  return segments.length === 0 ? [] : [...toRing(segments), segments[segments.length - 1].to];
}

/** The same way, from its other end. */
export function reverseSegments(segments: Segment[]): Segment[] {
  return segments.map(({ from, to, bulge }) => makeSegment(to, from, -bulge)).reverse();
}
