// How much is on each coil of a stock list, as the table gives it.
import { msg } from '../../messages/message';
import { continuesMerge, isErrorCell, numberAt, roughValue } from './cells';
import { AMOUNT_FIELDS, type TableColumn } from './columns';
import type { TableRow } from './grid';
import { readNumbers, type ColumnEntry, type CrossCheck } from './number-column';
import { amountIn, COUNT } from './number-specs';
import { columnName, ignoreRemedy } from './remedies';
import type { RowFilter } from './row-filter';
import type { TableReader } from './table';

type AmountField = 'mass' | 'length';

export function amountColumns(table: TableReader): TableColumn[] {
  return AMOUNT_FIELDS.flatMap((field) => table.column(field) ?? []);
}

/** A count of sheets or coils tells nothing of a coil's amount. */
function amountEntry(table: TableReader, row: TableRow, column: TableColumn): ColumnEntry | undefined {
  const entry = table.entry(row, column);
  if (!entry || roughValue(entry.number) < 0) return undefined;
  const { unit } = entry.number;
  return COUNT.units.has(unit) || unit === 'coil' ? undefined : entry;
}

/** A row with no amount that can be read is not an endless coil. */
export function leaveOutUnmeasured(table: TableReader, filter: RowFilter, measured: (row: TableRow) => boolean): void {
  const columns = amountColumns(table);
  if (columns.length === 0 || filter.rows.length === 0) return;
  // One weight across several coils is that of none of them.
  const shared = new Set(
    filter.rows.flatMap((row) =>
      columns.flatMap(({ index }) =>
        continuesMerge(row, index) ? [row.number, row.details![index]!.mergedFrom!.row] : [],
      ),
    ),
  );
  filter.leaveOutAs('sharedAmount', ({ number }) => shared.has(number));
  const lacks = (row: TableRow): boolean =>
    !measured(row) && !columns.some((column) => amountEntry(table, row, column));
  filter.leaveOutAs(
    'formula',
    (row) => lacks(row) && columns.some(({ index }) => row.details?.[index]?.kind === 'uncalculated'),
  );
  filter.leaveOutAs('errorCell', (row) => lacks(row) && columns.some(({ index }) => isErrorCell(row, index)));
  filter.leaveOut(lacks, (rows) => msg('table.warning.noAmount', { rows, columns: columns.map(columnName) }));
  filter.checkAnyLeft(ignoreRemedy('stock', columns[0]));
}

/** A row that stands for several coils is read as one, whose amount may be that of each or of all. */
export function tellOfCounts(table: TableReader, rows: TableRow[]): void {
  const counts = ({ field, chosen, meaning }: TableColumn): boolean =>
    !field && !chosen && (!!meaning.count || (meaning.field === 'amount' && !meaning.doubtful && !meaning.stage));
  for (const column of table.columns.filter(counts)) {
    const several = rows.filter((row) => {
      const number = numberAt(row, column.index);
      return number && roughValue(number) > 1;
    });
    if (several.length === 0) continue;
    table.warn(
      msg('table.warning.severalCoils', { column: columnName(column), rows: several.map(({ number }) => number) }),
    );
  }
}

/** Each row's mass or length. A column may hold both, where its rows name their units. */
export function readAmounts(
  table: TableReader,
  rows: TableRow[],
  field: AmountField,
  check?: CrossCheck,
): Map<TableRow, number> {
  const amounts = new Map<TableRow, number>();
  for (const own of field === 'mass' ? (['length', 'mass'] as const) : (['mass', 'length'] as const)) {
    const column = table.column(own);
    if (!column) continue;
    const entries = rows
      .flatMap((row) => amountEntry(table, row, column) ?? [])
      .filter(({ number }) => (amountIn(number.unit) ?? own) === field);
    for (const [row, value] of readNumbers(table, column, field, entries, check)) amounts.set(row, value);
  }
  return amounts;
}

/** Takes a deducted column off the amounts in its unit, and drops the other amounts, which it outdates. */
export function deduct(
  table: TableReader,
  column: TableColumn,
  rows: TableRow[],
  amounts: Record<AmountField | 'outerDiameter', Map<TableRow, number>>,
): void {
  const field = amountIn(column.unit) ?? (amounts.mass.size > 0 ? 'mass' : 'length');
  const from = table.column(field);
  if (!from)
    throw table.problem(undefined, msg('table.coils.nothingToDeductFrom', { column: columnName(column) }), column);
  const [unit, ...others] = table.findings.units.get(from) ?? [];
  const inUnit = { ...column, unit: column.unit ?? (others.length === 0 ? unit : undefined) };
  for (const [row, used] of readNumbers(table, inUnit, field, table.entries(rows, column))) {
    const whole = amounts[field].get(row);
    if (used === 0) continue;
    if (whole === undefined)
      throw table.problem(row, msg('table.coils.nothingToDeductFrom', { column: columnName(column) }), column);
    for (const other of Object.values(amounts)) other.delete(row);
    amounts[field].set(row, Math.max(0, whole - used));
  }
  table.noteUnits(column, table.findings.units.get(inUnit) ?? []);
  table.warn(msg('table.warning.deducted', { column: columnName(column), other: columnName(from) }));
}
