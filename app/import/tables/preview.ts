import { same } from '../../common/same';
import { msg } from '../../messages/message';
import { coilNumberKey, spellingAmong } from '../../model/coil-number';
import { InputError } from '../../model/errors';
import type { InputSource } from '../../model/parse-with';
import { coilsIn, type DensityOf } from '../coils';
import { orderIn, type SheetOfPart } from '../order';
import type { CoilRow, OrderRow } from '../types';
import { shownText } from './cells';
import type { TableColumn } from './columns';
import { layoutsOf, type ColumnHeader } from './layout';
import { sameHeaders, type SavedMapping, type TableKind, type TableMapping } from './mapping';
import { COUNT, LENGTH, MASS, NUMBER_SPECS, THICKNESS } from './number-specs';
import type { PreviewColumn, TablePreview } from './preview-types';
import { unitForAllSets } from './questions';
import { chosenGrids, openTable, TableReader, type TableFile } from './table';

const PREVIEW_ROWS = 8;

export interface PreviewOptions {
  mapping?: TableMapping;
  /** Without a mapping, the one of these that was saved for the table's headers is used. */
  saved?: readonly SavedMapping[];
  densityOf?: DensityOf;
  sheetOf?: SheetOfPart;
  /** The coils in stock, where the list is to go into stock. */
  stocked?: ReadonlySet<string>;
}

/** The saved mapping under which the file shows the headers that it was saved for. The header may have moved. */
function savedMappingIn(file: TableFile, kind: TableKind, saved: readonly SavedMapping[]): TableMapping | undefined {
  const shows = (headers: string[], mapping: TableMapping): boolean => {
    try {
      const has = (columns: ColumnHeader[] = []): boolean =>
        sameHeaders(
          headers,
          columns.map(({ key }) => key),
        );
      // The header alone rules out most, without a pass over every cell.
      return (
        has(layoutsOf(chosenGrids(file, mapping), kind, mapping)[0]?.columns) &&
        has(new TableReader(file, kind, mapping).columns)
      );
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  for (const { headers, mapping } of saved.filter((one) => one.kind === kind)) {
    const { sheet, headerRow, ...anywhere } = mapping;
    const tried = sheet === undefined && headerRow === undefined ? [mapping] : [mapping, anywhere];
    const found = tried.find((one) => shows(headers, one));
    if (found) return found;
  }
  return undefined;
}

export function savedMappingFor(
  input: Uint8Array | string,
  source: InputSource,
  kind: TableKind,
  saved: readonly SavedMapping[],
): TableMapping | undefined {
  return savedMappingIn(openTable(input, source), kind, saved);
}

function unitChoices({ field, meaning }: TableColumn, { kind, layout }: TableReader): string[] {
  const forAll = field === 'quantity' && meaning.variant === 'each' && unitForAllSets(layout.preamble);
  if (forAll) return [...COUNT.choices, forAll];
  if (field === 'size') return THICKNESS.choices;
  if (field === 'deducted') return kind === 'order' ? COUNT.choices : [...MASS.choices, ...LENGTH.choices];
  return (field && NUMBER_SPECS[field]?.choices) ?? [];
}

function previewColumn(table: TableReader, column: TableColumn): PreviewColumn {
  const { findings } = table;
  const { key, title, field } = column;
  const [choices, used] = [unitChoices(column, table), findings.units.get(column)];
  const found = used ? (used.length === 1 ? used[0] : undefined) : column.unit;
  const unit = choices.length > 0 ? (column.chosenUnit ?? found) : undefined;
  const units = unit && used && !choices.includes(unit) ? [...choices, unit] : choices;
  return {
    key,
    title,
    field,
    unit,
    units,
    asked: findings.asked === column,
    undecided: findings.undecided.has(column),
  };
}

function described(table: TableReader, read: (OrderRow | CoilRow)[]): Partial<TablePreview> {
  const { layout, columns, findings, warnings } = table;
  const data = new Set(table.rows.map(({ number }) => number));
  return {
    sheet: layout.grid.sheet,
    headerRow: layout.header[0]?.number ?? 0,
    decimalMark: table.mapping.decimalMark ?? findings.mark ?? table.mark,
    columns: columns.map((column) => previewColumn(table, column)),
    rows: layout.body
      .filter(({ number }, i) => i < PREVIEW_ROWS || number === findings.askedRow)
      .map((row) => {
        const { number } = row;
        const own = findings.orderRows.get(number) ?? read.find((one) => one.row === number);
        const skipped = !own && (read.length > 0 || !data.has(number) || findings.leftOut.has(number));
        return { number, cells: columns.map(({ index }) => shownText(row, index)), read: own, skipped };
      }),
    count: read.length,
    unknownGrades: findings.unknownGrades,
    hasBlanks: findings.hasBlanks,
    warnings,
  };
}

/** Refuses two rows that spell one coil's number in two ways. */
function checkSpellings(table: TableReader, coils: CoilRow[], keyOf: (id: string) => string): void {
  const rowOf = new Map<string, number>();
  for (const { id, row } of coils.filter(({ unnumbered }) => !unnumbered)) {
    const earlier = rowOf.get(keyOf(id));
    if (earlier !== undefined) throw table.problem({ number: row }, msg('table.coils.repeated', { id, row: earlier }));
    rowOf.set(keyOf(id), row);
  }
}

/** Unlike a job, the stock has no coil of unlimited length or of any thickness. One that is in stock keeps its own. */
function checkForStock(table: TableReader, coils: CoilRow[], stocked: ReadonlySet<string>): void {
  const unlimited = msg('file.at', { place: table.source, problem: msg('table.warning.endless') });
  const at = table.warnings.findIndex((warning) => same(warning, unlimited));
  if (at >= 0) table.warnings.splice(at, 1);
  const inStock = spellingAmong(stocked);
  checkSpellings(table, coils, (id) => inStock(id) ?? coilNumberKey(id));
  const coil = coils.find(
    ({ id, unnumbered, thickness, length }) => (unnumbered || !inStock(id)) && (!thickness || length === undefined),
  );
  if (!coil) return;
  const problem = msg(coil.thickness ? 'preview.needsAmount' : 'preview.needsThickness', { id: coil.id });
  throw table.problem({ number: coil.row }, problem);
}

/** The preview, and all the rows. There are none where the table cannot be read. */
export function inspectTable(
  input: Uint8Array | string,
  source: InputSource,
  kind: TableKind,
  { mapping, saved = [], densityOf, sheetOf, stocked }: PreviewOptions = {},
): { preview: TablePreview; rows: (OrderRow | CoilRow)[] } {
  const preview: TablePreview = {
    kind,
    mapping: mapping ?? {},
    sheets: [],
    headerRow: mapping?.headerRow ?? 0,
    columns: [],
    rows: [],
    count: 0,
    unknownGrades: [],
    hasBlanks: false,
    warnings: [],
  };
  let table: TableReader | undefined;
  let rows: (OrderRow | CoilRow)[] = [];
  try {
    const file = openTable(input, source);
    preview.sheets = file.grids.flatMap(({ sheet }) => sheet ?? []);
    preview.mapping = mapping ?? savedMappingIn(file, kind, saved) ?? {};
    table = new TableReader(file, kind, preview.mapping);
    ({ rows } = kind === 'order' ? orderIn(table, sheetOf) : coilsIn(table, densityOf));
    if (kind === 'stock' && stocked) checkForStock(table, rows as CoilRow[], stocked);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.problem = error.reason;
  }
  return { preview: { ...preview, ...(table && described(table, rows)) }, rows };
}

/** How a table would be read. A bad table gives a preview with a `problem`, and no error. */
export function previewTable(
  input: Uint8Array | string,
  source: InputSource,
  kind: TableKind,
  options?: PreviewOptions,
): TablePreview {
  return inspectTable(input, source, kind, options).preview;
}
