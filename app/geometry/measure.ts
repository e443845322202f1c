import { joinBoxes } from './box';
import { pointOnCircle, ringSegments, segmentBox } from './segment';
import type { Box, Point, Ring, Shape } from './types';

/** Under this sweep in radians, sweep − sin(sweep) loses its digits, and its series is used. */
const SERIES_SWEEP = 1e-2;

/** Signed area and first moments about `origin`, which keeps rings far from (0, 0) precise. */
function moments(ring: Ring, [ox, oy]: Point): { area: number; mx: number; my: number } {
  let [area, mx, my] = [0, 0, 0];
  for (const { from, to, arc } of ringSegments(ring)) {
    const [ax, ay, bx, by] = [from[0] - ox, from[1] - oy, to[0] - ox, to[1] - oy];
    const triangle = (ax * by - ay * bx) / 2;
    area += triangle;
    mx += (triangle * (ax + bx)) / 3;
    my += (triangle * (ay + by)) / 3;
    if (!arc) continue;
    const { sweep } = arc;
    const excess = Math.abs(sweep) < SERIES_SWEEP ? (sweep ** 3 / 6) * (1 - sweep ** 2 / 20) : sweep - Math.sin(sweep);
    const cap = (arc.radius ** 2 * excess) / 2;
    const radius = (4 * arc.radius * Math.sin(sweep / 2) ** 3) / (3 * excess);
    const [cx, cy] = pointOnCircle({ centre: arc.centre, radius }, arc.start + sweep / 2);
    area += cap;
    mx += cap * (cx - ox);
    my += cap * (cy - oy);
  }
  return { area, mx, my };
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: Ring): number {
  return moments(ring, [ring[0][0], ring[0][1]]).area;
}

export function netArea({ outline, holes }: Shape): number {
  return holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));
}

export function centreOfGravity({ outline, holes }: Shape): Point {
  const origin: Point = [outline[0][0], outline[0][1]];
  let [area, mx, my] = [0, 0, 0];
  [outline, ...holes].forEach((ring, i) => {
    const own = moments(ring, origin);
    const sign = Math.sign(own.area) * (i === 0 ? 1 : -1);
    area += sign * own.area;
    mx += sign * own.mx;
    my += sign * own.my;
  });
  return [origin[0] + mx / area, origin[1] + my / area];
}

export function ringBox(ring: Ring): Box {
  return joinBoxes(ringSegments(ring).map(segmentBox));
}
