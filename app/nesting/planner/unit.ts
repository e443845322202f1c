import { leastBy, range } from '../../common/lists';
import type { Piece } from '../pattern/pattern';

/** A pattern with more poses names no unit: so large a one would say little. */
const MAX_UNIT_POSES = 4;
/** Radians by which copies of one pose may differ after compaction. */
const ANGLE_SPREAD = 0.15;
const MIN_COSINE = Math.cos(ANGLE_SPREAD);
/** Pieces tried as the unit's first. The most compact of those units is named. */
const MAX_TRIES = 12;

/** The indices of one piece of each pose, side by side, if the pattern has a few poses about equally often. */
export function unitOf(pieces: Piece[]): number[] | undefined {
  const poses: number[][] = [];
  for (const i of range(pieces.length)) {
    const { part, mirror, angle } = pieces[i];
    const alike = ([j]: number[]): boolean =>
      pieces[j].part === part && pieces[j].mirror === mirror && Math.cos(pieces[j].angle - angle) > MIN_COSINE;
    const known = poses.find(alike);
    if (known) known.push(i);
    else poses.push([i]);
    if (poses.length > MAX_UNIT_POSES) return undefined;
  }
  if (poses.some(({ length }) => Math.abs(length - poses[0].length) > 1)) return undefined;
  const apart = (i: number, j: number): number => Math.hypot(pieces[i].x - pieces[j].x, pieces[i].y - pieces[j].y);
  const units = poses[0]
    .slice(0, MAX_TRIES)
    .map((first) => poses.map((pose) => leastBy(pose, (j) => apart(first, j)) ?? first));
  return leastBy(units, (unit) => Math.round(Math.max(...unit.map((j) => apart(unit[0], j)))));
}
