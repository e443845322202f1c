import { range, wrap } from '../../common/lists';
import { keyAngles, nearestAllowed, type AllowedPoses } from '../problem/poses';
import { SAME_ANGLE_TOLERANCE } from '../tolerances';

/** Angles that agree to a millionth of a radian are swept once. */
const KEYS_PER_RADIAN = 1e6;

/**
 * The key angles, then one every `step` radians from `offset`. A sweep at one angle also covers its half turn and its
 * mirror images, so those are left out.
 */
export function sweepAngles(poses: AllowedPoses, edgeAngles: number[], step: number, offset = 0): number[] {
  const free = !poses.angles;
  const count = Math.ceil(((free ? 1 : 2) * Math.PI) / step);
  const steps = range(count).map((i) => nearestAllowed(poses, offset + i * step));
  const distinct = new Map<number, number>();
  for (const angle of [...keyAngles(poses, edgeAngles), ...steps]) {
    const half = wrap(angle + SAME_ANGLE_TOLERANCE, Math.PI);
    const key = Math.round(KEYS_PER_RADIAN * (poses.mirror && free ? Math.min(half, Math.PI - half) : half));
    if (!distinct.has(key)) distinct.set(key, angle);
  }
  return [...distinct.values()];
}
