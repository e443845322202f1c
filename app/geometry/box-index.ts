import { boxFinder } from './region';
import type { Box, Point } from './types';

/** Finds, among many things with a box, the few near a place. The index is built on the first query. */
export class BoxIndex<T extends { box: Box }> {
  private find?: ReturnType<typeof boxFinder>;

  constructor(readonly items: T[]) {}

  near(box: Box, reach = 0): T[] {
    this.find ??= boxFinder(this.items.map((item) => item.box));
    return this.find(box, reach).map((i) => this.items[i]);
  }

  around([x, y]: Point, reach: number): T[] {
    return this.near({ minX: x, minY: y, maxX: x, maxY: y }, reach);
  }
}
