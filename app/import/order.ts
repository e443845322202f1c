import { sum } from '../common/lists';
import { withoutUndefined } from '../common/records';
import { quoted } from '../messages/formats';
import { msg } from '../messages/message';
import { materialKey, type Sheet } from '../model/coil';
import type { InputSource } from '../model/parse-with';
import { continuesMerge, isErrorCell, roughValue, shownText, valueAt } from './tables/cells';
import { isHeaded, type TableColumn } from './tables/columns';
import type { TableCell, TableRow } from './tables/grid';
import type { TableField, TableMapping } from './tables/mapping';
import { readNumbers, type ColumnEntry } from './tables/number-column';
import { COUNT, isWithin, THICKNESS } from './tables/number-specs';
import { plain } from './tables/numbers';
import { columnName, ignoreRemedy, withRemedies } from './tables/remedies';
import { RowFilter } from './tables/row-filter';
import { partThickness } from './tables/sizes';
import { openTable, TableReader } from './tables/table';
import { checkTable } from './tables/table-checks';
import type { OrderRow, Table } from './types';

/** What is known of a part from elsewhere, so that its row may leave it blank. */
export type SheetOfPart = (id: string) => Sheet | undefined;

/** Degrees. Two angles with only a comma between them are a list if both are multiples of this. */
const COMMON_ANGLE_STEP = 15;
const FULL_TURN = 360;

function mirrorOf(table: TableReader, row: TableRow): boolean | undefined {
  const text = table.text(row, 'mirror');
  if (text === undefined) return undefined;
  if (/^(y|yes|true|1|x|✓|√|是|允许|可|可以|j|ja|wahr)$/.test(plain(text))) return true;
  if (/^(n|no|false|0|否|不允许|不可|不|nein|falsch)$/.test(plain(text))) return false;
  const column = table.column('mirror')!;
  throw table.problem(row, withRemedies(msg('table.order.badMirror', { text }), ignoreRemedy('order', column)), column);
}

function rotationsOf(table: TableReader, row: TableRow): OrderRow['rotations'] {
  const [text, column] = [table.text(row, 'rotations'), table.column('rotations')!];
  if (text === undefined) return undefined;
  if (/^(any|free|all|beliebig|frei|任意|自由|不限)$/.test(plain(text))) return 'any';
  const { decimalMark } = table.mapping;
  const list = plain(text).replace(/°|deg|度/g, ' ');
  const words = (decimalMark === ',' ? list.replace(/(\d),(\d{1,2})(?![\d,])/g, '$1.$2') : list)
    .split(/[\s,;/|、]+/)
    .filter(Boolean);
  const angles = words.map(Number);
  // The comma in 22,5 may be a decimal mark, and a spreadsheet makes the number 0.18 of the list 0,180.
  const commaInDoubt =
    !decimalMark &&
    /(?<![\d,.])\d+,\d+(?![\d,.])/.test(list) &&
    angles.some((angle) => angle % COMMON_ANGLE_STEP !== 0);
  const mangled = typeof row.cells[column.index] === 'number' && !Number.isInteger(2 * angles[0]);
  if (angles.length > 0 && !commaInDoubt && !mangled && angles.every((angle) => Math.abs(angle) <= FULL_TURN))
    return angles;
  const remedy = commaInDoubt ? msg('table.remedy.mark', { kind: 'order' }) : ignoreRemedy('order', column);
  throw table.problem(row, withRemedies(msg('table.order.badAngles', { text }), remedy), column);
}

function idOf(table: TableReader, row: TableRow): string | undefined {
  return table.text(row, 'id') ?? (table.text(row, 'file')?.replace(/^.*[\\/]|\.(dxf|dwg|svg)$/gi, '') || undefined);
}

/** A quantity that is merged over the rows of one part, such as its operations, counts once. */
function dropMergedRepeats(table: TableReader, filter: RowFilter): void {
  const { index } = table.column('quantity')!;
  const id = table.column('id');
  const shared: number[] = [];
  filter.rows = filter.rows.filter((row, i, rows) => {
    const above = rows[i - 1];
    if (id && continuesMerge(row, id.index) && (row.cells[index] ?? '') === '' && !row.details?.[index]?.kind)
      return false;
    if (!continuesMerge(row, index) || !above) return true;
    const other = idOf(table, row) !== undefined && idOf(table, row) !== idOf(table, above);
    if (other) shared.push(row.number);
    return other;
  });
  if (shared.length > 0) table.warn(msg('table.warning.sharedQuantity', { rows: shared }));
}

/** A list of operations repeats a part's quantity for each. An operation that comes again begins another order. */
function leaveOutOperations(table: TableReader, filter: RowFilter, quantities: Map<TableRow, number>): void {
  const column = table.columns.find((one) => !one.field && !one.chosen && isHeaded(one, 'operation'));
  if (!column) return;
  const seen = new Set<TableCell | undefined>();
  const repeats = new Set(
    filter.rows.filter((row, i, rows) => {
      const [above, operation] = [rows[i - 1], valueAt(row, column.index)];
      const same = above && idOf(table, above) === idOf(table, row) && quantities.get(above) === quantities.get(row);
      const goesOn = same && operation !== undefined && !seen.has(operation);
      if (!goesOn) seen.clear();
      seen.add(operation);
      return goesOn;
    }),
  );
  filter.leaveOut(
    (row) => repeats.has(row),
    (rows) =>
      withRemedies(
        msg('table.warning.operations', { rows, column: columnName(column) }),
        ignoreRemedy('order', column),
      ),
  );
}

function requireQuantities(table: TableReader, filter: RowFilter): void {
  for (const column of [table.column('quantity'), table.column('sets')].filter((one) => one !== undefined)) {
    const { index } = column;
    filter.require(
      (row) => valueAt(row, index) === undefined,
      (row) => {
        const cell = msg('table.cell', { value: shownText(row, index), column: columnName(column) });
        if (isErrorCell(row, index)) return msg('table.order.errorCell', { cell });
        const uncalculated = row.details?.[index]?.kind === 'uncalculated';
        return msg(uncalculated ? 'table.order.formula' : 'table.order.noQuantity', { id: idOf(table, row)! });
      },
      column,
    );
  }
}

/** What is still to be made of each row. */
function quantitiesOf(table: TableReader, rows: TableRow[]): Map<TableRow, number> {
  const column = table.column('quantity')!;
  const counts = (own: TableColumn): Map<TableRow, number> =>
    readNumbers(table, own, 'quantity', table.entries(rows, own));
  const applied = (field: TableField, warning: 'multiplied' | 'deducted'): Map<TableRow, number>[] =>
    table.columns
      .filter((own) => own.field === field)
      .map((own) => {
        table.warn(msg(`table.warning.${warning}`, { column: columnName(own), other: columnName(column) }));
        return counts(own);
      });
  const [each, sets, deducted] = [counts(column), applied('sets', 'multiplied').at(0), applied('deducted', 'deducted')];
  return new Map(
    rows.map((row) => {
      const quantity = each.get(row)! * (sets?.get(row) ?? 1) - sum(deducted, (own) => own.get(row) ?? 0);
      if (isWithin(quantity, COUNT.possible)) return [row, quantity];
      const cell = msg('table.cell', { value: String(quantity), column: columnName(column) });
      throw table.problem(row, msg('table.count.implausible', { cell }), column);
    }),
  );
}

/** Each row's thickness, from its own column or else from a size. Rows without one are asked about. */
function thicknessesOf(table: TableReader, filter: RowFilter, sheetOf?: SheetOfPart): Map<TableRow, number> {
  const column = table.column('thickness') ?? table.column('size');
  if (!column) return new Map();
  const inSize = (row: TableRow): ColumnEntry[] => {
    const number = partThickness(table.text(row, 'size') ?? '');
    return number ? [{ row, number }] : [];
  };
  const written = column.field === 'size' ? filter.rows.flatMap(inSize) : table.entries(filter.rows, column);
  const entries = written.filter(({ number }) => roughValue(number) !== 0);
  const given = new Set(entries.map(({ row }) => row));
  filter.requireSheet(column, (row) => given.has(row) || sheetOf?.(idOf(table, row)!)?.thickness !== undefined);
  if (column.field === 'size') table.warn(msg('table.warning.thicknessFromSize', { column: columnName(column) }));
  return readNumbers(table, column, 'thickness', entries);
}

/** Rows of one part are added up. */
function addedUp(table: TableReader, rows: OrderRow[]): OrderRow[] {
  const byId = new Map<string, OrderRow>();
  const details = ({ file, material, thickness, rotations, mirror }: OrderRow): string =>
    JSON.stringify([file, material && materialKey(material), thickness, rotations, mirror]);
  const repeated = new Set<string>();
  for (const own of rows) {
    table.findings.orderRows.set(own.row, own);
    const first = byId.get(own.id);
    if (!first) byId.set(own.id, { ...own });
    else if (details(first) === details(own)) {
      first.quantity += own.quantity;
      repeated.add(quoted(own.id));
    } else throw table.problem({ number: own.row }, msg('table.order.conflict', { id: own.id, row: first.row }));
  }
  if (repeated.size > 0) table.warn(msg('table.warning.addedUp', { ids: [...repeated] }));
  return [...byId.values()];
}

export function orderIn(table: TableReader, sheetOf?: SheetOfPart): Table<OrderRow> {
  checkTable(table);
  const filter = new RowFilter(table);
  dropMergedRepeats(table, filter);
  filter.leaveOutClosed();
  filter.require(
    (row) => !idOf(table, row),
    () => msg('table.order.noName'),
    table.column('id'),
  );
  requireQuantities(table, filter);
  const quantities = quantitiesOf(table, filter.rows);
  leaveOutOperations(table, filter, quantities);
  filter.leaveOutAs('nothingToMake', (row) => quantities.get(row)! <= 0);
  filter.requireSheet(
    table.column('material'),
    (row) => (table.text(row, 'material') ?? sheetOf?.(idOf(table, row)!)?.material) !== undefined,
  );
  const thicknesses = thicknessesOf(table, filter, sheetOf);
  filter.checkAnyLeft();
  const rows = filter.rows.map((row) =>
    withoutUndefined({
      row: row.number,
      id: idOf(table, row)!,
      quantity: quantities.get(row)!,
      file: table.text(row, 'file'),
      material: table.text(row, 'material'),
      thickness: thicknesses.get(row),
      rotations: rotationsOf(table, row),
      mirror: mirrorOf(table, row),
    }),
  );
  const unusual = rows.filter(({ thickness }) => thickness && !isWithin(thickness, THICKNESS.usual));
  if (unusual.length > 0) table.warn(msg('table.warning.unusual', { rows: unusual.map(({ row }) => row) }));
  return { rows: addedUp(table, rows), warnings: table.warnings };
}

/** An order from a CSV file, a workbook or pasted text. */
export function readOrder(
  input: Uint8Array | string,
  source: InputSource,
  mapping?: TableMapping,
  sheetOf?: SheetOfPart,
): Table<OrderRow> {
  return orderIn(new TableReader(openTable(input, source), 'order', mapping), sheetOf);
}
