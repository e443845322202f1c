import { same } from '../../common/same';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import { counted, listed, quoted } from '../../model/wording';
import { MAX_TABLE_ROWS } from '../limits';
import { gridsOf, type Cell, type Grid, type Row } from './grid';
import type { Column } from './header';
import { layoutOf, takeUnits, type Layout, type TableSpec } from './layout';
import { unitName, type Measure } from './measures';
import { decimalMarkOf, plain, spellingOf, type DecimalMark, type Spelling } from './numbers';

const NOTHING = /^(-+|\/|n\/?a|null|none|无)$/;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|合 ?计|总 ?计|小 ?计) ?:?$/;

/** A table whose header has been found. Its methods give a row's values, or throw an error that names the row. */
export class TableReader<Field extends string> {
  readonly warnings: Message[] = [];
  readonly rows: Row[];
  private readonly columns: Map<Field, Column>;
  private readonly grid: Grid;
  private readonly mark?: DecimalMark;

  constructor(
    input: Uint8Array | string,
    private readonly name: string,
    private readonly spec: TableSpec<Field>,
  ) {
    const grids = gridsOf(input, name, (message) => this.warnings.push(message));
    const layouts = grids.flatMap((grid) => layoutOf(grid, spec) ?? []);
    if (layouts.length === 0) throw this.noHeader(grids);
    const layout = layouts.reduce((a, b) => (b.grid.sheet === undefined && b.columns.size > a.columns.size ? b : a));
    ({ grid: this.grid, columns: this.columns } = layout);
    if (this.grid.sheet !== undefined && layouts.length > 1) {
      this.warn(
        `only the sheet ${quoted(this.grid.sheet)} was read, not ${listed(layouts.slice(1).map(({ grid }) => quoted(grid.sheet!)))}.`,
      );
    }
    this.rows = this.bodyOf(layout);
    const numeric = [...this.columns.keys()].filter((field) => spec.columns[field].measure);
    const cells = this.rows.flatMap((row) => numeric.map((field) => this.cell(row, field) ?? ''));
    this.mark = decimalMarkOf(cells);
    for (const field of spec.matchesAny) this.warnOfBlanks(field);
  }

  warn(message: string): void {
    const warning = msg('file.at', { place: this.name, problem: message });
    if (!this.warnings.some((earlier) => same(earlier, warning))) this.warnings.push(warning);
  }

  problem({ number }: Pick<Row, 'number'>, message: string): InputError {
    const sheet = this.grid.sheet === undefined ? '' : `, sheet ${quoted(this.grid.sheet)}`;
    return new InputError(`${this.name}${sheet}, row ${number}: ${message}`);
  }

  text(row: Row, field: Field): string | undefined {
    return this.cell(row, field)?.toString();
  }

  /** In the model's unit. */
  number(row: Row, field: Field): number | undefined {
    const [cell, column] = [this.cell(row, field), this.columns.get(field)];
    return cell === undefined ? undefined : this.measured(row, cell, column!, this.spec.columns[field].measure!);
  }

  /** Every reading of the cell is tried: each decimal mark and each unit. Exactly one must make sense. */
  measured(row: Row, cell: Cell, column: Pick<Column, 'title' | 'unit'>, measure: Measure): number {
    const what = `${quoted(String(cell))} under ${quoted(column.title)}`;
    const spelling = spellingOf(cell);
    if (!spelling) throw this.problem(row, `${what} is not a number. Write one, ${measure.example}.`);
    const stated = unitName(spelling.unit) || column.unit;
    if (stated && !measure.units.has(stated)) {
      throw this.problem(
        row,
        `the unit ${quoted(stated)} of ${what} is unknown or ambiguous. Write it ${measure.example}.`,
      );
    }
    // With its unit stated, what remains of a coil may be next to nothing.
    const sure = stated && measure.bare.length > 1;
    const [least, most] = sure ? [0, 10 * measure.range[1]] : measure.range;
    const readings = this.valuesOf(spelling, measure)
      .flatMap((written) =>
        (stated ? [stated] : measure.bare).map((unit) => ({
          written,
          unit,
          value: Number((written * measure.units.get(unit)!).toPrecision(12)),
        })),
      )
      .filter(
        ({ value }) =>
          (value >= least && value <= most && (!measure.whole || Number.isInteger(value))) ||
          (value === 0 && measure.bare.length > 1),
      );
    if (readings.length === 0) throw this.problem(row, `${what} cannot be right. Write a value, ${measure.example}.`);
    if (readings.some(({ value }) => value !== readings[0].value)) {
      const options = readings.map(({ written, unit }) => `${written} ${unit}`).join(' or ');
      const remedy =
        readings[0].unit === readings[1].unit
          ? 'Write it without a thousands separator or three decimals'
          : 'Put the unit in the header';
      throw this.problem(row, `${what} could mean ${options}. ${remedy}.`);
    }
    const [{ value, unit }] = readings;
    if (!stated && measure.bare.length > 1 && value > 0)
      this.warn(`${quoted(column.title)} names no unit, and was read as ${unit.replace('/', 'per ')}.`);
    return value;
  }

  private valuesOf({ values }: Spelling, measure: Measure): number[] {
    const [point, comma] = [values['.'], values[',']];
    if (point === undefined || comma === undefined || point === comma) return [(point ?? comma)!];
    if (this.mark) return [values[this.mark]!];
    // Nothing in the table settles 1,250 or 1.250. Its delimiter tells which mark may group thousands.
    const grouping = this.grid.delimiter === ';' ? comma : point;
    const grouped = grouping === Math.max(point, comma);
    if (this.grid.delimiter === ',' && grouped) return [grouping];
    if (!measure.whole || !grouped) return [point, comma];
    this.warn('a mark before the last three digits of a quantity was read as a thousands separator.');
    return [grouping];
  }

  private cell({ cells }: Row, field: Field): Cell | undefined {
    const cell = cells[this.columns.get(field)?.index ?? -1] ?? '';
    return cell === '' || (field !== 'id' && typeof cell === 'string' && NOTHING.test(plain(cell))) ? undefined : cell;
  }

  private warnOfBlanks(field: Field): void {
    const blank = this.rows.filter((row) => this.cell(row, field) === undefined).map(({ number }) => String(number));
    if (blank.length === 0 || blank.length === this.rows.length) return;
    this.warn(`${quoted(this.columns.get(field)!.title)} is empty in row ${listed(blank)}, which then matches any.`);
  }

  private noHeader(grids: Grid[]): InputError {
    const first = grids[0]?.rows[0];
    if (!first) return new InputError(`${this.name} is empty. It needs ${this.spec.needsText}.`);
    const starts = `Its first row is ${quoted(first.cells.join(grids[0].delimiter ?? ', '))}.`;
    return new InputError(`${this.name} has no header that Coilnest knows. It needs ${this.spec.needsText}. ${starts}`);
  }

  private bodyOf({ grid, columns, header }: Layout<Field>): Row[] {
    if (grid.openQuote) throw this.problem({ number: grid.openQuote }, 'a quotation mark is not closed. Correct it.');
    if (grid.rows.length > MAX_TABLE_ROWS)
      throw new InputError(`${this.name} has more than the limit of ${MAX_TABLE_ROWS} rows. Split it.`);
    const titles = grid.rows[header]?.cells ?? grid.rows[0].cells;
    const twice = [...columns.values()].find(({ rival }) => rival);
    if (twice)
      throw this.problem(
        grid.rows[header],
        `${quoted(twice.title)} and ${quoted(twice.rival!)} mean the same. Rename or remove one.`,
      );
    const read = new Set([...columns.values()].map(({ index }) => index));
    const unread = header < 0 ? [] : titles.filter((title, i) => title !== '' && !read.has(i));
    if (unread.length > 0)
      this.warn(
        `columns not read: ${listed(
          unread.map((title) => quoted(String(title))),
          10,
        )}.`,
      );

    const skipped: string[] = [];
    const first = header + (takeUnits(grid.rows[header + 1], columns, this.spec) ? 2 : 1);
    const rows = grid.rows.slice(first).filter((row) => {
      const filled = row.cells.filter((cell) => cell !== '');
      if (header >= 0 && row.cells.join() === titles.join()) return false;
      if (
        TOTAL.test(plain(String(filled[0]))) ||
        (filled.length === 1 && this.isNote(row, filled[0])) ||
        /^#(?!\w)/.test(String(row.cells[0]))
      ) {
        return !skipped.push(String(row.number));
      }
      if (grid.delimiter && row.cells.slice(titles.length).some((cell) => cell !== '')) {
        throw this.problem(
          row,
          `it has more cells than the header. Put a value that holds ${quoted(grid.delimiter)} in quotation marks.`,
        );
      }
      return true;
    });
    if (skipped.length > 0) this.warn(`taken for totals or notes and skipped: row ${listed(skipped)}.`);
    const hidden = rows.filter((row) => row.hidden).length;
    if (hidden > 0) this.warn(`${counted(hidden, 'hidden or filtered row')} read too.`);
    if (rows.length === 0) throw new InputError(`${this.name} has a header but no rows. Add them below it.`);
    return rows;
  }

  /** A lone cell is a note if it has a colon, or is a sentence where no name or width belongs. */
  private isNote(row: Row, cell: Cell): boolean {
    const needed = this.spec.needs.flat().some((field) => this.cell(row, field) !== undefined);
    return (
      typeof cell === 'string' && (/[:：]/.test(cell) || (!needed && /\S \S+ \S/.test(cell))) && !/[\t;|]/.test(cell)
    );
  }
}

/** Without the fields that are undefined, so that spreading it over defaults keeps them. */
export function present<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
