import { leastBy, wrap } from '../../common/lists';
import { TAU } from '../../geometry/segment';
import { DEGREE } from '../../geometry/transform';
import type { Point } from '../../geometry/types';
import type { Part } from '../../model/part';
import type { Random } from '../random';
import { SAME_ANGLE_TOLERANCE } from '../tolerances';

/** A pose as the search keeps it: mirrored first, then rotated by `angle` radians. A plan's poses are in degrees. */
export interface RadianPose {
  angle: number;
  mirror: boolean;
}

/** The poses that a part may take. Angles are radians. */
export interface AllowedPoses {
  /** Absent where any angle will do. */
  angles?: number[];
  /** How far the part may be rotated from a listed angle. */
  tolerance: number;
  mirror: boolean;
  /** Whether every allowed pose may also be rotated by half a turn. */
  halfTurn: boolean;
  /** Whether every allowed pose may also be reflected about the coil's centre line. */
  reflection: boolean;
}

export const FREE_ROTATION: AllowedPoses = { tolerance: 0, mirror: false, halfTurn: true, reflection: false };

export function posePoints(points: Point[], { angle, mirror }: RadianPose): Point[] {
  const [cos, sin, hand] = [Math.cos(angle), Math.sin(angle), mirror ? -1 : 1];
  return points.map((p) => [hand * p[0] * cos - p[1] * sin, hand * p[0] * sin + p[1] * cos]);
}

/** The rotation from a to b, the short way. */
function angleBetween(a: number, b: number): number {
  return wrap(b - a + Math.PI, TAU) - Math.PI;
}

/** The same angles with mirroring allowed or not, and with the symmetries that follow. */
export function withMirror(poses: AllowedPoses, mirror: boolean): AllowedPoses {
  const closedUnder = (map: (angle: number) => number): boolean =>
    poses.angles?.every((a) => poses.angles?.some((b) => Math.abs(angleBetween(map(a), b)) < SAME_ANGLE_TOLERANCE)) ??
    true;
  return {
    ...poses,
    mirror,
    halfTurn: closedUnder((a) => a + Math.PI),
    reflection: mirror && closedUnder((a) => Math.PI - a),
  };
}

/** A `round` part looks the same in every pose, so it gets only those that the half-turn symmetry needs. */
export function allowedPosesOf(part: Part, round: boolean): AllowedPoses {
  const listed = part.rotations === 'any' ? undefined : part.rotations.map((degrees) => degrees * DEGREE);
  const tolerance = listed && !round ? part.rotationTolerance * DEGREE : 0;
  return withMirror(
    { ...FREE_ROTATION, angles: listed ?? (round ? [0, Math.PI] : undefined), tolerance },
    part.mirror && !round,
  );
}

export function hasFixedAngles({ angles, tolerance }: AllowedPoses): boolean {
  return angles !== undefined && tolerance === 0;
}

/** The listed angle nearest to `angle`, moved by whole turns to lie beside it. */
export function nearestListed(angles: number[], angle: number): number {
  return angle + angleBetween(angle, leastBy(angles, (listed) => Math.abs(angleBetween(angle, listed))) ?? angle);
}

export function nearestAllowed({ angles, tolerance }: AllowedPoses, angle: number): number {
  if (!angles) return angle;
  const listed = nearestListed(angles, angle);
  return Math.min(listed + tolerance, Math.max(listed - tolerance, angle));
}

export function allows(poses: AllowedPoses, { angle, mirror }: RadianPose): boolean {
  return (poses.mirror || !mirror) && Math.abs(nearestAllowed(poses, angle) - angle) < SAME_ANGLE_TOLERANCE;
}

export function randomPose({ angles, tolerance, mirror }: AllowedPoses, random: Random): RadianPose {
  const angle = angles ? random.pick(angles) + random.between(-tolerance, tolerance) : random.between(0, TAU);
  return { angle, mirror: mirror && random.coinFlip() };
}

/** The allowed angles most worth trying: those that lay a long edge along or across the coil, and the listed ones. */
export function keyAngles(poses: AllowedPoses, edgeAngles: number[]): number[] {
  const aligned = edgeAngles.flatMap((angle) => [angle, angle + Math.PI / 2]);
  if (!poses.angles) return aligned.length > 0 ? aligned : [0];
  const allowed = [...aligned, ...aligned.map((a) => a + Math.PI)].filter((angle) =>
    allows(poses, { angle, mirror: false }),
  );
  return [...poses.angles, ...(poses.tolerance > 0 ? allowed : [])];
}
