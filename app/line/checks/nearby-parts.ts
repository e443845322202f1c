import { joinBoxes } from '../../geometry/box';
import { makeSegment, segmentBox, type Segment } from '../../geometry/segment';
import type { CheckedPart, CheckedRun } from './checked-run';

/** A part of some cycle, and a segment of this cycle in that part's own frame. */
export interface NearbyPart {
  placed: CheckedPart;
  /** How many cycles later the part is cut. */
  later: number;
  segment: Segment;
}

export type NearbyParts = (segment: Segment, reach: number) => NearbyPart[];

/** Finds the parts of any cycle near a segment. `made` are the parts of this cycle; none follow the last cycle. */
export function nearbyPartsIn({ run, placedParts }: CheckedRun, made: Set<CheckedPart>, isLast: boolean): NearbyParts {
  const { minX, maxX } = joinBoxes(placedParts.items.map(({ box }) => box));
  return (segment, reach) => {
    const box = segmentBox(segment);
    const first = Math.max(1 - run.cycles, Math.ceil((box.minX - reach - maxX) / run.feed));
    const final = Math.min(isLast ? 0 : run.cycles - 1, Math.floor((box.maxX + reach - minX) / run.feed));
    const found: NearbyPart[] = [];
    for (let later = first; later <= final; later++) {
      const { from, to, bulge } = segment;
      const back = later * run.feed;
      const moved = makeSegment([from[0] - back, from[1]], [to[0] - back, to[1]], bulge);
      for (const placed of placedParts.near({ ...box, minX: box.minX - back, maxX: box.maxX - back }, reach)) {
        if (later !== 0 || made.has(placed))
          found.push({ placed, later, segment: placed.instance.segmentToOwn(moved) });
      }
    }
    return found;
  };
}
