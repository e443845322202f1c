import { FIT, withinLimits } from './make-pattern';
import { range, sortedBy } from '../../common/lists';
import type { Counts, LaidPiece, Pattern } from './pattern';
import type { Order } from '../problem/order';
import type { Stance } from '../problem/oriented-box';

interface Shelf {
  left: number;
  filled: number;
}

/**
 * Bounding boxes in shelves across the strip, longest first. Loose, but found at once and sure to be
 * right, so there is a plan from the start. Nothing, where it does not fit the window or the limits.
 */
export function shelve({ problem, stances }: Order, strip: number, counts: Counts): Pattern | undefined {
  const { width, gap, span } = problem.strips[strip];
  const boxes = [...counts].flatMap(([part, count]) =>
    range(count).map(() => ({ part, ...(stances[strip].get(part) as Stance) })),
  );
  const shelves: Shelf[] = [];
  let pitch = 0;
  const pieces = sortedBy(boxes, ({ length }) => -length).map(({ part, angle, box, length, height }): LaidPiece => {
    let shelf = shelves.find(({ filled }) => filled + height <= width + FIT);
    if (!shelf) {
      shelves.push((shelf = { left: pitch, filled: 0 }));
      pitch += length + gap;
    }
    const { left, filled } = shelf;
    shelf.filled += height + gap;
    return { part, x: left - box.minX, y: filled - box.minY, angle, mirror: false, left, right: left + length };
  });
  return pitch - gap <= span + FIT && withinLimits(problem, pieces) ? { strip, pitch, pieces } : undefined;
}

/** One shelf full of one part. */
export function grid(order: Order, strip: number, part: number): Pattern {
  const { width, gap } = order.problem.strips[strip];
  const { height } = order.stances[strip].get(part) as Stance;
  const rows = Math.floor((width + gap + FIT) / (height + gap));
  return shelve(order, strip, new Map([[part, rows]])) as Pattern;
}
