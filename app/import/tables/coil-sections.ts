// The thickness and width of each coil of a stock list, from their own columns or from a size.
import { MILLIMETRES_IN } from '../../common/units';
import { msg } from '../../messages/message';
import { roughValue, valueAt } from './cells';
import type { TableRow } from './grid';
import { readNumbers } from './number-column';
import { LENGTH } from './number-specs';
import { columnName, fieldRemedy, withRemedies } from './remedies';
import type { RowFilter } from './row-filter';
import { coilSize, type WrittenSize } from './sizes';
import type { TableReader } from './table';
import { folded } from './title-words';

/** Millimetres. Nothing longer is handled flat. */
export const MAX_SHEET_LENGTH = 15_000;
/** The share by which a measured thickness or width may differ from the size, which is nominal. */
const MAX_DEVIATION = 0.2;

const COIL_MARK = /^(c|coil|卷)$/;
const FLAT_FORM = /^(sheets?|plates?|blanks?|tubes?|bars?|tafel|tafeln|zuschnitt|platine|平板|开平板|板|板材|板料)$/;

export class CoilSections {
  private readonly sizes: Map<TableRow, WrittenSize>;

  constructor(private readonly table: TableReader) {
    const textOf = (row: TableRow): string => table.text(row, 'size') ?? '';
    const mark = table.mapping.decimalMark ?? table.mark;
    const parsed = new Map([...new Set(table.rows.map(textOf))].map((text) => [text, coilSize(text, mark)]));
    this.sizes = new Map(table.rows.map((row) => [row, parsed.get(textOf(row))!]));
  }

  /** A size's third figure in millimetres, where it is too long for a sheet. */
  lengthInSize(row: TableRow): number | undefined {
    const { length } = this.sizes.get(row)!;
    const factor = length && LENGTH.units.get(length.unit);
    const figures = length && Object.values(length.values).filter((value) => value !== undefined);
    const millimetres = factor && Math.max(...figures!) * factor;
    return millimetres && millimetres > MAX_SHEET_LENGTH ? millimetres : undefined;
  }

  has(row: TableRow, field: 'thickness' | 'width'): boolean {
    const column = this.table.column(field);
    const entry = column && this.table.entry(row, column);
    // Programs write 0 for a figure that nobody entered.
    const filled = column && valueAt(row, column.index) !== undefined && (!entry || roughValue(entry.number) !== 0);
    return filled || this.sizes.get(row)![field] !== undefined;
  }

  /** Sheets have a length in their size, or a figure for a length where the coils have a C. */
  leaveOutSheets(filter: RowFilter): void {
    const { table } = this;
    const column = table.column('length');
    const marked = column?.texts.some((text) => COIL_MARK.test(folded(text)));
    filter.leaveOutAs('sheet', (row) => {
      const { length } = this.sizes.get(row)!;
      if (length && roughValue(length) > 0 && this.lengthInSize(row) === undefined) return true;
      const number = marked ? table.entry(row, column!)?.number : undefined;
      const factor = LENGTH.units.get(number?.unit || (column?.unit ?? '')) ?? MILLIMETRES_IN.mm;
      if (number && roughValue(number) > 0 && roughValue(number) * factor <= MAX_SHEET_LENGTH) return true;
      return FLAT_FORM.test(folded(table.text(row, 'form') ?? ''));
    });
  }

  /** In millimetres. A column of its own goes before the size, which must not contradict it. */
  read(rows: TableRow[], field: 'thickness' | 'width'): Map<TableRow, number> {
    const { table } = this;
    const [column, size] = [table.column(field), table.column('size')];
    const entries = column ? table.entries(rows, column).filter(({ number }) => roughValue(number) !== 0) : [];
    const own = column ? readNumbers(table, column, field, entries) : new Map<TableRow, number>();
    if (!size) return own;
    const figures = new Map(entries.map(({ row, number }) => [row, roughValue(number)]));
    const differing: number[] = [];
    const inSize = rows.flatMap((row) => {
      const { [field]: number, width } = this.sizes.get(row)!;
      const figure = figures.get(row);
      if (!number || figure === undefined) return number ? { row, number } : [];
      const near = (value = NaN): boolean =>
        [figure, own.get(row)!].some((one) => Math.abs(value - one) <= MAX_DEVIATION * one);
      // Gauges and converted figures cannot be compared as they stand.
      const comparable =
        width && !column!.meaning.gauge && (number.unit === '' || number.unit === 'mm') && roughValue(number) > 0;
      if (comparable && !near(number.values['.']) && !near(number.values[','])) differing.push(row.number);
      return [];
    });
    if (differing.length > 0) {
      const problem = msg('table.coils.contradiction', {
        column: columnName(column!),
        other: columnName(size),
        rows: differing,
      });
      // A slit coil often keeps the size of the coil that it came from.
      if (field === 'width' || column!.chosen) table.warn(problem);
      else
        throw table.problem(
          { number: differing[0] },
          withRemedies(problem, fieldRemedy('stock', column!, [field])),
          column,
        );
    }
    // A size in gauges has its width in inches.
    const gauged = field === 'width' && /^(ga|mil)/.test(size.unit ?? '');
    const view = gauged ? { ...size, unit: 'in', chosenUnit: undefined } : size;
    return new Map([...readNumbers(table, view, field, inSize), ...own]);
  }
}
