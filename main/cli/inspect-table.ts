// `inspect --as`: how an order or a stock list is read.
import { MILLIMETRES_IN } from '../../app/common/units';
import {
  fieldLabel,
  columnKey,
  TABLE_FIELDS,
  type SavedMapping,
  type TableField,
  type TableKind,
} from '../../app/import/tables/mapping';
import type { TablePreview } from '../../app/import/tables/preview-types';
import type { CoilRow, OrderRow } from '../../app/import/types';
import { figure } from '../../app/messages/formats';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { gradeOf } from '../../app/model/grades';
import { saveMapping } from '../files/mapping-file';
import { readTableBytes } from '../files/read-table-bytes';
import { say, sayInJson, t } from './language';
import { mappingOf, type TableFlags } from './table-flags';
import { print, tableText, warn } from './terminal';

export interface InspectTableFlags extends TableFlags {
  json?: boolean;
}

type RowFacts = Record<string, string | number | boolean | number[] | undefined>;

const MAX_PRINTED_ROWS = 20;
/** The units in which the text form shows a row's figures, and their size. */
const PRINTED_UNITS: Record<string, [unit: string, size: number] | undefined> = {
  thickness: ['mm', 1],
  width: ['mm', 1],
  length: ['m', MILLIMETRES_IN.m],
  mass: ['kg', 1],
  outerDiameter: ['mm', 1],
  innerDiameter: ['mm', 1],
  price: ['/kg', 1],
  density: ['kg/m3', 1],
};

function factsOf(read: OrderRow | CoilRow): RowFacts {
  if ('width' in read)
    return {
      ...read,
      lengthGiven: undefined,
      unnumbered: undefined,
      density: read.density ?? gradeOf(read.material)?.density,
    };
  const { row, id, ...rest } = read;
  return { row, part: id, ...rest };
}

/** The name that `--column` takes, and the reader's word for it where that is another. */
function fieldText(kind: TableKind, field: TableField): string {
  const label = say(fieldLabel(kind, field));
  return label.replace(/ /g, '').toLowerCase() === field.toLowerCase() ? field : `${field} (${label})`;
}

function columnsText({ kind, columns, rows }: TablePreview): string {
  const first = rows.find(({ read }) => read) ?? rows.at(0);
  return tableText('rllll', [
    ['#', t('cli.tables.column'), t('cli.tables.readAs'), t('cli.tables.unit'), t('cli.tables.firstValue')],
    ...columns.map(({ title, field, unit, asked }, i) => [
      String(i + 1),
      title,
      field ? fieldText(kind, field) : t(asked ? 'cli.tables.asked' : 'cli.tables.notRead'),
      unit ?? (asked && field ? t('cli.tables.asked') : ''),
      first?.cells[i] ?? '',
    ]),
  ]);
}

function rowsText(kind: TableKind, rows: RowFacts[]): string {
  const shown = rows.slice(0, MAX_PRINTED_ROWS);
  const printed = ['row', 'part', ...TABLE_FIELDS[kind]];
  const fields = [...new Set(shown.flatMap(Object.keys))].filter(
    (field) => printed.includes(field) && shown.some((row) => row[field] !== undefined),
  );
  const heading = (field: string): string => {
    if (field === 'row') return t('cli.tables.row');
    const label = say(fieldLabel(kind, field === 'part' ? 'id' : (field as TableField)));
    return PRINTED_UNITS[field] ? `${label} (${PRINTED_UNITS[field][0]})` : label;
  };
  const cell = (value: RowFacts[string], field: string): string =>
    typeof value === 'number' ? figure(value / (PRINTED_UNITS[field]?.[1] ?? 1)) : [value ?? []].flat().join(' ');
  const alignment = fields.map((field) => (shown.some((row) => typeof row[field] === 'number') ? 'r' : 'l')).join('');
  const table = tableText(alignment, [
    fields.map(heading),
    ...shown.map((row) => fields.map((field) => cell(row[field], field))),
  ]);
  return rows.length > shown.length ? `${table}\n${t('cli.tables.more', { n: rows.length - shown.length })}` : table;
}

function previewText(file: string, preview: TablePreview, rows: RowFacts[]): string {
  const { sheet, headerRow: row } = preview;
  const place = sheet === undefined ? file : msg('cli.tables.sheet', { file, sheet });
  const title = row > 0 ? t('cli.tables.title', { place, row }) : t('cli.tables.titleWithoutHeader', { place });
  return [title, columnsText(preview), ...(rows.length > 0 ? [rowsText(preview.kind, rows)] : [])].join('\n\n');
}

/** A column that was chosen by its place is kept under its header, so that it may move. */
function toSave({ kind, columns, mapping }: TablePreview): SavedMapping {
  const keyOf = (column: string): string => columns.find((_, i) => columnKey(column) === `#${i + 1}`)?.key ?? column;
  const choices = mapping.columns?.map((choice) => ({ ...choice, column: keyOf(choice.column) }));
  return { kind, headers: columns.map(({ key }) => key), mapping: { ...mapping, columns: choices } };
}

/** The text form shows the columns of a table that is refused too, since they are what the user must judge. */
export async function inspectTableFile(path: string, kind: TableKind, flags: InspectTableFlags): Promise<void> {
  const [{ inspectTable }, bytes] = await Promise.all([
    import('../../app/import/tables/preview'),
    readTableBytes(path),
  ]);
  const { preview, rows: read } = inspectTable(bytes, path, kind, { mapping: await mappingOf(flags, kind, path) });
  const { sheet, headerRow, problem, warnings } = preview;
  const rows = read.map(factsOf);
  if (!flags.json) {
    if (preview.columns.length > 0) print(previewText(path, preview, rows));
    warnings.forEach(warn);
  } else if (!problem) {
    const columns = preview.columns.map(({ title, field, unit }) => ({ title, field, unit }));
    process.stdout.write(
      `${JSON.stringify({ file: path, rows, warnings: warnings.map(sayInJson), sheet, headerRow, columns })}\n`,
    );
  }
  if (problem) throw new InputError(problem);
  if (flags.saveMapping !== undefined) await saveMapping(flags.saveMapping, toSave(preview));
}
