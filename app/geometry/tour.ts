import { indexOfLeast, sum } from '../common/lists';
import { boxOfPoints } from './box';
import { distance } from './segment';
import type { Point } from './types';

/** Widths of the bands to try, in mean spacings of the points. */
const BAND_WIDTHS = [0.01, 0.5, 1, 1.5, 2.5];
/** Only stops this near in the order are exchanged, which keeps the work linear and the tour a sweep. */
const MAX_REVERSAL = 12;
const MAX_PASSES = 3;
/** A reversal must save more than rounding, or equal tours would be swapped back and forth. */
const MIN_GAIN = 1e-6;

/** A short way through all points that sweeps from low x to high x, as indices. */
export function tour(points: Point[]): number[] {
  const byX = points.map((_, i) => i).sort((a, b) => points[a][0] - points[b][0]);
  if (points.length < 3) return byX;
  const { minX, minY, maxX, maxY } = boxOfPoints(points);
  const spacing = Math.sqrt(((maxX - minX) * (maxY - minY)) / points.length);
  const tours = BAND_WIDTHS.map((width) => serpentine(points, byX, width * spacing));
  const lengths = tours.map((order) => sum(order, (stop, i) => distance(points[stop], points[order[i && i - 1]])));
  return twoOpt(points, tours[indexOfLeast(lengths)], minX, maxX);
}

/** Goes up one band of this width and down the next. */
function serpentine(points: Point[], byX: number[], width: number): number[] {
  const order: number[] = [];
  for (let first = 0, end = 0; first < byX.length; first = end) {
    while (end < byX.length && points[byX[end]][0] <= points[byX[first]][0] + width) end++;
    const band = byX.slice(first, end).sort((a, b) => points[a][1] - points[b][1]);
    const head = points[order.at(-1) ?? band[0]];
    if (distance(head, points[band[0]]) > distance(head, points[band[band.length - 1]])) band.reverse();
    for (const stop of band) order.push(stop);
  }
  return order;
}

/** 2-opt: reverses a stretch of the order wherever that shortens it. The tour runs from `minX` to `maxX`. */
function twoOpt(points: Point[], order: number[], minX: number, maxX: number): number[] {
  const leg = (i: number, j: number): number => {
    if (i < 0) return points[order[j]][0] - minX;
    return j < order.length ? distance(points[order[i]], points[order[j]]) : maxX - points[order[i]][0];
  };
  for (let pass = 0, improved = true; improved && pass < MAX_PASSES; pass++) {
    improved = false;
    for (let i = 0; i < order.length; i++) {
      for (let j = i + 1; j < Math.min(order.length, i + MAX_REVERSAL); j++) {
        if (leg(i - 1, j) + leg(i, j + 1) >= leg(i - 1, i) + leg(j, j + 1) - MIN_GAIN) continue;
        order.splice(i, j - i + 1, ...order.slice(i, j + 1).reverse());
        improved = true;
      }
    }
  }
  return order;
}
