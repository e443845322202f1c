import { sum } from '../common/lists';
import { distance } from './segment';
import type { Point } from './types';

export function centroid(points: Point[]): Point {
  return [sum(points, ([x]) => x) / points.length, sum(points, ([, y]) => y) / points.length];
}

/** The shortest lines that join all the points, by Prim's algorithm. */
export function spanningTree([first, ...others]: Point[]): [Point, Point][] {
  const apart = others.map((point) => ({ point, nearest: first }));
  const reach = ({ point, nearest }: (typeof apart)[number]): number => distance(point, nearest);
  return others.map(() => {
    const { point, nearest } = apart.sort((a, b) => reach(b) - reach(a)).pop()!;
    for (const other of apart) if (distance(other.point, point) < reach(other)) other.nearest = point;
    return [nearest, point];
  });
}
