import { pointOnCircle, TAU } from '../../geometry/segment';
import { DEGREE, vertex } from '../../geometry/transform';
import type { Point, Vertex } from '../../geometry/types';
import { msg } from '../../messages/message';
import { splineThrough } from '../curves/fit-points';
import {
  compose,
  cross,
  IDENTITY,
  norm,
  normalized,
  planeAxes,
  times,
  translation,
  type Matrix,
  type Vector,
} from '../curves/matrix';
import { ellipse } from '../curves/spline';
import type { PlacedEntity } from '../parsed-drawing';
import {
  ARC_GROUP,
  CHORD_POWER_GROUP,
  ELLIPSE_GROUP,
  FLAG,
  GROUP,
  POLYLINE_GROUP,
  SPLINE_GROUP,
  UNREADABLE,
} from './groups';
import { ANNOTATION } from './record-types';
import type { DxfRecord } from './records';

/** An entity's geometry in the coordinates of its block. */
export type DxfShape = Omit<PlacedEntity, 'style'>;

const MAX_SPLINE_DEGREE = 25;
/** A knot may be lower than the one before by this much, through rounding. */
const KNOT_ROUNDING = 1e-9;
/** A whole turn is often rounded to a little more, by up to this share of it. */
const FULL_TURN_ROUNDING = 1e-5;
/** Angles within this share of a turn are one angle that was rounded twice. */
const EQUAL_ANGLE_ROUNDING = 1e-9;

const MESH = msg('drawing.dxf.mesh');

function normalOf(record: DxfRecord): Vector {
  const normal = record.vector(GROUP.extrusion, [0, 0, 1]);
  return norm(normal) > 0 ? normal : [0, 0, 1];
}

/** From the entity's own plane, which an extrusion of (0, 0, −1) mirrors. */
export function planeOf(record: DxfRecord, elevation: number): Matrix {
  return compose(planeAxes(normalOf(record)), elevation === 0 ? IDENTITY : translation([0, 0, elevation]));
}

export function emptyShape(why: Pick<DxfShape, 'problem' | 'unread'>): DxfShape {
  return { curves: [], matrix: IDENTITY, ...why };
}

/** With the first point repeated at the end, if the record says that it is closed. */
function closed<T extends Vertex>(points: T[], record: DxfRecord, axes = [0, 1]): T[] {
  const [first, last]: T[] = [points[0], points[points.length - 1]];
  const open = points.length > 1 && axes.some((axis) => first[axis] !== last[axis]);
  return open && record.number(GROUP.flags, 0) & FLAG.closed ? [...points, first] : points;
}

/** Programs differ on what an arc of equal angles is. Those that mean a circle start it at zero. */
function equalAnglesOf(start: number, end: number, full: number): DxfShape['equalAngles'] {
  if (Math.abs(end - start) > EQUAL_ANGLE_ROUNDING * full) return undefined;
  return start === end && start % full === 0 ? 'circle' : 'point';
}

/** The counter-clockwise turn between two angles, where a whole turn is `full`. */
function sweepOf(start: number, end: number, full: number): number {
  if (equalAnglesOf(start, end, full)) return full;
  const sweep = (((end - start) % full) + full) % full;
  return sweep < FULL_TURN_ROUNDING * full && Math.abs(end - start) > full / 2 ? full : sweep;
}

function arcShape(record: DxfRecord, start: number, sweep: number): DxfShape {
  const [x, y, z] = record.vector(GROUP.point);
  const circle = { centre: [x, y] as Point, radius: Math.abs(record.number(GROUP.radius)) };
  const arcs = sweep > 180 ? 2 : 1;
  const path = Array.from({ length: arcs + 1 }, (_, i) => {
    const angle = (start + (((i * sweep) / arcs) % 360)) * DEGREE;
    const bulge = sweep === 360 ? 1 : Math.tan((sweep * DEGREE) / arcs / 4);
    return vertex(...pointOnCircle(circle, angle), i < arcs ? bulge : 0);
  });
  return { curves: [{ kind: 'path', path }], matrix: planeOf(record, z) };
}

function ellipseShape(record: DxfRecord): DxfShape {
  const [major, start] = [record.vector(ELLIPSE_GROUP.majorAxis), record.number(ELLIPSE_GROUP.start, 0)];
  const minor = times(cross(normalized(normalOf(record)), major), record.number(ELLIPSE_GROUP.axisRatio));
  const end = record.number(ELLIPSE_GROUP.end, TAU);
  const curve = ellipse(record.vector(GROUP.point), major, minor, start, sweepOf(start, end, TAU));
  return { curves: [curve], matrix: IDENTITY, equalAngles: equalAnglesOf(start, end, TAU) };
}

function fitShape(record: DxfRecord, periodic: boolean): DxfShape {
  const tangents = [SPLINE_GROUP.startTangent, SPLINE_GROUP.endTangent].map((code) =>
    record.has(code) ? record.vector(code) : undefined,
  );
  const chordPower = record.number(CHORD_POWER_GROUP, 1);
  const spline = splineThrough(record.vectors(SPLINE_GROUP.fitPoint), periodic, tangents, chordPower);
  return { curves: spline ? [spline] : [], matrix: IDENTITY, fromFitPoints: true };
}

function splineShape(record: DxfRecord): DxfShape {
  const periodic = (record.number(GROUP.flags, 0) & (FLAG.closed | FLAG.periodicSpline)) !== 0;
  let [points, weights, knots] = [
    record.vectors(GROUP.point),
    record.numbers(SPLINE_GROUP.weight),
    record.numbers(SPLINE_GROUP.knot),
  ];
  if (points.length === 0) return fitShape(record, periodic);
  const [n, degree] = [points.length, Math.min(record.number(SPLINE_GROUP.degree, 3), points.length - 1)];
  const invalid = emptyShape({
    problem: msg('drawing.dxf.badSpline', { record: record.label }),
  });
  if (!Number.isInteger(degree) || degree < 1 || degree > MAX_SPLINE_DEGREE) return invalid;
  if (knots.length === 0) {
    const length = periodic ? n + 1 : n + degree + 1;
    knots = Array.from({ length }, (_, i) => (periodic ? i : Math.min(Math.max(i, degree), n)));
  }
  if (periodic && knots.length === n + 1) {
    // One period is given: its start is repeated at its end.
    const [own, period] = [knots, knots[n] - knots[0]];
    knots = Array.from(
      { length: n + 2 * degree + 1 },
      (_, i) => own[(i - degree + n) % n] + period * Math.floor((i - degree) / n),
    );
    [points, weights] = [points.concat(points.slice(0, degree)), weights.concat(weights.slice(0, degree))];
  }
  const rational = weights.some((weight) => weight !== weights[0]);
  const valid =
    knots.length === points.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1] - KNOT_ROUNDING) &&
    knots[points.length] > knots[degree] &&
    (!rational || (weights.length === points.length && weights.every((weight) => weight > 0)));
  if (!valid) return invalid;
  return {
    curves: [{ kind: 'spline', degree, knots, points, weights: rational ? weights : undefined }],
    matrix: IDENTITY,
  };
}

/** A POLYLINE with the VERTEX records after it. */
export function polylineShape(record: DxfRecord, vertices: DxfRecord[]): DxfShape {
  const flags = record.number(GROUP.flags, 0);
  if (flags & (FLAG.polygonMesh | FLAG.polyfaceMesh)) return emptyShape({ unread: MESH });
  // A smoothed polyline also lists the control points that it was smoothed from.
  const drawn = vertices.filter((one) => !(one.number(GROUP.flags, 0) & FLAG.splineFrameVertex));
  if (flags & FLAG.polyline3d) {
    const points = drawn.map((one) => one.vector(GROUP.point));
    return { curves: [{ kind: 'points', points: closed(points, record, [0, 1, 2]) }], matrix: IDENTITY };
  }
  const planar = drawn.map((one) =>
    vertex(one.number(GROUP.point), one.number(POLYLINE_GROUP.y), one.number(POLYLINE_GROUP.bulge, 0)),
  );
  const path = closed(planar, record);
  return { curves: [{ kind: 'path', path }], matrix: planeOf(record, record.number(POLYLINE_GROUP.z, 0)) };
}

/** Undefined for annotation. */
export function shapeOf(record: DxfRecord): DxfShape | undefined {
  switch (record.type) {
    case 'LINE':
    case '3DLINE':
      return {
        curves: [{ kind: 'points', points: [record.vector(GROUP.point), record.vector(GROUP.secondPoint)] }],
        matrix: IDENTITY,
      };
    case 'CIRCLE':
      return arcShape(record, 0, 360);
    case 'ARC': {
      const [start, end] = [record.number(ARC_GROUP.startAngle, 0), record.number(ARC_GROUP.endAngle, 360)];
      return { ...arcShape(record, start, sweepOf(start, end, 360)), equalAngles: equalAnglesOf(start, end, 360) };
    }
    case 'LWPOLYLINE':
      return {
        curves: [{ kind: 'path', path: closed(record.vectors(GROUP.point, POLYLINE_GROUP.bulge), record) }],
        matrix: planeOf(record, record.number(POLYLINE_GROUP.elevation, 0)),
      };
    case 'ELLIPSE':
      return ellipseShape(record);
    case 'SPLINE':
      return splineShape(record);
    case UNREADABLE:
      return emptyShape({ problem: msg('dwg.unreadable', { record: record.labelAs(record.name(GROUP.name)) }) });
    default:
      return ANNOTATION.test(record.type) ? undefined : emptyShape({ unread: record.type });
  }
}
