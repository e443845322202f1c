import { greatestBy } from '../../common/lists';
import { pathSegments, pointAt } from '../../geometry/segment';
import { msg } from '../../messages/message';
import type { ImportLog } from '../log';
import type { PlacedEntity } from '../parsed-drawing';
import {
  apply,
  cross,
  dot,
  IDENTITY,
  minus,
  norm,
  normalized,
  planeAxes,
  times,
  type Matrix,
  type Vector,
} from './matrix';

/** How far a point may lie off the plane, as a share of the drawing's size. */
const FLATNESS_TOLERANCE = 1e-4;

/** A plane is seen from above, or if it is upright from the front, or else from the right, as in CAD software. */
const TOWARDS_VIEWER: Vector = [1e-6, -1e-3, 1];

function pointsOf({ curves, matrix }: PlacedEntity): Vector[] {
  const points = curves.flatMap((curve): Vector[] => {
    if (curve.kind !== 'path') return curve.points;
    return pathSegments(curve.path).flatMap((segment) => [0, 0.5].map((t): Vector => [...pointAt(segment, t), 0]));
  });
  return points.map((point) => apply(matrix, point));
}

function atZeroHeight({ curves, matrix: [x, y, , origin] }: PlacedEntity): boolean {
  const flat = curves.every((curve) => curve.kind === 'path' || curve.points.every((point) => point[2] === 0));
  return flat && x[2] === 0 && y[2] === 0 && origin[2] === 0;
}

/** Shows the entities at their true size: a face exported from a 3D model may stand in any plane. */
export function planeProjection(entities: PlacedEntity[], log: ImportLog): Matrix {
  if (entities.every(atZeroHeight)) return IDENTITY;
  const points = entities.flatMap(pointsOf);
  if (points.length === 0) return IDENTITY;
  const offsets = points.map((point) => minus(point, points[0]));
  const far = greatestBy(offsets, norm)!;
  const inPlane = (normal: Vector): boolean =>
    offsets.every((offset) => Math.abs(dot(offset, normal)) <= FLATNESS_TOLERANCE * norm(far));
  if (inPlane([0, 0, 1])) return IDENTITY;
  const aside = greatestBy(offsets, (offset) => norm(cross(far, offset)))!;
  const normal = normalized(cross(far, aside));
  if (!inPlane(normal)) {
    log.warn('not-flat', msg('drawing.warning.notPlanar'));
    return IDENTITY;
  }
  log.warn('not-flat', msg('drawing.warning.tilted'));
  const [x, y, z] = planeAxes(times(normal, dot(normal, TOWARDS_VIEWER) < 0 ? -1 : 1));
  return [
    [x[0], y[0], z[0]],
    [x[1], y[1], z[1]],
    [x[2], y[2], z[2]],
    [0, 0, 0],
  ];
}
