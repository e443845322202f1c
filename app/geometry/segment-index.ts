import Flatbush from 'flatbush';
import { pointDistance } from './distance';
import { segmentBox, type Segment } from './segment';
import type { Box, Point } from './types';

/** Children of a node in the R-trees. Small nodes suit the small boxes that are asked for. */
export const NODE_SIZE = 8;

/** Finds, among many segments, the few near a place. Needs at least one segment. */
export class SegmentIndex {
  private readonly tree: Flatbush;

  constructor(readonly segments: Segment[]) {
    this.tree = new Flatbush(segments.length, NODE_SIZE);
    for (const box of segments.map(segmentBox)) this.tree.add(box.minX, box.minY, box.maxX, box.maxY);
    this.tree.finish();
  }

  /** The indices of the segments whose boxes come within `reach` of `box`. */
  near(box: Box, reach = 0): number[] {
    return this.tree.search(box.minX - reach, box.minY - reach, box.maxX + reach, box.maxY + reach);
  }

  /** The distance from `point` to the nearest segment. */
  distanceTo(point: Point): number {
    const [x, y] = point;
    let least = pointDistance(this.segments[this.tree.neighbors(x, y, 1)[0]], point);
    for (const i of this.tree.neighbors(x, y, Infinity, least)) {
      least = Math.min(least, pointDistance(this.segments[i], point));
    }
    return least;
  }
}
