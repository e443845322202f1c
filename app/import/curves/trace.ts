import { boxOfPoints } from '../../geometry/box';
import { pathSegments, type Segment } from '../../geometry/segment';
import { vertex } from '../../geometry/transform';
import type { Path, Vertex } from '../../geometry/types';
import { MAX_COORDINATE } from '../../model/shape-check';
import type { Curve } from '../sketch';
import { fitArcs } from './biarc';
import { apply, type Matrix, type Vector } from './matrix';
import { ellipse, sampleSpline, type Spline } from './spline';

export function ringOf(segments: Segment[]): Vertex[] {
  return segments.map(({ from, bulge }) => vertex(from[0], from[1], bulge));
}

export function pathOf(segments: Segment[]): Path {
  return segments.length === 0 ? [] : [...ringOf(segments), segments[segments.length - 1].to];
}

/** Whether circles stay circles, seen from above. */
function keepsCircles([[a, b], [c, d]]: Matrix): boolean {
  return Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c)) <= 1e-7 * Math.hypot(a, b);
}

function withoutArcs(path: Path): Curve[] {
  return pathSegments(path).map(({ from, to, arc }): Curve => {
    if (!arc) return { kind: 'path', path: [from, to] };
    return ellipse([...arc.centre, 0], [arc.radius, 0, 0], [0, arc.radius, 0], arc.start, arc.sweep);
  });
}

function inRange([x, y, bulge = 0]: Vertex): boolean {
  return Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE && Math.abs(bulge) <= MAX_COORDINATE;
}

function traceSpline(spline: Spline, tolerance: number, spend: (work: number) => void): Path {
  const { minX, minY, maxX, maxY } = boxOfPoints(spline.points);
  // A small curve is followed more closely, so that a small hole keeps its area.
  const allowed = Math.min(tolerance, Math.max(0.001, (tolerance * Math.hypot(maxX - minX, maxY - minY)) / 20));
  const runs = sampleSpline(spline, allowed / 8, spend);
  return pathOf(runs.flatMap((run) => fitArcs(run, allowed * 0.8)));
}

/**
 * Curves as one path of lines and arcs, seen from above after `matrix`, and within `tolerance` of any spline.
 * Undefined where a number is out of all range.
 */
export function trace(
  curves: Curve[],
  matrix: Matrix,
  tolerance: number,
  spend: (work: number) => void,
): Path | undefined {
  const placed = (points: Vector[]): Vector[] => points.map((point) => apply(matrix, point));
  const hand = Math.sign(matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0]);
  const traceOne = (curve: Curve): Path | undefined => {
    if (curve.kind === 'points') return placed(curve.points).map(([x, y]) => [x, y]);
    if (curve.kind === 'spline') {
      const points = placed(curve.points);
      return points.every(inRange) ? traceSpline({ ...curve, points }, tolerance, spend) : undefined;
    }
    if (curve.path.some(([, , bulge]) => bulge) && !keepsCircles(matrix)) {
      const pieces = withoutArcs(curve.path);
      if (pieces.some(({ kind }) => kind === 'spline')) return trace(pieces, matrix, tolerance, spend);
    }
    return curve.path.map(([x, y, bulge = 0]) => {
      const [px, py] = apply(matrix, [x, y, 0]);
      return vertex(px, py, hand * bulge);
    });
  };
  const path: Path = [];
  for (const curve of curves) {
    const piece = traceOne(curve);
    if (!piece?.every(inRange)) return undefined;
    if (piece.length > 0) path.pop();
    for (const point of piece) path.push(point);
  }
  return path;
}
