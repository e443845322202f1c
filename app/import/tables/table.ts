import { same } from '../../common/same';
import { quoted } from '../../messages/formats';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { InputSource } from '../../model/parse-with';
import { MAX_TABLE_ROWS } from '../limits';
import { gridsOf, type CellGrid, type TableCell, type TableRow } from './grid';
import type { TableColumn } from './header';
import { layoutOf, takeUnits, type TableLayout, type TableSpec } from './layout';
import type { TableMapping } from './mapping';
import { normalUnit, type NumberSpec } from './number-specs';
import { decimalMarkOf, parseNumber, plain, type DecimalMark, type WrittenNumber } from './numbers';

/** With its unit stated, a value may be this many times the usual largest. */
const STATED_UNIT_LEEWAY = 10;
/** Significant digits kept after converting a unit, so that 0.1 m is exactly 100 mm. */
const CONVERTED_DIGITS = 12;
const MAX_LISTED_COLUMNS = 10;

const NOTHING = /^(-+|\/|n\/?a|null|none|无)$/;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|合 ?计|总 ?计|小 ?计) ?:?$/;

/** Each plausible value that the written numbers give, in the `stated` unit or else in each usual one. */
function plausibleReadings(
  numbers: number[],
  stated: string | undefined,
  numeric: NumberSpec,
): { written: number; unit: string; value: number }[] {
  const { units, bare, range, whole } = numeric;
  // Where the range only serves to tell the unit, a stated unit lifts it: next to nothing may remain of a coil.
  const [min, max] = stated && bare.length > 1 ? [0, STATED_UNIT_LEEWAY * range[1]] : range;
  const isPlausible = (value: number): boolean =>
    (value >= min && value <= max && (!whole || Number.isInteger(value))) || (value === 0 && bare.length > 1);
  return numbers
    .flatMap((written) =>
      (stated ? [stated] : bare).map((unit) => {
        const value = Number((written * units.get(unit)!).toPrecision(CONVERTED_DIGITS));
        return { written, unit, value };
      }),
    )
    .filter(({ value }) => isPlausible(value));
}

/** A table whose header has been found. Its methods give a row's values, or throw an error that names the row. */
export class TableReader<Field extends string> {
  readonly warnings: Message[] = [];
  readonly rows: TableRow[];
  private readonly columns: Map<Field, TableColumn>;
  private readonly grid: CellGrid;
  private readonly mark?: DecimalMark;

  constructor(
    input: Uint8Array | string,
    private readonly source: InputSource,
    private readonly spec: TableSpec<Field>,
    mapping: TableMapping = {},
  ) {
    const grids = gridsOf(input, source, (message) => this.warnings.push(message));
    const layouts = grids.flatMap((grid) => layoutOf(grid, spec) ?? []);
    if (layouts.length === 0) throw this.noHeader(grids);
    const layout = layouts.reduce((a, b) => (b.grid.sheet === undefined && b.columns.size > a.columns.size ? b : a));
    ({ grid: this.grid, columns: this.columns } = layout);
    if (this.grid.sheet !== undefined && layouts.length > 1) {
      const others = layouts.slice(1).map(({ grid }) => quoted(grid.sheet!));
      this.warn(msg('table.warning.otherSheets', { sheet: this.grid.sheet, others }));
    }
    this.rows = this.bodyOf(layout);
    const numericFields = [...this.columns.keys()].filter((field) => spec.columns[field].numeric);
    const cells = this.rows.flatMap((row) => numericFields.map((field) => this.cell(row, field) ?? ''));
    this.mark = mapping.decimalMark ?? decimalMarkOf(cells);
    for (const field of spec.matchesAny) this.warnOfBlanks(field);
  }

  warn(message: Message): void {
    const warning = msg('file.at', { place: this.source, problem: message });
    if (!this.warnings.some((earlier) => same(earlier, warning))) this.warnings.push(warning);
  }

  problem({ number: row }: Pick<TableRow, 'number'>, problem: Message): InputError {
    const [file, { sheet }] = [this.source, this.grid];
    const place =
      sheet === undefined ? msg('file.place.row', { file, row }) : msg('file.place.sheetRow', { file, sheet, row });
    return new InputError(msg('file.at', { place, problem }));
  }

  text(row: TableRow, field: Field): string | undefined {
    return this.cell(row, field)?.toString();
  }

  /** In the model's unit. */
  number(row: TableRow, field: Field): number | undefined {
    const [cell, column] = [this.cell(row, field), this.columns.get(field)];
    return cell === undefined ? undefined : this.parseCell(row, cell, column!, this.spec.columns[field].numeric!);
  }

  /** Every reading of the cell is tried: each decimal mark and each unit. Exactly one must make sense. */
  parseCell(row: TableRow, cell: TableCell, column: Pick<TableColumn, 'name' | 'unit'>, numeric: NumberSpec): number {
    const named = msg('table.cell', { value: String(cell), column: column.name });
    const unreadable = (problem: 'notANumber' | 'unknownUnit' | 'implausible', unit = ''): InputError => {
      const { example } = numeric;
      const facts = { cell: named, unit };
      return this.problem(
        row,
        example ? msg(`table.number.${problem}`, { ...facts, example }) : msg(`table.count.${problem}`, facts),
      );
    };
    const parsed = parseNumber(cell);
    if (!parsed) throw unreadable('notANumber');
    const stated = normalUnit(parsed.unit) || column.unit;
    if (stated && !numeric.units.has(stated)) throw unreadable('unknownUnit', stated);
    const readings = plausibleReadings(this.valuesOf(parsed, numeric), stated, numeric);
    if (readings.length === 0) throw unreadable('implausible');
    if (readings.some(({ value }) => value !== readings[0].value)) {
      const doubt = readings[0].unit === readings[1].unit ? 'ambiguousMark' : 'ambiguousUnit';
      const meanings = readings.map(({ written, unit }) => `${written} ${unit}`);
      throw this.problem(row, msg(`table.number.${doubt}`, { cell: named, readings: meanings }));
    }
    const [{ value, unit }] = readings;
    if (!stated && numeric.bare.length > 1 && value > 0) {
      const guess = unit.startsWith('/') ? 'assumedPriceUnit' : 'assumedUnit';
      this.warn(msg(`table.warning.${guess}`, { column: column.name, unit: unit.replace(/^\//, '') }));
    }
    return value;
  }

  /** What the digits may mean, given what the rest of the table shows about its decimal mark. */
  private valuesOf({ values }: WrittenNumber, numeric: NumberSpec): number[] {
    const [point, comma] = [values['.'], values[',']];
    if (point === undefined || comma === undefined || point === comma) return [(point ?? comma)!];
    if (this.mark) return [values[this.mark]!];
    // Nothing in the table settles 1,250 or 1.250. Its delimiter tells which mark may group thousands.
    const grouping = this.grid.delimiter === ';' ? comma : point;
    const grouped = grouping === Math.max(point, comma);
    if (this.grid.delimiter === ',' && grouped) return [grouping];
    if (!numeric.whole || !grouped) return [point, comma];
    this.warn(msg('table.warning.thousands'));
    return [grouping];
  }

  private cell({ cells }: TableRow, field: Field): TableCell | undefined {
    const cell = cells[this.columns.get(field)?.index ?? -1] ?? '';
    return cell === '' || (field !== 'id' && typeof cell === 'string' && NOTHING.test(plain(cell))) ? undefined : cell;
  }

  private warnOfBlanks(field: Field): void {
    const blank = this.rows.filter((row) => this.cell(row, field) === undefined).map(({ number }) => number);
    if (blank.length === 0 || blank.length === this.rows.length) return;
    this.warn(msg('table.warning.blanks', { column: this.columns.get(field)!.name, rows: blank }));
  }

  private warnOfUnreadColumns(titles: TableCell[]): void {
    const read = new Set([...this.columns.values()].map(({ index }) => index));
    const unread = titles.filter((title, i) => title !== '' && !read.has(i)).map((title) => quoted(String(title)));
    if (unread.length === 0) return;
    const [items, n] = [unread.slice(0, MAX_LISTED_COLUMNS), unread.length - MAX_LISTED_COLUMNS];
    this.warn(msg('table.warning.unreadColumns', { columns: n > 0 ? msg('text.andMore', { items, n }) : items }));
  }

  private noHeader(grids: CellGrid[]): InputError {
    const first = grids[0]?.rows[0];
    const facts = { file: this.source, needs: this.spec.needsText };
    if (!first) return new InputError(msg('table.empty', facts));
    return new InputError(msg('table.noHeader', { ...facts, row: first.cells.join(grids[0].delimiter ?? ', ') }));
  }

  private bodyOf({ grid, columns, header }: TableLayout<Field>): TableRow[] {
    if (grid.openQuote) throw this.problem({ number: grid.openQuote }, msg('table.openQuote'));
    if (grid.rows.length > MAX_TABLE_ROWS) {
      throw new InputError(msg('table.tooManyRows', { file: this.source, limit: MAX_TABLE_ROWS }));
    }
    const titles = grid.rows[header]?.cells ?? grid.rows[0].cells;
    for (const { name, duplicate } of columns.values()) {
      if (duplicate)
        throw this.problem(grid.rows[header], msg('table.sameColumns', { column: name, other: duplicate }));
    }
    if (header >= 0) this.warnOfUnreadColumns(titles);

    const skipped: number[] = [];
    const first = header + (takeUnits(grid.rows[header + 1], columns, this.spec) ? 2 : 1);
    const rows = grid.rows.slice(first).filter((row) => {
      const filled = row.cells.filter((cell) => cell !== '');
      if (header >= 0 && row.cells.join() === titles.join()) return false;
      if (
        TOTAL.test(plain(String(filled[0]))) ||
        (filled.length === 1 && this.isNote(row, filled[0])) ||
        /^#(?!\w)/.test(String(row.cells[0]))
      ) {
        skipped.push(row.number);
        return false;
      }
      if (grid.delimiter && row.cells.slice(titles.length).some((cell) => cell !== '')) {
        throw this.problem(row, msg('table.extraCells', { delimiter: grid.delimiter }));
      }
      return true;
    });
    if (skipped.length > 0) this.warn(msg('table.warning.skippedRows', { rows: skipped }));
    const hidden = rows.filter((row) => row.hidden).length;
    if (hidden > 0) this.warn(msg('table.warning.hiddenRows', { n: hidden }));
    if (rows.length === 0) throw new InputError(msg('table.noRows', { file: this.source }));
    return rows;
  }

  /** A lone cell is a note if it has a colon, or is a sentence where no name or width belongs. */
  private isNote(row: TableRow, cell: TableCell): boolean {
    const needed = this.spec.needs.flat().some((field) => this.cell(row, field) !== undefined);
    return (
      typeof cell === 'string' && (/[:：]/.test(cell) || (!needed && /\S \S+ \S/.test(cell))) && !/[\t;|]/.test(cell)
    );
  }
}
