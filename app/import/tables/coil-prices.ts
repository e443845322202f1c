// What a kilogram of each coil of a stock list costs.
import { numberAt, valueAt } from './cells';
import type { TableColumn } from './columns';
import type { TableRow } from './grid';
import { readNumbers, type ColumnEntry } from './number-column';
import { amountIn, isWithin, normalUnit, PRICE, splitMultiple, unitSize } from './number-specs';
import type { TableReader } from './table';

/** The unit in which a row gives its mass. */
function massUnit(table: TableReader, row: TableRow): string | undefined {
  const column = table.column('mass');
  const unit = column && (table.entry(row, column)?.number.unit || column.unit);
  return amountIn(unit) === 'mass' ? unit : undefined;
}

const withUnit = ({ row, number }: ColumnEntry, unit: string): ColumnEntry => ({ row, number: { ...number, unit } });

/** A price unit is a unit, such as `t` or `100 kg`, or only how many of the row's unit of mass the price is for. */
function perPriceUnit(table: TableReader, column: TableColumn, entry: ColumnEntry): ColumnEntry {
  const { row, number } = entry;
  const [cell, count] = [valueAt(row, column.perColumn!), numberAt(row, column.perColumn!)];
  if (cell === undefined) return entry;
  if (!count) return number.unit ? entry : withUnit(entry, normalUnit(String(cell)));
  // A price unit is a whole number, so 1.000 is a thousand.
  const factor = Math.max(count.values['.'] ?? 0, count.values[','] ?? 0) || 1;
  const unit = count.unit || number.unit || column.unit || massUnit(table, row);
  if (unit) return withUnit(entry, `/${factor}${splitMultiple(unit)[1].replace(/^\//, '')}`);
  const [point, comma] = [number.values['.'], number.values[',']].map((value) => value && value / factor);
  return { row, number: { ...number, values: { '.': point, ',': comma } } };
}

/** Where rows are weighed in different units, bare prices are for those units, if that makes each a usual one. */
function perRowUnit(table: TableReader, entries: ColumnEntry[]): ColumnEntry[] {
  const own = entries.map((entry) => withUnit(entry, entry.number.unit || `/${massUnit(table, entry.row)}`));
  const usual = own.every(({ number }) =>
    Object.values(number.values).some((value) => isWithin(value * (unitSize(PRICE, number.unit) ?? 0), PRICE.usual)),
  );
  return usual && new Set(own.map(({ number }) => number.unit)).size > 1 ? own : entries;
}

/** `entries` are the prices that the rows give. */
export function readPrices(table: TableReader, column: TableColumn, entries: ColumnEntry[]): Map<TableRow, number> {
  if (column.perColumn === undefined) {
    return readNumbers(table, column, 'price', column.unit ? entries : perRowUnit(table, entries));
  }
  return readNumbers(
    table,
    column,
    'price',
    entries.map((entry) => perPriceUnit(table, column, entry)),
  );
}
