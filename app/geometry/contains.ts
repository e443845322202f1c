import { distance, ringSegments, type Segment } from './segment';
import type { Point, Ring, Shape } from './types';

/** Even-odd test against closed rings of segments. A point on the boundary may go either way. */
export function segmentsEnclose(segments: Iterable<Segment>, point: Point): boolean {
  const [x, y] = point;
  let inside = false;
  for (const { from, to, arc } of segments) {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    // A point on a chord counts as nudged right, then up, in both tests.
    const left = (dx * (y - from[1]) - dy * (x - from[0]) || -dy || dx) > 0;
    if (from[1] > y !== to[1] > y && left === dy > 0) inside = !inside;
    if (arc && left !== arc.sweep > 0 && distance(point, arc.centre) < arc.radius) inside = !inside;
  }
  return inside;
}

export function ringContains(ring: Ring, point: Point): boolean {
  return segmentsEnclose(ringSegments(ring), point);
}

export function shapeSegments({ outline, holes }: Shape): Segment[] {
  return [outline, ...holes].flatMap(ringSegments);
}

export function shapeContains(shape: Shape, point: Point): boolean {
  return segmentsEnclose(shapeSegments(shape), point);
}

/** The share of a line that lies inside a polygon: each edge that crosses it opens or closes a stretch. */
export function shareInside(polygon: Point[], from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  let share = 0;
  let before = polygon[polygon.length - 1];
  let wasAside = dx * (before[1] - from[1]) - dy * (before[0] - from[0]);
  for (let i = 0; i < polygon.length; i++) {
    const corner = polygon[i];
    const aside = dx * (corner[1] - from[1]) - dy * (corner[0] - from[0]);
    if (aside > 0 !== wasAside > 0) {
      const s = wasAside / (wasAside - aside);
      const x = before[0] + s * (corner[0] - before[0]) - from[0];
      const y = before[1] + s * (corner[1] - before[1]) - from[1];
      share += (aside > 0 ? 1 : -1) * Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy)));
    }
    before = corner;
    wasAside = aside;
  }
  return Math.abs(share);
}
