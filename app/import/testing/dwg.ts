// Writes small DWG files with the library's writer.
import * as acad from '@node-projects/acad-ts';
import type { Point, Vertex } from '../../geometry/types';
import { readDrawing } from '../drawing';
import { decodeDwg } from '../dwg/decode';
import type { ImportOptions } from '../options';
import type { Drawing } from '../types';
import { corners } from './dxf';
import { checkingChinese } from './translation';

export const DWG_VERSIONS = ['AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'] as const;

export const xyz = (x: number, y: number, z = 0): acad.XYZ => new acad.XYZ(x, y, z);

/** An object of the library with these properties. */
export function make<T extends object>(Kind: new () => T, properties: Partial<T>): T {
  return Object.assign(new Kind(), properties);
}

export function dwgLine(from: Point, to: Point, more: Partial<acad.Line> = {}): acad.Line {
  return make(acad.Line, { startPoint: xyz(...from), endPoint: xyz(...to), ...more });
}

export function dwgCircle(x: number, y: number, radius: number, more: Partial<acad.Circle> = {}): acad.Circle {
  return make(acad.Circle, { center: xyz(x, y), radius, ...more });
}

export function dwgPolyline(points: Vertex[], more: Partial<acad.LwPolyline> = {}): acad.LwPolyline {
  const vertices = points.map(([x, y, bulge = 0]) =>
    make(acad.LwPolylineVertex, { location: new acad.XY(x, y), bulge }),
  );
  return make(acad.LwPolyline, { vertices, isClosed: true, ...more });
}

export function dwgBlock(name: string, entities: acad.Entity[], basePoint = xyz(0, 0)): acad.BlockRecord {
  const block = new acad.BlockRecord(name);
  block.blockEntity.basePoint = basePoint;
  for (const entity of entities) block.entities.add(entity);
  return block;
}

export function dwgInsert(block: acad.BlockRecord, more: Partial<acad.Insert> = {}): acad.Insert {
  return Object.assign(new acad.Insert(block), more);
}

/** The twin of `PLATE`. */
export function dwgPlate(): acad.Entity[] {
  const points = corners(0, 0, 200, 100);
  return [...points.map((point, i) => dwgLine(point, points[(i + 1) % 4])), dwgCircle(50, 50, 10)];
}

/** In millimetres, unless `change` says otherwise. */
export function dwg(
  entities: acad.Entity[],
  version: (typeof DWG_VERSIONS)[number] = 'AC1032',
  change?: (document: acad.CadDocument) => void,
): Uint8Array {
  const document = new acad.CadDocument();
  Object.assign(document.header!, { version: acad.ACadVersion[version], insUnits: 4, measurementUnits: 1 });
  for (const entity of entities) document.modelSpace!.entities.add(entity);
  change?.(document);
  return acad.DwgWriter.writeToBuffer(document);
}

export function openDwg(bytes: Uint8Array, options?: ImportOptions): Drawing {
  return checkingChinese(() => readDrawing(decodeDwg(bytes), 'test.dwg', options));
}
