// Writes out what people abbreviate in a table: ditto marks, and thicknesses in tenths.
import { isDitto, isEmptyCell } from './cells';
import type { TableColumn } from './columns';
import type { TableRow } from './grid';
import type { TableField, TableMapping } from './mapping';

const SHEET_FIELDS: TableField[] = ['material', 'thickness', 'size'];
const SHARED_FIELDS: TableField[] = [...SHEET_FIELDS, 'width', 'price', 'heat', 'location', 'rotations', 'mirror'];
/** 15/10 is 1.5 mm in France and Italy. */
const TENTHS = /^(\d{1,3}) ?\/ ?10 ?(e|[eè]me)?$/;

export function writtenOut(rows: TableRow[], columns: TableColumn[], { blanks }: TableMapping): TableRow[] {
  const result = [...rows];
  for (const { index, field } of columns) {
    if (!field || !SHARED_FIELDS.includes(field)) continue;
    const fills = blanks === 'above' && SHEET_FIELDS.includes(field);
    result.forEach((row, i) => {
      const tenths = field === 'thickness' && TENTHS.exec(String(row.cells[index]));
      const repeats = i > 0 && (isDitto(row.cells[index]) || (fills && isEmptyCell(row, index)));
      if (!tenths && !(repeats && !isEmptyCell(result[i - 1], index))) return;
      const [cells, details] = [[...row.cells], [...(row.details ?? [])]];
      cells[index] = tenths ? Number(tenths[1]) / 10 : result[i - 1].cells[index];
      details[index] = tenths ? undefined : result[i - 1].details?.[index];
      result[i] = { ...row, cells: Array.from(cells, (cell) => cell ?? ''), details };
    });
  }
  return result;
}
