import { arcFraction, distance, pointAt, type Arc, type Segment } from './segment';
import type { Point } from './types';

/** Lines are parallel where the tangent of their angle is under this. */
const PARALLEL = 1e-12;
/** Circles whose centres are nearer than this are concentric. */
const CONCENTRIC = 1e-9;

function lineLine(a: Segment, b: Segment): Point[] {
  const [ax, ay] = [a.to[0] - a.from[0], a.to[1] - a.from[1]];
  const [bx, by] = [b.to[0] - b.from[0], b.to[1] - b.from[1]];
  const cross = ax * by - ay * bx;
  if (Math.abs(cross) <= PARALLEL * Math.abs(ax * bx + ay * by)) return [];
  const [dx, dy] = [b.from[0] - a.from[0], b.from[1] - a.from[1]];
  const t = (dx * by - dy * bx) / cross;
  const u = (dx * ay - dy * ax) / cross;
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? [pointAt(a, t)] : [];
}

function facesPoint(arc: Arc, [x, y]: Point): boolean {
  return arcFraction(arc, Math.atan2(y - arc.centre[1], x - arc.centre[0])) <= 1;
}

function lineArc(line: Segment, arc: Arc): Point[] {
  const length = distance(line.from, line.to);
  if (length === 0) return [];
  const [ux, uy] = [(line.to[0] - line.from[0]) / length, (line.to[1] - line.from[1]) / length];
  const [dx, dy] = [arc.centre[0] - line.from[0], arc.centre[1] - line.from[1]];
  const along = dx * ux + dy * uy;
  const aside = dx * uy - dy * ux;
  if (Math.abs(aside) > arc.radius) return [];
  const halfChord = Math.sqrt((arc.radius - aside) * (arc.radius + aside));
  return (halfChord === 0 ? [along] : [along - halfChord, along + halfChord])
    .filter((s) => s >= 0 && s <= length)
    .map((s) => pointAt(line, s / length))
    .filter((point) => facesPoint(arc, point));
}

function arcArc(a: Arc, b: Arc): Point[] {
  const apart = distance(a.centre, b.centre);
  if (apart < CONCENTRIC || apart > a.radius + b.radius || apart < Math.abs(a.radius - b.radius)) return [];
  const along = (apart + ((a.radius - b.radius) * (a.radius + b.radius)) / apart) / 2;
  const halfChord = Math.sqrt(Math.max(0, (a.radius - along) * (a.radius + along)));
  const [ux, uy] = [(b.centre[0] - a.centre[0]) / apart, (b.centre[1] - a.centre[1]) / apart];
  return (halfChord === 0 ? [0] : [-halfChord, halfChord])
    .map((aside): Point => [a.centre[0] + along * ux - aside * uy, a.centre[1] + along * uy + aside * ux])
    .filter((point) => facesPoint(a, point) && facesPoint(b, point));
}

/**
 * Where two segments cross. Segments that lie on one line or one circle give nothing, and a touch
 * at an end or a tangent may go either way: use `segmentDistance` where those matter.
 */
export function intersections(a: Segment, b: Segment): Point[] {
  // Measured from the centre of a nearly straight arc, the points would lose their digits.
  if (a.arc && b.arc) return a.arc.radius <= b.arc.radius ? arcArc(a.arc, b.arc) : arcArc(b.arc, a.arc);
  if (a.arc) return lineArc(b, a.arc);
  return b.arc ? lineArc(a, b.arc) : lineLine(a, b);
}
