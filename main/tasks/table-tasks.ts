import { same } from '../../app/common/same';
import type { CheckedArgument } from '../../app/desktop/calls';
import type { KnownSheet } from '../../app/desktop/table-calls';
import { readCoils, type DensityOf } from '../../app/import/coils';
import { readOrder, type SheetOfPart } from '../../app/import/order';
import { previewTable } from '../../app/import/tables/preview';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Material } from '../../app/model/inventory';
import { knownDensity } from '../../app/stock/measures';
import { readTableBytes } from '../files/read-table-bytes';
import { readOrderFile } from '../files/read-tables';

let previewed: { path: string; bytes: Uint8Array } | undefined;

/** The very same bytes for as long as the file does not change, so that a workbook is opened only once. */
async function bytesToPreview(path: string): Promise<Uint8Array> {
  const bytes = await readTableBytes(path);
  if (previewed?.path !== path || Buffer.compare(previewed.bytes, bytes) !== 0) previewed = { path, bytes };
  return previewed.bytes;
}

/** Only the preview shows a table's warnings, so a file that has changed since is not taken. */
async function bytesToTake(path: string): Promise<Uint8Array> {
  const bytes = await readTableBytes(path);
  if (previewed?.path !== path) return bytes;
  if (Buffer.compare(previewed.bytes, bytes) !== 0) throw new InputError(msg('preview.changed'));
  return previewed.bytes;
}

function sheetAmong(known: KnownSheet[]): SheetOfPart {
  const byId = new Map(known.map((sheet) => [sheet.id, sheet]));
  return (id) => byId.get(id);
}

const densityAmong =
  (materials: Material[]): DensityOf =>
  (grade) =>
    knownDensity(materials, grade);

export const TABLE_TASKS = {
  async previewTable({ source, kind, materials, known, stocked, ...choices }: CheckedArgument<'previewTable'>) {
    const [input, name] =
      'path' in source ? [await bytesToPreview(source.path), source.path] : [source.text, source.name];
    return previewTable(input, name, kind, {
      ...choices,
      densityOf: densityAmong(materials),
      sheetOf: sheetAmong(known),
      stocked: new Set(stocked),
    });
  },
  readOrderText: ({ text, name, mapping, known }: CheckedArgument<'readOrderText'>) =>
    readOrder(text, name, mapping, sheetAmong(known)).rows,
  async readOrderTable({ path, known, mapping }: CheckedArgument<'readOrderTable'>) {
    const shown = readOrder(await bytesToTake(path), path, mapping, sheetAmong(known)).warnings;
    const { parts, warnings } = await readOrderFile(path, {}, known, mapping);
    return { parts, warnings: warnings.filter((warning) => !shown.some((one) => same(one, warning))) };
  },
  readCoilTable: async ({ path, materials, mapping }: CheckedArgument<'readCoilTable'>) =>
    readCoils(await bytesToTake(path), path, densityAmong(materials), mapping).rows,
};
