import { range, sortedBy } from '../../common/lists';
import type { Order } from '../problem/order';
import type { OrientedBox } from '../problem/oriented-box';
import { FIT_TOLERANCE } from '../tolerances';
import type { Counts, Pattern, PatternPiece } from './pattern';
import { withinLimits } from './runnable';

interface Shelf {
  left: number;
  /** How much of the width is taken. */
  filled: number;
}

/**
 * Shelf packing, first fit decreasing: bounding boxes in shelves across the strip. It is loose, but immediate and sure
 * to be valid, so there is a plan from the start. Gives nothing where it does not fit the window or the limits.
 */
export function shelfPattern({ problem, boxes }: Order, strip: number, counts: Counts): Pattern | undefined {
  const { width, gap, span } = problem.strips[strip];
  const all = [...counts].flatMap(([part, count]) =>
    range(count).map(() => ({ part, ...(boxes[strip].get(part) as OrientedBox) })),
  );
  const shelves: Shelf[] = [];
  let pitch = 0;
  const pieces = sortedBy(all, ({ length }) => -length).map(({ part, angle, box, length, height }): PatternPiece => {
    let shelf = shelves.find(({ filled }) => filled + height <= width + FIT_TOLERANCE);
    if (!shelf) {
      shelves.push((shelf = { left: pitch, filled: 0 }));
      pitch += length + gap;
    }
    const { left, filled } = shelf;
    shelf.filled += height + gap;
    return { part, x: left - box.minX, y: filled - box.minY, angle, mirror: false, left, right: left + length };
  });
  return pitch - gap <= span + FIT_TOLERANCE && withinLimits(problem, pieces) ? { strip, pitch, pieces } : undefined;
}

/** One shelf full of one part, which repeats as a grid. The part must fit the strip. */
export function gridPattern(order: Order, strip: number, part: number): Pattern {
  const { width, gap } = order.problem.strips[strip];
  const { height } = order.boxes[strip].get(part) as OrientedBox;
  const rows = Math.floor((width + gap + FIT_TOLERANCE) / (height + gap));
  return shelfPattern(order, strip, new Map([[part, rows]])) as Pattern;
}
