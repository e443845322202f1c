import type { Message } from '../../messages/message';
import type { CellGrid, TableCell, TableRow } from './grid';
import { columnsOf, type ColumnSpec, type TableColumn } from './header';
import { normalUnit } from './number-specs';
import { plain, withoutCurrency } from './numbers';

/** Rows of titles and notes that may stand above the header. */
const MAX_PREAMBLE_ROWS = 40;

export interface TableSpec<Field extends string> {
  columns: Record<Field, ColumnSpec>;
  /** The header has at least one field of each list. */
  needs: Field[][];
  /** Says so to the user. */
  needsText: Message;
  /** Fields whose absence lets a part go on any coil. */
  matchesAny: Field[];
  /** The columns of text that has no header, if such can be told. */
  headless?: (rows: TableRow[]) => { field: Field; name: Message }[] | undefined;
  /** Settles headers whose meaning depends on the others. */
  retitle?: (titles: TableCell[]) => TableCell[];
}

/** Where a table's header and columns are. */
export interface TableLayout<Field> {
  grid: CellGrid;
  columns: Map<Field, TableColumn>;
  /** The index of the header's row; −1 without one. */
  header: number;
}

/** The row that names most of the known columns, if any names those needed. */
export function layoutOf<Field extends string>(grid: CellGrid, spec: TableSpec<Field>): TableLayout<Field> | undefined {
  let best: TableLayout<Field> | undefined;
  for (const [header, row] of grid.rows.slice(0, MAX_PREAMBLE_ROWS).entries()) {
    const columns = columnsOf(spec.retitle?.(row.cells) ?? row.cells, spec.columns);
    const complete = spec.needs.every((fields) => fields.some((field) => columns.has(field)));
    if (complete && columns.size > (best?.columns.size ?? 0)) best = { grid, columns, header };
  }
  const fields = !best && grid.sheet === undefined && grid.rows.length > 0 ? spec.headless?.(grid.rows) : undefined;
  return fields
    ? { grid, header: -1, columns: new Map(fields.map(({ field, name }, index) => [field, { index, name, rank: 0 }])) }
    : best;
}

/** Whether the row under the header holds only units. If so, they become those of their columns. */
export function takeUnits<Field extends string>(
  row: TableRow | undefined,
  columns: Map<Field, TableColumn>,
  spec: TableSpec<Field>,
): boolean {
  const units = [...columns].flatMap(([field, column]) => {
    const unit = normalUnit(withoutCurrency(plain(String(row?.cells[column.index] ?? ''))).replace(/[()[\]]/g, ''));
    return /^-?$/.test(unit) ? [] : [{ column, unit, known: spec.columns[field].numeric?.units.has(unit) }];
  });
  if (units.length === 0 || !units.every(({ known }) => known)) return false;
  for (const { column, unit } of units) column.unit = unit;
  return true;
}
