import { readdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { FilePart } from '../../app/import/job-file';
import type { ImportOptions } from '../../app/import/options';
import type { TableMapping } from '../../app/import/tables/mapping';
import { msg, type Message } from '../../app/messages/message';
import { coilSchema, type Coil, type Sheet } from '../../app/model/coil';
import { InputError } from '../../app/model/errors';
import { partSchema } from '../../app/model/part';
import { besideFile, resolveParts, type PartsRead } from './read-parts';
import { readTableBytes } from './read-table-bytes';

const DRAWING = /\.(dxf|svg|dwg)$/i;
const DWG = /\.dwg$/i;

/** The drawings beside a table, by their names in lower case without the extension. DXF goes first, and DWG last. */
async function drawingsBeside(path: string): Promise<Map<string, string>> {
  const files = await readdir(dirname(path)).catch((): string[] => []);
  const drawings = files
    .filter((file) => DRAWING.test(file))
    .sort()
    .sort((a, b) => Number(DWG.test(a)) - Number(DWG.test(b)))
    .reverse();
  return new Map(drawings.map((file) => [file.replace(DRAWING, '').normalize().toLowerCase(), file]));
}

/**
 * The parts of an order table. Each takes its shape from the row's file, or else from the part of that id among
 * `known`, or else from the drawing of that name beside the table. A row need not give what `sheet` does, which
 * the caller sets for all parts.
 */
export async function readOrderFile(
  path: string,
  options?: ImportOptions,
  known: FilePart[] = [],
  mapping?: TableMapping,
  sheet?: Sheet,
): Promise<PartsRead> {
  const [{ readOrder }, bytes] = await Promise.all([import('../../app/import/order'), readTableBytes(path)]);
  const byId = new Map(known.map((part) => [part.id, part]));
  const { rows, warnings } = readOrder(bytes, path, mapping, (id) => ({ ...byId.get(id), ...sheet }));
  const drawings = await drawingsBeside(path);
  const defaults = partSchema.omit({ id: true, quantity: true, outline: true }).parse({});
  const entries = rows.map(({ row, file, ...fields }) => {
    const own = byId.get(fields.id);
    const place = msg('file.place.row', { file: path, row });
    if (own && file === undefined) return { part: { ...own, ...fields }, place };
    const drawing = drawings.get((file ?? fields.id).replace(DRAWING, '').normalize().toLowerCase());
    const name = file !== undefined && DRAWING.test(file) ? file : (drawing ?? file);
    if (name === undefined) {
      throw new InputError(msg('file.at', { place, problem: msg('table.order.noDrawing', { id: fields.id }) }));
    }
    return { part: { ...defaults, ...own, ...fields, file: besideFile(path, name) }, place };
  });
  const read = await resolveParts(entries, options);
  return { parts: read.parts, warnings: [...warnings, ...read.warnings] };
}

export async function readCoilsFile(
  path: string,
  mapping?: TableMapping,
): Promise<{ coils: Coil[]; warnings: Message[] }> {
  const [{ readCoils }, bytes] = await Promise.all([import('../../app/import/coils'), readTableBytes(path)]);
  const { rows, warnings } = readCoils(bytes, path, undefined, mapping);
  return { coils: rows.map((row) => coilSchema.parse(row)), warnings };
}
