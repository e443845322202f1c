import { same } from '../../app/common/same';
import type { CheckedArgument } from '../../app/desktop/calls';
import type { KnownSheet } from '../../app/desktop/table-calls';
import { readCoils, type DensityOf } from '../../app/import/coils';
import { readOrder, type SheetOfPart } from '../../app/import/order';
import { previewTable } from '../../app/import/tables/preview';
import type { Material } from '../../app/model/inventory';
import { knownDensity } from '../../app/stock/measures';
import { readTableBytes } from '../files/read-table-bytes';
import { readOrderFile } from '../files/read-tables';

let previewed: Uint8Array | undefined;

/** The very same bytes for as long as the file does not change, so that a workbook is opened only once. */
async function previewedBytes(path: string): Promise<Uint8Array> {
  const bytes = await readTableBytes(path);
  if (!previewed || Buffer.compare(previewed, bytes) !== 0) previewed = bytes;
  return previewed;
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
  async previewTable({ source, kind, materials, known, ...choices }: CheckedArgument<'previewTable'>) {
    const [input, name] =
      'path' in source ? [await previewedBytes(source.path), source.path] : [source.text, source.name];
    return previewTable(input, name, kind, {
      ...choices,
      densityOf: densityAmong(materials),
      sheetOf: sheetAmong(known),
    });
  },
  readOrderText: ({ text, name, mapping, known }: CheckedArgument<'readOrderText'>) =>
    readOrder(text, name, mapping, sheetAmong(known)).rows,
  async readOrderTable({ path, known, mapping }: CheckedArgument<'readOrderTable'>) {
    const { parts, warnings } = await readOrderFile(path, {}, known, mapping);
    const shown = readOrder(await previewedBytes(path), path, mapping, sheetAmong(known)).warnings;
    return { parts, warnings: warnings.filter((warning) => !shown.some((one) => same(one, warning))) };
  },
  readCoilTable: async ({ path, materials, mapping }: CheckedArgument<'readCoilTable'>) =>
    readCoils(await previewedBytes(path), path, densityAmong(materials), mapping).rows,
};
