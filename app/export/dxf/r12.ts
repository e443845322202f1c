import { decimalText } from '../../common/decimals';
import type { Point } from '../../geometry/types';
import { LAYERS, type RunDrawingEntity, type RunDrawing } from './entities';

/** Group codes and their values, in turn. */
type R12Tags = (number | string)[];

const MAX_DECIMALS = 12;
/** The value of $INSUNITS for millimetres. */
const MILLIMETRES = 4;

function point([x, y]: Point, code = 10): R12Tags {
  return [code, x, code + 10, y, code + 20, 0];
}

/** R12 has no Unicode, so the file stays ASCII and other characters go as AutoCAD's escapes. */
function escaped(text: string): string {
  return text.replace(/[^ -~]/g, (c) => `\\U+${c.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
}

function entityTags(entity: RunDrawingEntity): R12Tags {
  const start = (type: string): R12Tags => [0, type, 8, entity.layer];
  switch (entity.kind) {
    case 'polyline':
      return [
        ...start('POLYLINE'),
        ...[66, 1, ...point([0, 0]), 70, entity.closed ? 1 : 0],
        ...entity.vertices.flatMap(([x, y, bulge]) => [
          ...start('VERTEX'),
          ...point([x, y]),
          ...(bulge ? [42, bulge] : []),
        ]),
        ...start('SEQEND'),
      ];
    case 'circle':
      return [...start('CIRCLE'), ...point(entity.at), 40, entity.radius];
    case 'point':
      return [...start('POINT'), ...point(entity.at)];
    case 'text': {
      const alignment = entity.centred ? [72, 1, ...point(entity.at, 11)] : [];
      return [...start('TEXT'), ...point(entity.at), 40, entity.height, 1, escaped(entity.text), ...alignment];
    }
  }
}

function table(name: string, entries: R12Tags[]): R12Tags {
  return [0, 'TABLE', 2, name, 70, entries.length, ...entries.flatMap((entry) => [0, name, ...entry]), 0, 'ENDTAB'];
}

function write(tags: R12Tags): string {
  const tagText = (tag: number | string, i: number): string =>
    i % 2 === 0 ? String(tag).padStart(3) : typeof tag === 'number' ? decimalText(tag, MAX_DECIMALS) : tag;
  return `${tags.map(tagText).join('\r\n')}\r\n`;
}

/** DXF R12, which dxf-writer cannot write: no handles, and polylines as POLYLINE with VERTEX. */
export function r12Text({ entities, extent }: RunDrawing): string {
  const header: R12Tags = [
    ...[9, '$ACADVER', 1, 'AC1009'],
    // $INSUNITS is newer than R12, but readers that know it take their units from it, and others ignore it.
    ...[9, '$INSUNITS', 70, MILLIMETRES],
    ...[9, '$EXTMIN', ...point([extent.minX, extent.minY])],
    ...[9, '$EXTMAX', ...point([extent.maxX, extent.maxY])],
  ];
  const layers = Object.entries({ 0: 7, ...LAYERS }).map(([name, colour]) => [
    2,
    name,
    70,
    0,
    62,
    colour,
    6,
    'CONTINUOUS',
  ]);
  const tables = [
    ...table('LTYPE', [[2, 'CONTINUOUS', 70, 0, 3, 'Solid line', 72, 65, 73, 0, 40, 0]]),
    ...table('LAYER', layers),
  ];
  const section = (name: string, body: string): string => write([0, 'SECTION', 2, name]) + body + write([0, 'ENDSEC']);
  return [
    section('HEADER', write(header)),
    section('TABLES', write(tables)),
    section('ENTITIES', entities.map((entity) => write(entityTags(entity))).join('')),
    write([0, 'EOF']),
  ].join('');
}
