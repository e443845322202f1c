// The group codes and flags that are read, as the DXF reference numbers them. A point's code is that of its x.

export const GROUP = {
  name: 2,
  text: 3,
  handle: 5,
  lineType: 6,
  layer: 8,
  variable: 9,
  point: 10,
  secondPoint: 11,
  radius: 40,
  dashLength: 49,
  invisible: 60,
  colour: 62,
  paperSpace: 67,
  flags: 70,
  headerInteger: 70,
  extrusion: 210,
  trueColour: 420,
  comment: 999,
};

export const ARC_GROUP = { startAngle: 50, endAngle: 51 };
export const ELLIPSE_GROUP = { majorAxis: 11, axisRatio: 40, start: 41, end: 42 };
export const POLYLINE_GROUP = { y: 20, z: 30, elevation: 38, bulge: 42 };
export const SPLINE_GROUP = { fitPoint: 11, startTangent: 12, endTangent: 13, knot: 40, weight: 41, degree: 71 };
export const INSERT_GROUP = {
  scaleX: 41,
  scaleY: 42,
  scaleZ: 43,
  columnStep: 44,
  rowStep: 45,
  angle: 50,
  columns: 70,
  rows: 71,
};

/** Bits of `GROUP.flags`, each for its own kind of record. */
export const FLAG = {
  frozenLayer: 1,
  externalBlock: 4,
  closed: 1,
  periodicSpline: 2,
  polyline3d: 8,
  polygonMesh: 16,
  polyfaceMesh: 64,
  splineFrameVertex: 16,
};

/** Not of DXF: the type given to an entity of a DWG file that cannot be read. Its name is its own type. */
export const UNREADABLE = 'UNREADABLE';

/** Not of DXF: the group in which a DWG spline gives the power of its chords by which its knots are spaced. */
export const CHORD_POWER_GROUP = -40;

/** Colour numbers with a meaning of their own. */
export const COLOUR = { byBlock: 0, default: 7, byLayer: 256 };
