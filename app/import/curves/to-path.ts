import { boxOfPoints } from '../../geometry/box';
import { boxSize } from '../../geometry/box-measure';
import { pathSegments } from '../../geometry/segment';
import { toPath } from '../../geometry/segment-list';
import { vertex } from '../../geometry/transform';
import type { Path, Vertex } from '../../geometry/types';
import { MAX_COORDINATE } from '../../model/shape-check';
import { FIT_TOLERANCE_RANGE } from '../options';
import type { Curve } from '../parsed-drawing';
import { fitArcs } from './biarc';
import { apply, type Matrix, type Vector } from './matrix';
import { ellipse, sampleSpline, type Spline } from './spline';

/** How far a transform may be from a uniform scaling, as a share of its scale. */
const UNIFORM_SCALE_TOLERANCE = 1e-7;
/** Millimetres. A smaller curve gets a tighter tolerance in proportion, so that a small hole keeps its area. */
const SMALL_CURVE_SIZE = 20;
/** How the tolerance is divided between sampling a spline, and fitting arcs to the samples. */
const TOLERANCE_SHARE = { sampling: 1 / 8, fitting: 0.8 };

/** Whether circles stay circles, seen from above. */
function keepsCircles([[a, b], [c, d]]: Matrix): boolean {
  return Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c)) <= UNIFORM_SCALE_TOLERANCE * Math.hypot(a, b);
}

function arcsAsEllipses(path: Path): Curve[] {
  return pathSegments(path).map(({ from, to, arc }): Curve => {
    if (!arc) return { kind: 'path', path: [from, to] };
    return ellipse([...arc.centre, 0], [arc.radius, 0, 0], [0, arc.radius, 0], arc.start, arc.sweep);
  });
}

function inRange([x, y, bulge = 0]: Vertex): boolean {
  return Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE && Math.abs(bulge) <= MAX_COORDINATE;
}

function splineToPath(spline: Spline, tolerance: number, countSamples: (samples: number) => void): Path {
  const size = Math.hypot(...boxSize(boxOfPoints(spline.points)));
  const allowed = Math.min(tolerance, Math.max(FIT_TOLERANCE_RANGE.min, (tolerance * size) / SMALL_CURVE_SIZE));
  const sections = sampleSpline(spline, allowed * TOLERANCE_SHARE.sampling, countSamples);
  return toPath(sections.flatMap((section) => fitArcs(section, allowed * TOLERANCE_SHARE.fitting)));
}

/**
 * Curves as one path of lines and arcs, seen from above after `matrix`, and within `tolerance` of any spline.
 * Undefined where a number is out of all range.
 */
export function curvesToPath(
  curves: Curve[],
  matrix: Matrix,
  tolerance: number,
  countSamples: (samples: number) => void,
): Path | undefined {
  const placed = (points: Vector[]): Vector[] => points.map((point) => apply(matrix, point));
  const hand = Math.sign(matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0]);
  const curveToPath = (curve: Curve): Path | undefined => {
    if (curve.kind === 'points') return placed(curve.points).map(([x, y]) => [x, y]);
    if (curve.kind === 'spline') {
      const points = placed(curve.points);
      return points.every(inRange) ? splineToPath({ ...curve, points }, tolerance, countSamples) : undefined;
    }
    if (curve.path.some(([, , bulge]) => bulge) && !keepsCircles(matrix)) {
      const stretched = arcsAsEllipses(curve.path);
      if (stretched.some(({ kind }) => kind === 'spline'))
        return curvesToPath(stretched, matrix, tolerance, countSamples);
    }
    return curve.path.map(([x, y, bulge = 0]) => {
      const [px, py] = apply(matrix, [x, y, 0]);
      return vertex(px, py, hand * bulge);
    });
  };
  const path: Path = [];
  for (const curve of curves) {
    const vertices = curveToPath(curve);
    if (!vertices?.every(inRange)) return undefined;
    if (vertices.length > 0) path.pop();
    for (const point of vertices) path.push(point);
  }
  return path;
}
