import { sum } from '../../common/lists';
import { boxOfPoints } from '../../geometry/box';
import { clearOf } from '../../geometry/contacts';
import { nearestFraction, pointDistance } from '../../geometry/distance';
import { boxFinder, Region } from '../../geometry/region';
import { distance, pointAt, segmentBox, segmentLength, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import { totalLength } from '../../geometry/segment-list';
import { subSegment, type Stretch } from '../../geometry/stretches';
import type { Box, Point } from '../../geometry/types';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import { POINT_TOLERANCE, type ClosedLoop, type EntitySegment } from './chains';

/** Two things are duplicates only within the tolerance, and within their own size divided by this. */
const DUPLICATE_SIZE_RATIO = 10;
/** Two segments overlap only along a stretch this many times longer than the distance between them. */
const OVERLAP_LENGTH_RATIO = 100;

/** Where a segment is tested for lying along a line. The middle comes first, since it fails most often. */
export const SAMPLE_FRACTIONS = [0.5, 0, 0.25, 0.75, 1];

/** Whether every segment keeps within `tolerance` of the region's boundary. */
export function liesAlong(segments: Segment[], { index }: Region, tolerance: number): boolean {
  return segments.every((segment) => SAMPLE_FRACTIONS.every((t) => index.distanceTo(pointAt(segment, t)) <= tolerance));
}

/** The loops without those that repeat an earlier one. */
export function withoutDuplicateLoops(loops: ClosedLoop[], tolerance: number, log: ImportLog): ClosedLoop[] {
  const regions = loops.map(({ segments }) => new Region(segments));
  // Equal boxes have equal lower left corners, and few others do.
  const corner = ({ box }: Region): Box => ({ ...box, maxX: box.minX, maxY: box.minY });
  const cornersNear = boxFinder(regions.map(corner));
  const doubled = new Set<number>();
  regions.forEach((own, i) => {
    if (doubled.has(i)) return;
    const reach = Math.max(POINT_TOLERANCE, Math.min(tolerance, (own.box.maxX - own.box.minX) / DUPLICATE_SIZE_RATIO));
    const near = cornersNear(corner(own), reach);
    log.budget.charge(near.length);
    for (const j of near) {
      const other = regions[j];
      if (j <= i || doubled.has(j) || Math.abs(other.box.maxX - own.box.maxX) > reach) continue;
      log.budget.charge(COMPARISON_COST.overlapTest);
      if (!liesAlong(other.segments, own, reach) || !liesAlong(own.segments, other, reach)) continue;
      doubled.add(j);
      log.repair('doubled', other.segments[0].from, totalLength(other.segments));
    }
  });
  return loops.filter((_, i) => !doubled.has(i));
}

/** Where `other` runs along `segment`. */
function sharedStretch(segment: Segment, other: Segment, tolerance: number, log: ImportLog): Stretch | undefined {
  if (!segment.arc && !other.arc && clearOf(segment, other, tolerance)) return undefined;
  log.budget.charge(COMPARISON_COST.overlapTest);
  const ends = [other.from, other.to].map((end) => nearestFraction(segment, end));
  const splits = [0, Math.min(...ends), Math.max(...ends), 1];
  let shared: Stretch | undefined;
  for (let i = 0; i < 3; i++) {
    const [from, to] = [splits[i], splits[i + 1]];
    const length = (to - from) * segmentLength(segment);
    // The sides of a sharp tip also come close, but only briefly: the shorter the stretch, the closer it must be.
    const reach = Math.min(tolerance, length / OVERLAP_LENGTH_RATIO);
    if (length < POINT_TOLERANCE) continue;
    if ([(from + to) / 2, from, to].every((t) => pointDistance(other, pointAt(segment, t)) <= reach)) {
      shared = [shared?.[0] ?? from, to];
    }
  }
  return shared;
}

/** Whether two segments are one that was drawn twice, a little apart. */
function areDuplicates(a: Segment, b: Segment, reach: number): boolean {
  const apart = (from: Point, to: Point): number => Math.max(distance(a.from, from), distance(a.to, to));
  return (
    Math.min(apart(b.from, b.to), apart(b.to, b.from)) <= reach && distance(pointAt(a, 0.5), pointAt(b, 0.5)) <= reach
  );
}

function withoutDuplicateSegments(drawn: EntitySegment[], tolerance: number, log: ImportLog): EntitySegment[] {
  const middles = drawn.map(({ segment }) => pointAt(segment, 0.5));
  const middlesNear = boxFinder(middles.map((middle) => boxOfPoints([middle])));
  const doubled = new Set<number>();
  drawn.forEach(({ segment }, i) => {
    if (doubled.has(i)) return;
    const reach = Math.min(tolerance, segmentLength(segment) / DUPLICATE_SIZE_RATIO);
    const near = middlesNear(boxOfPoints([middles[i]]), reach);
    log.budget.charge(near.length);
    for (const j of near) {
      if (j <= i || doubled.has(j) || !areDuplicates(segment, drawn[j].segment, reach)) continue;
      doubled.add(j);
      log.repair('doubled', middles[j], segmentLength(segment));
    }
  });
  return drawn.filter((_, i) => !doubled.has(i));
}

/** The fractions at which to split a segment. Those within `minStep` of each other would only leave slivers. */
function splitFractions(stretches: Stretch[], minStep: number): number[] {
  const splits = [0];
  for (const split of stretches.flat().sort((a, b) => a - b)) {
    if (split - splits[splits.length - 1] > minStep && 1 - split > minStep) splits.push(split);
  }
  return [...splits, 1];
}

/**
 * Segments that cover each stretch once. Overlapping ones are split at each other's ends, so that whatever joined
 * either of them still finds a vertex there.
 */
export function withoutOverlaps(all: EntitySegment[], tolerance: number, log: ImportLog): EntitySegment[] {
  const reach = Math.max(tolerance, POINT_TOLERANCE);
  const drawn = withoutDuplicateSegments(all, reach, log);
  if (drawn.length === 0) return [];
  const index = new SegmentIndex(drawn.map(({ segment }) => segment));
  const lengths = new Map(
    [...new Set(drawn.map(({ entity }) => entity))].map((one) => [one, totalLength(one.segments)]),
  );
  // The longer entity is more likely the edge, and the shorter one a leftover.
  const yieldsTo = (i: number, j: number): boolean =>
    (lengths.get(drawn[j].entity)! - lengths.get(drawn[i].entity)! || i - j) > 0;
  return drawn.flatMap((own, i) => {
    const { segment, entity } = own;
    const near = index.near(segmentBox(segment), reach);
    log.budget.charge(near.length);
    const [shared, covered]: Stretch[][] = [[], []];
    for (const j of near) {
      const stretch = j === i ? undefined : sharedStretch(segment, drawn[j].segment, reach, log);
      if (stretch) shared.push(stretch);
      if (stretch && yieldsTo(i, j)) covered.push(stretch);
    }
    if (shared.length === 0) return [own];
    log.budget.charge(shared.length ** 2);
    const splits = splitFractions(shared, reach / 2 / segmentLength(segment));
    return splits.slice(1).flatMap((to, k) => {
      const [stretch, middle] = [subSegment(segment, splits[k], to), (splits[k] + to) / 2];
      const share = sum(covered, ([a, b]) => Math.max(0, Math.min(b, to) - Math.max(a, splits[k]))) / (to - splits[k]);
      if (share <= 1 / 2) return [{ segment: stretch, entity }];
      log.repair('doubled', pointAt(segment, middle), segmentLength(stretch));
      return [];
    });
  });
}
