import { range } from '../../common/lists';
import { boxCentre } from '../../geometry/box';
import { contacts } from '../../geometry/contacts';
import { nearestFraction } from '../../geometry/distance';
import { boxFinder, Region } from '../../geometry/region';
import { distance, makeSegment, segmentBox, type Segment } from '../../geometry/segment';
import { segmentsBox, totalLength } from '../../geometry/segment-list';
import { subSegment } from '../../geometry/stretches';
import type { Point } from '../../geometry/types';
import type { ImportLog } from '../log';
import { POINT_TOLERANCE } from './chains';
import { extentOf } from './debris';
import { liesAlong } from './duplicates';

/** A tiny loop is no longer than this many gap tolerances, unless it is a scribble within one. */
export const TINY_LOOP_TOLERANCES = 4;
const MAX_TINY_LOOP_SEGMENTS = 20;
/** Millimetres. What is left of a segment beside a removed loop is dropped below this. */
const MIN_TRIMMED_LENGTH = POINT_TOLERANCE / 10;
/** A scribble is loops within loops, and a pass takes out only those that lie apart. */
const MAX_PASSES = 10;

export function isTinyLoop(loop: Segment[], tolerance: number): boolean {
  return totalLength(loop) <= TINY_LOOP_TOLERANCES * tolerance || extentOf(loop) <= tolerance;
}

function upTo(segment: Segment, at: Point): Segment {
  return makeSegment(segment.from, at, subSegment(segment, 0, nearestFraction(segment, at)).bulge);
}

function onFrom(segment: Segment, at: Point): Segment {
  return makeSegment(at, segment.to, subSegment(segment, nearestFraction(segment, at), 1).bulge);
}

/** The middle of the segments, if they all lie within the tolerance of it. */
function middleOf(segments: Segment[], tolerance: number): Point | undefined {
  return segments.length > 0 && extentOf(segments) <= 2 * tolerance ? boxCentre(segmentsBox(segments)) : undefined;
}

/** The same list where there is nothing to remove. Adds to `removed`, which has the loops of earlier passes. */
function onePass(ring: Segment[], removed: Segment[], tolerance: number, log: ImportLog): Segment[] {
  const removedNear = boxFinder(removed.map(segmentBox));
  const n = ring.length;
  const result: (Segment | undefined)[] = [...ring];
  const removeLoop = (first: number, last: number, at: Point): boolean => {
    const count = (last - first - 1 + n) % n;
    if (count > MAX_TINY_LOOP_SEGMENTS) return false;
    const between = range(count).map((k) => (first + 1 + k) % n);
    const turn = between.map((k) => ring[k]);
    const loop = [onFrom(ring[first], at), ...turn, upTo(ring[last], at)];
    let [before, after] = [upTo(ring[first], at), onFrom(ring[last], at)];
    // A longer loop may be an edge that folds back along itself.
    const beside = range(Math.min(MAX_TINY_LOOP_SEGMENTS, n - count - 2)).flatMap((k) => [
      ring[(first - 1 - k + n) % n],
      ring[(last + 1 + k) % n],
    ]);
    // What earlier passes took off here counts too, or the losses would add up.
    const earlier = turn.flatMap((segment) => removedNear(segmentBox(segment), tolerance)).map((k) => removed[k]);
    if (!liesAlong([...loop, ...earlier], new Region([before, after, ...beside]), tolerance)) {
      // The sides of a sharp tip cross well short of it. To cut them there would lose the tip, so their ends are joined.
      const tip = middleOf(turn, tolerance);
      if (tip) {
        before = makeSegment(ring[first].from, tip, ring[first].bulge);
        after = makeSegment(tip, ring[last].to, ring[last].bulge);
      } else if (!isTinyLoop(loop, tolerance)) return false;
    }
    if ([first, ...between, last].some((k) => result[k] !== ring[k])) return true;
    [result[first], result[last]] = [before, after];
    for (const k of between) result[k] = undefined;
    removed.push(...loop);
    log.repair('loop', at, totalLength(loop));
    return true;
  };
  for (const { segments, at } of contacts([ring], log.budget.charge)) {
    const [i, j] = segments;
    if (!removeLoop(i, j, at) && !removeLoop(j, i, at)) break;
  }
  if (result.every((segment, i) => segment === ring[i])) return ring;
  const left = result.filter(
    (segment): segment is Segment => !!segment && distance(segment.from, segment.to) > MIN_TRIMMED_LENGTH,
  );
  return left.length > 1
    ? left.map(({ from, bulge }, i) => makeSegment(from, left[(i + 1) % left.length].from, bulge))
    : ring;
}

/** Removes the tiny loops that exporters leave where two curves overshoot their corner and cross. */
export function withoutTinyLoops(drawn: Segment[], tolerance: number, log: ImportLog): Segment[] {
  const removed: Segment[] = [];
  let ring = drawn;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = onePass(ring, removed, tolerance, log);
    if (next === ring) break;
    ring = next;
  }
  return ring;
}
