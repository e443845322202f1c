import { segmentDistance } from './distance';
import { tangentAt, type Arc, type Segment } from './segment';
import type { Point } from './types';

type TravelCircle = Pick<Arc, 'centre' | 'radius'>;

/** Segments that run side by side at just the gap must not stop each other through rounding. */
const ROUNDING = 1e-7;

export function shiftSegment({ from, to, bulge, arc }: Segment, [dx, dy]: Point): Segment {
  const shift = ([x, y]: Point): Point => [x + dx, y + dy];
  return { from: shift(from), to: shift(to), bulge, arc: arc && { ...arc, centre: shift(arc.centre) } };
}

/** The ends, as circles of no size, and the circle of an arc. */
function circlesOf({ from, to, arc }: Segment): TravelCircle[] {
  const ends = [from, to].map((centre) => ({ centre, radius: 0 }));
  return arc ? [...ends, arc] : ends;
}

function circleMeetsCircle(moving: TravelCircle, fixed: TravelCircle, [ux, uy]: Point, gap: number): number[] {
  const [dx, dy] = [fixed.centre[0] - moving.centre[0], fixed.centre[1] - moving.centre[1]];
  const [along, aside] = [dx * ux + dy * uy, Math.abs(dx * uy - dy * ux)];
  return [moving.radius + fixed.radius + gap, Math.abs(moving.radius - fixed.radius) - gap]
    .filter((apart) => apart >= aside)
    .flatMap((apart) => [-1, 1].map((side) => along + side * Math.sqrt((apart - aside) * (apart + aside))));
}

function circleMeetsLine({ centre, radius }: TravelCircle, line: Segment, [ux, uy]: Point, gap: number): number[] {
  const [tx, ty] = tangentAt(line, 0);
  const aside = (centre[0] - line.from[0]) * ty - (centre[1] - line.from[1]) * tx;
  return [-1, 1].map((side) => (side * (radius + gap) - aside) / (ux * ty - uy * tx));
}

/**
 * How far `moving` can go along the unit vector `direction`, up to `maxTravel`, before it comes nearer than `gap` to
 * `fixed`. Exact for lines and arcs. The gap must be positive.
 */
export function freeTravel(moving: Segment, fixed: Segment, direction: Point, gap: number, maxTravel: number): number {
  const [own, other] = [circlesOf(moving), circlesOf(fixed)];
  const back: Point = [-direction[0], -direction[1]];
  // The distance can pass the gap only where an end or a circle of one is that far from those of the other.
  const passes = [
    ...own.flatMap((a) => other.flatMap((b) => circleMeetsCircle(a, b, direction, gap))),
    ...(fixed.arc ? [] : own.flatMap((a) => circleMeetsLine(a, fixed, direction, gap))),
    ...(moving.arc ? [] : other.flatMap((b) => circleMeetsLine(b, moving, back, gap))),
  ];
  const stops = [0, ...passes.filter((t) => t > 0 && t < maxTravel).sort((a, b) => a - b), maxTravel];
  for (let i = 1; i < stops.length; i++) {
    const between = (stops[i - 1] + stops[i]) / 2;
    const there = shiftSegment(moving, [between * direction[0], between * direction[1]]);
    if (segmentDistance(there, fixed) < gap - ROUNDING) return stops[i - 1];
  }
  return maxTravel;
}
