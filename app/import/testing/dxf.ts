// Writes small DXF files tag by tag, with no help from the code under test.
import type { Point, Vertex } from '../../geometry/types';
import { english } from '../../messages/word';
import { readDrawing } from '../drawing';
import type { ImportOptions } from '../options';
import type { Drawing } from '../types';
import { checkingChinese } from './translation';

/** Group codes and values, in turn. */
export type DxfTags = (string | number)[];

export interface DxfSections {
  /** $INSUNITS; millimetres unless given. */
  units?: number;
  header?: DxfTags;
  tables?: DxfTags[];
  blocks?: DxfTags[];
}

export function line([x1, y1]: Point, [x2, y2]: Point, ...more: DxfTags): DxfTags {
  return [0, 'LINE', ...more, 10, x1, 20, y1, 11, x2, 21, y2];
}

export function circle(x: number, y: number, radius: number, ...more: DxfTags): DxfTags {
  return [0, 'CIRCLE', ...more, 10, x, 20, y, 40, radius];
}

export function arc(x: number, y: number, radius: number, from: number, to: number, ...more: DxfTags): DxfTags {
  return [0, 'ARC', ...more, 10, x, 20, y, 40, radius, 50, from, 51, to];
}

export function polyline(vertices: Vertex[], closed = true, ...more: DxfTags): DxfTags {
  const points = vertices.flatMap(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])]);
  return [0, 'LWPOLYLINE', ...more, 90, vertices.length, 70, closed ? 1 : 0, ...points];
}

export function text(x: number, y: number): DxfTags {
  return [0, 'TEXT', 10, x, 20, y, 40, 3, 1, 'note'];
}

export function insert(name: string, ...more: DxfTags): DxfTags {
  return [0, 'INSERT', 2, name, ...more];
}

export function block(name: string, entities: DxfTags[], ...more: DxfTags): DxfTags {
  return [0, 'BLOCK', 2, name, ...more, ...entities.flat(), 0, 'ENDBLK'];
}

export function corners(x: number, y: number, width: number, height: number): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** A closed polygon as separate lines. */
export function sides(points: Point[], ...more: DxfTags): DxfTags[] {
  return points.map((point, i) => line(point, points[(i + 1) % points.length], ...more));
}

/** 200 × 100 with a hole of radius 10. */
export const PLATE: DxfTags[] = [...sides(corners(0, 0, 200, 100)), circle(50, 50, 10)];

export function dxfTags(
  entities: DxfTags[],
  { units = 4, header = [], tables = [], blocks = [] }: DxfSections = {},
): DxfTags {
  const section = (name: string, tags: DxfTags): DxfTags => [0, 'SECTION', 2, name].concat(tags, [0, 'ENDSEC']);
  return section('HEADER', [...header, 9, '$INSUNITS', 70, units]).concat(
    section('TABLES', tables.flat()),
    section('BLOCKS', blocks.flat()),
    section('ENTITIES', entities.flat()),
    [0, 'EOF'],
  );
}

export function dxf(entities: DxfTags[], sections?: DxfSections): Buffer {
  return Buffer.from(`${dxfTags(entities, sections).join('\n')}\n`);
}

export function binaryDxf(tags: DxfTags, codeBytes: 1 | 2): Buffer {
  const chunks = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')];
  for (let i = 0; i < tags.length; i += 2) {
    const [code, value] = [Number(tags[i]), tags[i + 1]];
    chunks.push(Buffer.from(Uint16Array.of(code).buffer, 0, codeBytes));
    const Kind = code >= 60 && code < 80 ? Int16Array : code >= 90 && code < 100 ? Int32Array : Float64Array;
    chunks.push(typeof value === 'string' ? Buffer.from(`${value}\0`) : Buffer.from(Kind.of(value).buffer));
  }
  return Buffer.concat(chunks);
}

export function read(entities: DxfTags[], options?: ImportOptions, sections?: DxfSections): Drawing {
  return checkingChinese(() => readDrawing(dxf(entities, sections), 'test.dxf', options));
}

/** For each part: area, holes, and the corners of its box, rounded. A fault gives its message instead. */
export function facts({ parts, fault }: Drawing, decimals = 2): number[][] | string {
  const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
  return (
    (fault && english(fault.message)) ??
    parts.map(({ area, holes, box }) => [area, holes.length, box.minX, box.minY, box.maxX, box.maxY].map(round))
  );
}

export const PLATE_FACTS = [[19_685.84, 1, 0, 0, 200, 100]];

export function codes({ warnings }: Drawing): string[] {
  return warnings.map(({ code }) => code);
}
