import { segmentsEnclose } from '../../../app/geometry/contains';
import type { Point } from '../../../app/geometry/types';
import type { PosedPart } from '../../../app/plan/posed-part';

/** In order of preference. */
const SIDES: Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -0.7],
  [1, 0.7],
  [-1, -0.7],
  [-1, 0.7],
];

/**
 * Where beside a cup a label lies most fully on the part, as an offset from the cup. All is in millimetres, with the
 * cup in the posed part's own frame.
 */
export function labelSpot({ index }: PosedPart, [x, y]: Point, radius: number, [width, height]: Point): Point {
  const depth = (point: Point): number => index.distanceTo(point) * (segmentsEnclose(index.segments, point) ? 1 : -1);
  const spread = Math.max(0, width - height) / 2;
  let best = { offset: SIDES[0], room: -Infinity };
  for (const [sx, sy] of SIDES) {
    const offset: Point = [sx * (radius + width / 2), sy * (radius + height / 2)];
    const room = Math.min(...[-spread, spread].map((end) => depth([x + offset[0] + end, y + offset[1]])));
    if (room >= height / 2) return offset;
    if (room > best.room) best = { offset, room };
  }
  return best.offset;
}
