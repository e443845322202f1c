/** Entities that are never cut and hide no outline. */
export const ANNOTATION =
  /^(POINT|RAY|XLINE|SOLID|TRACE|HATCH|MPOLYGON|\w*DIMENSION|\w*LEADER|TOLERANCE|VIEWPORT|IMAGE|WIPEOUT|OLE2?FRAME|\w+UNDERLAY|ACAD_TABLE|SHAPE|LIGHT|SUN|SEQEND|\w*TEXT|ATTRIB|ATTDEF)$/;

/** Table entries and objects that hold free text, and on which no line depends. */
const UNUSED =
  /^(STYLE|DIMSTYLE|APPID|CLASS|BLOCK_RECORD|XRECORD|DICTIONARY\w*|LAYOUT|IMAGEDEF|FIELD|MATERIAL|\w+STYLE)$/;
/** The types and subclass markers of the records that the parts come from. */
const GEOMETRY =
  /^(LINE|3DLINE|ARC|CIRCLE|ELLIPSE|SPLINE|(LW)?POLYLINE|VERTEX|INSERT|ENDBLK|ENDSEC|AcDb(Line|Circle|Ellipse|Spline|\w*Polyline|BlockReference))$/i;

/** Whether damage to such a record cannot change a part. */
export function isNeverCut(type: string): boolean {
  return ANNOTATION.test(type) || UNUSED.test(type);
}

export function holdsGeometry(line: string): boolean {
  return GEOMETRY.test(line);
}
