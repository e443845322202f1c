import { boxOfPoints } from '../../geometry/box';
import { distance } from '../../geometry/segment';
import type { Point } from '../../geometry/types';

/** Widths of the bands to try, in mean spacings of the points. */
const BAND_WIDTHS = [0.01, 0.5, 1, 1.5, 2.5];
/** Only stops this near in the order are exchanged, which keeps the work linear and the tour a sweep. */
const LONGEST_REVERSAL = 12;
const PASSES = 3;

/** A short way through all points that sweeps from low x to high x, as indices. */
export function tour(points: Point[]): number[] {
  const byX = points.map((_, i) => i).sort((a, b) => points[a][0] - points[b][0]);
  if (points.length < 3) return byX;
  const { minX, minY, maxX, maxY } = boxOfPoints(points);
  const spacing = Math.sqrt(((maxX - minX) * (maxY - minY)) / points.length);
  const tours = BAND_WIDTHS.map((width) => serpentine(points, byX, width * spacing));
  const lengths = tours.map((order) =>
    order.reduce((sum, stop, i) => sum + distance(points[stop], points[order[i && i - 1]]), 0),
  );
  return untangle(points, tours[lengths.indexOf(Math.min(...lengths))], minX, maxX);
}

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
function untangle(points: Point[], order: number[], minX: number, maxX: number): number[] {
  const leg = (i: number, j: number): number => {
    if (i < 0) return points[order[j]][0] - minX;
    return j < order.length ? distance(points[order[i]], points[order[j]]) : maxX - points[order[i]][0];
  };
  for (let pass = 0, improved = true; improved && pass < PASSES; pass++) {
    improved = false;
    for (let i = 0; i < order.length; i++) {
      for (let j = i + 1; j < Math.min(order.length, i + LONGEST_REVERSAL); j++) {
        if (leg(i - 1, j) + leg(i, j + 1) >= leg(i - 1, i) + leg(j, j + 1) - 1e-6) continue;
        order.splice(i, j - i + 1, ...order.slice(i, j + 1).reverse());
        improved = true;
      }
    }
  }
  return order;
}
