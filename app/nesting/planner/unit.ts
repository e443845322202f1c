import { leastBy, range } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { UNIT } from '../tuning/planner';

const MIN_COSINE = Math.cos(UNIT.angleSpread);

/** The indices of one piece of each pose, side by side, if the pattern has a few poses about equally often. */
export function unitOf(pieces: Piece[]): number[] | undefined {
  const poses: number[][] = [];
  for (const i of range(pieces.length)) {
    const { part, mirror, angle } = pieces[i];
    const alike = ([j]: number[]): boolean =>
      pieces[j].part === part && pieces[j].mirror === mirror && Math.cos(pieces[j].angle - angle) > MIN_COSINE;
    if (!poses.find(alike)?.push(i) && poses.push([i]) > UNIT.maxPoses) return undefined;
  }
  if (poses.some(({ length }) => Math.abs(length - poses[0].length) > 1)) return undefined;
  const apart = (i: number, j: number): number => Math.hypot(pieces[i].x - pieces[j].x, pieces[i].y - pieces[j].y);
  const units = poses[0]
    .slice(0, UNIT.maxTries)
    .map((first) => poses.map((pose) => leastBy(pose, (j) => apart(first, j)) ?? first));
  return leastBy(units, (unit) => Math.round(Math.max(...unit.map((j) => apart(unit[0], j)))));
}
