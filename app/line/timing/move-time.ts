import { pathSegments, segmentLength, tangentAt } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';

/** The head stops at a corner that turns by more than 20°. */
const SHARP_CORNER = Math.cos(Math.PI / 9);

/** Seconds for a move from rest to rest, at a speed in mm/min. */
export function moveTime(length: number, speed: number, acceleration = Infinity): number {
  const top = speed / 60;
  return length * acceleration > top * top ? length / top + top / acceleration : 2 * Math.sqrt(length / acceleration);
}

/** Seconds along a path. The head stops at sharp corners, and takes an arc no faster than its acceleration can turn it. */
export function brakedTime(path: Path, speed: number, acceleration: number): number {
  let [time, straight] = [0, 0];
  let heading: Point | undefined;
  for (const segment of pathSegments(path)) {
    const length = segmentLength(segment);
    if (length === 0) continue;
    const onArc = Math.sqrt(acceleration * (segment.arc?.radius ?? Infinity));
    const slow = onArc < speed / 60;
    const [x, y] = tangentAt(segment, 0);
    if (slow || (heading && heading[0] * x + heading[1] * y < SHARP_CORNER)) {
      time += moveTime(straight, speed, acceleration);
      straight = 0;
    }
    if (slow) time += length / onArc;
    else straight += length;
    heading = tangentAt(segment, 1);
  }
  return time + moveTime(straight, speed, acceleration);
}
