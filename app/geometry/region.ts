import Flatbush from 'flatbush';
import { joinBoxes } from './box';
import { segmentsEnclose } from './contains';
import { segmentBox, type Segment } from './segment';
import { NODE_SIZE, SegmentIndex } from './segment-index';
import type { Box, Point } from './types';

/** Up to this many segments, testing them all beats building an index. */
const MAX_UNINDEXED = 16;

/** What closed rings of segments enclose, even-odd, for asking about many points. */
export class Region {
  readonly box: Box;
  private lazyIndex?: SegmentIndex;

  constructor(readonly segments: Segment[]) {
    this.box = joinBoxes(segments.map(segmentBox));
  }

  get index(): SegmentIndex {
    return (this.lazyIndex ??= new SegmentIndex(this.segments));
  }

  /** A point on the boundary may go either way. */
  contains(point: Point): boolean {
    const [x, y] = point;
    const { minX, minY, maxX, maxY } = this.box;
    if (x < minX || x > maxX || y < minY || y > maxY) return false;
    if (this.segments.length <= MAX_UNINDEXED) return segmentsEnclose(this.segments, point);
    const onRay = this.index.near({ minX: x, minY: y, maxX, maxY: y }).map((i) => this.segments[i]);
    return segmentsEnclose(onRay, point);
  }
}

/** A function that lists the boxes within `reach` of a given box, by index. */
export function boxFinder(boxes: Box[]): (box: Box, reach?: number) => number[] {
  if (boxes.length === 0) return () => [];
  const tree = new Flatbush(boxes.length, NODE_SIZE);
  for (const box of boxes) tree.add(box.minX, box.minY, box.maxX, box.maxY);
  tree.finish();
  return (box, reach = 0) => tree.search(box.minX - reach, box.minY - reach, box.maxX + reach, box.maxY + reach);
}
