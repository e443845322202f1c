import { makeSegment, type Segment } from '../../geometry/segment';
import { DEGREE } from '../../geometry/transform';
import type { Point, Position } from '../../geometry/types';

/** A rigid motion as a matrix: (u, v) goes to (xx·u + xy·v + x, yx·u + yy·v + y). */
export interface RigidMotion {
  xx: number;
  xy: number;
  yx: number;
  yy: number;
  x: number;
  y: number;
}

export function motionOf({ x, y, angle, mirror }: Position): RigidMotion {
  const [cos, sin, hand] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE), mirror ? -1 : 1];
  return { xx: hand * cos, xy: -sin, yx: hand * sin, yy: cos, x, y };
}

export function invert({ xx, xy, yx, yy, x, y }: RigidMotion): RigidMotion {
  return { xx, xy: yx, yx: xy, yy, x: -xx * x - yx * y, y: -xy * x - yy * y };
}

/** `inner` first, then `outer`. */
export function compose(outer: RigidMotion, inner: RigidMotion): RigidMotion {
  return {
    xx: outer.xx * inner.xx + outer.xy * inner.yx,
    xy: outer.xx * inner.xy + outer.xy * inner.yy,
    yx: outer.yx * inner.xx + outer.yy * inner.yx,
    yy: outer.yx * inner.xy + outer.yy * inner.yy,
    x: outer.xx * inner.x + outer.xy * inner.y + outer.x,
    y: outer.yx * inner.x + outer.yy * inner.y + outer.y,
  };
}

export function movePoint(m: RigidMotion, point: Point): Point {
  return [m.xx * point[0] + m.xy * point[1] + m.x, m.yx * point[0] + m.yy * point[1] + m.y];
}

export function moveSegment(m: RigidMotion, { from, to, bulge }: Segment): Segment {
  return makeSegment(movePoint(m, from), movePoint(m, to), m.xx * m.yy > m.xy * m.yx ? bulge : -bulge);
}
