import { pointDistance } from '../../geometry/distance';
import { distance, makeSegment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { apply, IDENTITY, type Vector } from './matrix';

/** A NURBS curve with points.length + degree + 1 knots. Béziers and ellipses are kept as these too. */
export interface Spline {
  kind: 'spline';
  degree: number;
  knots: number[];
  points: Vector[];
  weights?: number[];
}

export interface CurveSample {
  point: Point;
  /** The direction of travel, in radians. */
  heading: number;
}

/** How often a knot span is halved. A few halvings are always made, since an S-curve's middle lies on its chord. */
const SUBDIVISIONS = { min: 2, max: 16 };
/** Radians. A sharper turn at a knot is a corner of the design. */
const MIN_CORNER_ANGLE = 0.01;
/** A shorter tangent gives no direction. That is then taken this share of the span further in. */
const MIN_TANGENT = 1e-9;
const TANGENT_PROBE = 1e-4;
/** Knots that differ by less than this share of their value are one repeated knot. */
const KNOT_TOLERANCE = 1e-12;
/** Millimetres. A span that stays this near its start draws nothing. */
const MIN_SPAN_SIZE = 1e-7;
/** Keeps a sweep that is rounded to just over a quarter turn from needing a second Bézier curve. */
const QUARTER_ROUNDING = 1e-9;

/** Bézier curves of one degree, each starting on the last point of the one before. */
export function beziers(degree: number, points: Vector[], weights?: number[]): Spline {
  const spans = (points.length - 1) / degree;
  const inner = Array.from({ length: (spans + 1) * degree }, (_, i) => Math.floor(i / degree));
  return { kind: 'spline', degree, knots: [0, ...inner, spans], points, weights };
}

/** Exactly centre + u·cos t + v·sin t, for t from `start` through `sweep`. */
export function ellipse(centre: Vector, u: Vector, v: Vector, start: number, sweep: number): Spline {
  const halves = 2 * Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - QUARTER_ROUNDING));
  const weights = Array.from({ length: halves + 1 }, (_, i) => (i % 2 ? Math.cos(sweep / halves) : 1));
  const points = weights.map((weight, i) => {
    const t = start + (i * sweep) / halves;
    return apply([u, v, IDENTITY[2], centre], [Math.cos(t) / weight, Math.sin(t) / weight, 0]);
  });
  return beziers(2, points, weights);
}

/** The signed turn from one heading to another, the short way round. */
export function headingChange(from: number, to: number): number {
  return Math.atan2(Math.sin(to - from), Math.cos(to - from));
}

/** De Boor's algorithm, seen from above. Its last two points lie on the tangent. */
function evaluate({ degree, knots, points, weights }: Spline, span: number, t: number): [Point, Point] {
  const [ox, oy] = points[span];
  const level = points.slice(span - degree, span + 1).map(([x, y], i) => {
    const weight = weights?.[span - degree + i] ?? 1;
    return [(x - ox) * weight, (y - oy) * weight, weight];
  });
  let tangent: Point = [0, 0];
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const [a, b] = [level[i - 1], level[i]];
      if (round === degree) tangent = [b[0] / b[2] - a[0] / a[2], b[1] / b[2] - a[1] / a[2]];
      const from = knots[span - degree + i];
      const share = (t - from) / (knots[span + 1 + i - round] - from);
      for (let k = 0; k < 3; k++) b[k] = a[k] + share * (b[k] - a[k]);
    }
  }
  const [x, y, weight] = level[degree];
  return [[ox + x / weight, oy + y / weight], tangent];
}

function sampleSpan(spline: Spline, span: number, chordTolerance: number): CurveSample[] {
  const [first, last] = [spline.knots[span], spline.knots[span + 1]];
  const at = (share: number): CurveSample => {
    const [point, exact] = evaluate(spline, span, first + share * (last - first));
    // Repeated control points stop the curve for an instant; its direction shows just beside that.
    const beside = share + (share < 0.5 ? TANGENT_PROBE : -TANGENT_PROBE);
    const [dx, dy] =
      Math.hypot(...exact) > MIN_TANGENT ? exact : evaluate(spline, span, first + beside * (last - first))[1];
    return { point, heading: Math.atan2(dy, dx) };
  };
  const samples = [at(0)];
  const divide = (from: number, to: number, end: CurveSample, depth: number): void => {
    const middle = at((from + to) / 2);
    const chord = makeSegment(samples[samples.length - 1].point, end.point);
    if (depth < SUBDIVISIONS.max && (depth < SUBDIVISIONS.min || pointDistance(chord, middle.point) > chordTolerance)) {
      divide(from, (from + to) / 2, middle, depth + 1);
      divide((from + to) / 2, to, end, depth + 1);
    } else samples.push(end);
  };
  divide(0, 1, at(1), 0);
  return samples;
}

/** Points of the curve whose chords stay within `chordTolerance` of it, as smooth sections that end at its corners. */
export function sampleSpline(
  spline: Spline,
  chordTolerance: number,
  countSamples: (samples: number) => void,
): CurveSample[][] {
  const sections: CurveSample[][] = [];
  for (let span = spline.degree; span < spline.points.length; span++) {
    if (spline.knots[span + 1] - spline.knots[span] <= KNOT_TOLERANCE * Math.abs(spline.knots[span])) continue;
    const samples = sampleSpan(spline, span, chordTolerance);
    // Evaluating a point takes time with the square of the degree; a cubic's counts as one.
    countSamples(samples.length * Math.max(1, spline.degree / 3) ** 2);
    if (samples.every(({ point }) => distance(point, samples[0].point) < MIN_SPAN_SIZE)) continue;
    const section = sections.at(-1);
    if (
      section &&
      Math.abs(headingChange(section[section.length - 1].heading, samples[0].heading)) < MIN_CORNER_ANGLE
    ) {
      for (const sample of samples.slice(1)) section.push(sample);
    } else sections.push(samples);
  }
  return sections;
}
