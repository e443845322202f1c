import { minus, norm, normalized, type Vector } from './matrix';
import { beziers, type Spline } from './spline';

/**
 * A closed spline is solved as an open one with this many points repeated at each end. A point's effect fades about
 * fourfold with each point between, so the false ends leave no trace.
 */
const OVERLAP_POINTS = 24;
/** In the drawing's units. Fit points this near are one. */
const SAME_POINT = 1e-10;

/** The slopes of one coordinate that make the curvature continuous (Thomas's algorithm). */
function slopes(values: number[], steps: number[], start?: number, end?: number): number[] {
  const last = values.length - 1;
  const rise = (i: number): number => (values[i + 1] - values[i]) / steps[i];
  const equation = (i: number): number[] => {
    if (i === 0) return start === undefined ? [0, 2, 1, 3 * rise(0)] : [0, 1, 0, start];
    if (i === last) return end === undefined ? [1, 2, 0, 3 * rise(i - 1)] : [0, 1, 0, end];
    const [before, after] = [steps[i - 1], steps[i]];
    return [after, 2 * (before + after), before, 3 * (after * rise(i - 1) + before * rise(i))];
  };
  const upper: number[] = [];
  const result: number[] = [];
  for (let i = 0; i <= last; i++) {
    const [below, middle, above, right] = equation(i);
    const pivot = middle - below * (upper[i - 1] ?? 0);
    upper[i] = above / pivot;
    result[i] = (right - below * (result[i - 1] ?? 0)) / pivot;
  }
  for (let i = last - 1; i >= 0; i--) result[i] -= upper[i] * result[i + 1];
  return result;
}

/**
 * The cubic that CAD software lays through fit points, with free ends unless told. Its knots are spaced by a power of
 * the chords. Where that is not 1, the length of a tangent counts too.
 */
export function splineThrough(
  fit: Vector[],
  closed: boolean,
  tangents: (Vector | undefined)[],
  chordPower = 1,
): Spline | undefined {
  const coincide = (a: Vector, b: Vector): boolean => norm(minus(a, b)) < SAME_POINT;
  const distinct = fit.filter((point, i) => i === 0 || !coincide(point, fit[i - 1]));
  if (distinct.length < 2) return undefined;
  if (closed && coincide(distinct[0], distinct[distinct.length - 1])) distinct.pop();
  const n = distinct.length;
  const [skip, spans] = closed ? [OVERLAP_POINTS, n] : [0, n - 1];
  const points = Array.from({ length: spans + 1 + 2 * skip }, (_, i) => distinct[(i + skip * (n - 1)) % n]);
  const steps = points.slice(1).map((point, i) => norm(minus(point, points[i])) ** chordPower);
  const [start, end] = tangents.map((tangent) => {
    if (closed || !tangent || norm(tangent) === 0) return undefined;
    return chordPower === 1 ? normalized(tangent) : tangent;
  });
  const axes = [0, 1, 2].map((k) =>
    slopes(
      points.map((point) => point[k]),
      steps,
      start?.[k],
      end?.[k],
    ),
  );
  const handle = (i: number, step: number): Vector =>
    points[i].map((value, k) => value + (axes[k][i] * step) / 3) as Vector;
  const control = [points[skip]];
  for (let i = skip; i < skip + spans; i++) control.push(handle(i, steps[i]), handle(i + 1, -steps[i]), points[i + 1]);
  return beziers(3, control);
}
