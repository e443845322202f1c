// Closed polygons of straight edges, as lists of points.
import { range } from '../common/lists';
import { distance } from './segment';
import type { Point } from './types';

export type PolygonEdge = [from: Point, to: Point];

/** Radians of a rounded corner that one edge of a grown polygon stands for. */
const MAX_CORNER_STEP = 0.55;

/** Positive where the way from a through b to c bends left. */
function bend(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
}

export function polygonEdges(polygon: Point[]): PolygonEdge[] {
  return polygon.map((from, i) => [from, polygon[(i + 1) % polygon.length]]);
}

/** The material must lie on the polygon's left. */
export function isConvexAt(polygon: Point[], i: number): boolean {
  return bend(polygon[(i + polygon.length - 1) % polygon.length], polygon[i], polygon[(i + 1) % polygon.length]) > 0;
}

/** Counter-clockwise, by Andrew's monotone chain. */
export function convexHull(points: Point[]): Point[] {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (ordered: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && bend(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

/**
 * A counter-clockwise polygon grown by `by`, with its corners cut just outside their circles. Notches leave loops.
 * They lie inside the grown shape, so the result suits envelopes but not cutting: for that, see offset.ts.
 */
export function growPolygon(polygon: Point[], by: number): Point[] {
  if (by === 0) return polygon;
  const normal = (i: number): number => {
    const [a, b] = [polygon[(i + polygon.length) % polygon.length], polygon[(i + 1) % polygon.length]];
    return Math.atan2(a[0] - b[0], b[1] - a[1]);
  };
  return polygon.flatMap(([x, y], i) => {
    const out = (angle: number, radius: number): Point => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    const [before, after] = [normal(i - 1), normal(i)];
    if (!isConvexAt(polygon, i)) return [out(before, by), out(after, by)];
    const sweep = Math.abs(Math.atan2(Math.sin(after - before), Math.cos(after - before)));
    const steps = Math.max(1, Math.ceil(sweep / MAX_CORNER_STEP));
    return range(steps).map((k) => out(before + ((k + 0.5) * sweep) / steps, by / Math.cos(sweep / steps / 2)));
  });
}

/** Whether `a` and `b` lie on opposite sides of the line through `from` and `to`, each by more than `depth`. */
function straddle(from: Point, to: Point, a: Point, b: Point, depth: number): boolean {
  const [sideA, sideB] = [bend(from, to, a), bend(from, to, b)];
  return sideA * sideB < 0 && Math.min(Math.abs(sideA), Math.abs(sideB)) > depth * distance(from, to);
}

/** Whether each edge passes through the other by more than `depth`. Edges that only touch do not cross. */
export function edgesCross([a, b]: PolygonEdge, [c, d]: PolygonEdge, depth: number): boolean {
  return straddle(a, b, c, d, depth) && straddle(c, d, a, b, depth);
}
