import { leastBy, range } from '../../common/lists';
import type { Piece } from '../pattern/pattern';

const MOST_POSES = 4;
/** Squeezing turns the copies of a unit a little against each other. */
const ALIKE = Math.cos(0.15);

/** One piece of each pose, side by side, where a pattern is a few poses about equally often. */
export function unitOf(pieces: Piece[]): number[] | undefined {
  const poses: number[][] = [];
  for (const i of range(pieces.length)) {
    const { part, mirror, angle } = pieces[i];
    const alike = ([j]: number[]): boolean =>
      pieces[j].part === part && pieces[j].mirror === mirror && Math.cos(pieces[j].angle - angle) > ALIKE;
    if (!poses.find(alike)?.push(i) && poses.push([i]) > MOST_POSES) return undefined;
  }
  if (poses.some(({ length }) => Math.abs(length - poses[0].length) > 1)) return undefined;
  const apart = (i: number, j: number): number => Math.hypot(pieces[i].x - pieces[j].x, pieces[i].y - pieces[j].y);
  const units = poses[0]
    .slice(0, 12)
    .map((first) => poses.map((pose) => leastBy(pose, (j) => apart(first, j)) ?? first));
  return leastBy(units, (unit) => Math.round(Math.max(...unit.map((j) => apart(unit[0], j)))));
}
