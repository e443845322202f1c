// The geometry of each kind of entity, as DXF gives it.
import {
  KnotParametrization,
  type Arc,
  type Circle,
  type Ellipse,
  type Insert,
  type Line,
  type LwPolyline,
  type MText,
  type Polyline,
  type Spline,
  type TextEntity,
  type Vertex,
} from '@node-projects/acad-ts';
import { DEGREE } from '../../geometry/transform';
import {
  ARC_GROUP,
  CHORD_POWER_GROUP,
  ELLIPSE_GROUP,
  FLAG,
  GROUP,
  INSERT_GROUP,
  POLYLINE_GROUP,
  SPLINE_GROUP,
} from '../dxf/groups';
import type { DxfValue } from '../dxf/tags';

export type DwgTag = [code: number, value: DxfValue];

/** In degrees. An angle this near to a whole number is that number, but for the rounding of its radians. */
const ANGLE_ROUNDING = 1e-12;

const CHORD_POWERS: Record<number, number | undefined> = {
  [KnotParametrization.SquareRoot]: 0.5,
  [KnotParametrization.Uniform]: 0,
};

export function pointTags(code: number, { x, y, z }: { x: number; y: number; z: number }): DwgTag[] {
  return [x, y, z].map((value, axis) => [code + 10 * axis, value]);
}

function degrees(radians: number): number {
  const angle = radians / DEGREE;
  return Math.abs(angle - Math.round(angle)) < ANGLE_ROUNDING ? Math.round(angle) : angle;
}

function circleTags({ center, radius, normal }: Circle | Arc): DwgTag[] {
  return [...pointTags(GROUP.point, center), [GROUP.radius, radius], ...pointTags(GROUP.extrusion, normal)];
}

function splineTags(spline: Spline): DwgTag[] {
  const { controlPoints, fitPoints } = spline;
  return [
    [GROUP.flags, spline.flags],
    [SPLINE_GROUP.degree, spline.degree],
    [CHORD_POWER_GROUP, CHORD_POWERS[spline.knotParametrization] ?? 1],
    ...pointTags(SPLINE_GROUP.startTangent, spline.startTangent),
    ...pointTags(SPLINE_GROUP.endTangent, spline.endTangent),
    ...spline.knots.map((knot): DwgTag => [SPLINE_GROUP.knot, knot]),
    ...spline.weights.map((weight): DwgTag => [SPLINE_GROUP.weight, weight]),
    ...controlPoints.flatMap((point) => pointTags(GROUP.point, point)),
    ...fitPoints.flatMap((point) => pointTags(SPLINE_GROUP.fitPoint, point)),
  ];
}

function insertTags(insert: Insert): DwgTag[] {
  return [
    ...pointTags(GROUP.point, insert.insertPoint),
    ...pointTags(GROUP.extrusion, insert.normal),
    [INSERT_GROUP.scaleX, insert.xScale],
    [INSERT_GROUP.scaleY, insert.yScale],
    [INSERT_GROUP.scaleZ, insert.zScale],
    [INSERT_GROUP.angle, degrees(insert.rotation)],
    [INSERT_GROUP.columns, insert.columnCount],
    [INSERT_GROUP.rows, insert.rowCount],
    [INSERT_GROUP.columnStep, insert.columnSpacing],
    [INSERT_GROUP.rowStep, insert.rowSpacing],
  ];
}

function polylineTags({ flags, elevation, normal }: Polyline): DwgTag[] {
  return [[GROUP.flags, flags], [POLYLINE_GROUP.z, elevation], ...pointTags(GROUP.extrusion, normal)];
}

function vertexTags({ flags, location, bulge }: Vertex): DwgTag[] {
  return [[GROUP.flags, flags], ...pointTags(GROUP.point, location), [POLYLINE_GROUP.bulge, bulge]];
}

function textTags({ insertPoint, normal }: TextEntity | MText): DwgTag[] {
  return [...pointTags(GROUP.point, insertPoint), ...pointTags(GROUP.extrusion, normal)];
}

/** The types that are read in full. Of any other, DXF's reader needs only the name and the layer. */
export const GEOMETRY_TAGS: Record<string, ((entity: never) => DwgTag[]) | undefined> = {
  LINE: (line: Line) => [...pointTags(GROUP.point, line.startPoint), ...pointTags(GROUP.secondPoint, line.endPoint)],
  CIRCLE: circleTags,
  ARC: (arc: Arc) => [
    ...circleTags(arc),
    [ARC_GROUP.startAngle, degrees(arc.startAngle)],
    [ARC_GROUP.endAngle, degrees(arc.endAngle)],
  ],
  ELLIPSE: (ellipse: Ellipse) => [
    ...pointTags(GROUP.point, ellipse.center),
    ...pointTags(ELLIPSE_GROUP.majorAxis, ellipse.majorAxisEndPoint),
    ...pointTags(GROUP.extrusion, ellipse.normal),
    [ELLIPSE_GROUP.axisRatio, ellipse.radiusRatio],
    [ELLIPSE_GROUP.start, ellipse.startParameter],
    [ELLIPSE_GROUP.end, ellipse.endParameter],
  ],
  LWPOLYLINE: ({ isClosed, elevation, normal, vertices }: LwPolyline) => [
    [GROUP.flags, isClosed ? FLAG.closed : 0],
    [POLYLINE_GROUP.elevation, elevation],
    ...pointTags(GROUP.extrusion, normal),
    ...vertices.flatMap(({ location, bulge }): DwgTag[] => [
      [GROUP.point, location.x],
      [POLYLINE_GROUP.y, location.y],
      [POLYLINE_GROUP.bulge, bulge],
    ]),
  ],
  SPLINE: splineTags,
  INSERT: insertTags,
  MINSERT: insertTags,
  POLYLINE_2D: polylineTags,
  POLYLINE_3D: polylineTags,
  VERTEX_2D: vertexTags,
  VERTEX_3D: vertexTags,
  TEXT: textTags,
  MTEXT: textTags,
  ATTRIB: textTags,
};

/** Types that DXF names otherwise. */
const DXF_TYPES: [RegExp, string][] = [
  [/^MINSERT$/, 'INSERT'],
  [/^POLYLINE_/, 'POLYLINE'],
  [/^VERTEX_/, 'VERTEX'],
  [/^DIMENSION_/, 'DIMENSION'],
  [/^FACE3D$/, '3DFACE'],
  [/^SOLID3D$/, '3DSOLID'],
  [/^(PDF|DWF|DGN)REFERENCE$/, 'PDFUNDERLAY'],
];

export function dxfTypeOf(type: string): string {
  return DXF_TYPES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}

/** For a polyline that is a mesh, which is named but not read. */
export const MESH_FLAGS: Record<string, number | undefined> = {
  POLYLINE_MESH: FLAG.polygonMesh,
  POLYLINE_PFACE: FLAG.polyfaceMesh,
};
