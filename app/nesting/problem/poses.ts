import { TAU } from '../../geometry/segment';
import { DEGREE } from '../../geometry/transform';
import type { Part } from '../../model/part';
import { leastBy, wrap } from '../../common/lists';
import type { Random } from '../random';
import type { Turn } from '../../geometry/polygon';

/** The poses that a part may take. Angles are radians. */
export interface Turns {
  /** Absent where any angle will do. */
  angles?: number[];
  tolerance: number;
  mirror: boolean;
  /** Whether every allowed pose may also be turned by half a turn. */
  halfTurn: boolean;
  /** Whether every allowed pose may also be reflected about the coil's centre line. */
  reflection: boolean;
}

export const ANY_TURN: Turns = { tolerance: 0, mirror: false, halfTurn: true, reflection: false };

const SAME_ANGLE = 1e-9;

/** From a to b, the short way. */
function between(a: number, b: number): number {
  return wrap(b - a + Math.PI, TAU) - Math.PI;
}

export function withMirror(turns: Turns, mirror: boolean): Turns {
  const closed = (map: (angle: number) => number): boolean =>
    turns.angles?.every((a) => turns.angles?.some((b) => Math.abs(between(map(a), b)) < SAME_ANGLE)) ?? true;
  return { ...turns, mirror, halfTurn: closed((a) => a + Math.PI), reflection: mirror && closed((a) => Math.PI - a) };
}

export function turnsOf(part: Part, round: boolean): Turns {
  const listed = part.rotations === 'any' ? undefined : part.rotations.map((degrees) => degrees * DEGREE);
  const tolerance = listed && !round ? part.rotationTolerance * DEGREE : 0;
  return withMirror(
    { ...ANY_TURN, angles: listed ?? (round ? [0, Math.PI] : undefined), tolerance },
    part.mirror && !round,
  );
}

/** The listed angle nearest to `angle`, give or take whole turns. The part must have a list. */
export function nearestListed(angles: number[], angle: number): number {
  return angle + between(angle, leastBy(angles, (listed) => Math.abs(between(angle, listed))) ?? angle);
}

export function nearestAllowed({ angles, tolerance }: Turns, angle: number): number {
  if (!angles) return angle;
  const listed = nearestListed(angles, angle);
  return Math.min(listed + tolerance, Math.max(listed - tolerance, angle));
}

export function allows(turns: Turns, { angle, mirror }: Turn): boolean {
  return (turns.mirror || !mirror) && Math.abs(nearestAllowed(turns, angle) - angle) < SAME_ANGLE;
}

export function randomTurn({ angles, tolerance, mirror }: Turns, random: Random): Turn {
  const angle = angles ? random.pick(angles) + random.between(-tolerance, tolerance) : random.between(0, TAU);
  return { angle, mirror: mirror && random.chance(0.5) };
}

/** Allowed angles worth trying: those that lay a long edge along or across the coil, and the listed ones. */
export function keyAngles(turns: Turns, edgeAngles: number[]): number[] {
  const square = edgeAngles.flatMap((angle) => [angle, angle + Math.PI / 2]);
  if (!turns.angles) return square.length > 0 ? square : [0];
  const allowed = [...square, ...square.map((a) => a + Math.PI)].filter((a) =>
    allows(turns, { angle: a, mirror: false }),
  );
  return [...turns.angles, ...(turns.tolerance > 0 ? allowed : [])];
}
