import { same } from '../../common/same';
import { quoted } from '../../messages/formats';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import { gradeOf, type Grade } from '../../model/grades';
import type { InputSource } from '../../model/parse-with';
import { MAX_TABLE_ROWS } from '../limits';
import type { OrderRow } from '../types';
import { unitSignsOf, type UnitSigns } from './bare-units';
import { splitBody } from './body';
import { numberAt, saysAny, shownText, valueAt } from './cells';
import { AMOUNT_FIELDS, columnsOf, type TableColumn } from './columns';
import { gridsOf, type CellGrid, type TableRow } from './grid';
import { layoutsOf, type TableLayout } from './layout';
import type { TableField, TableKind, TableMapping } from './mapping';
import type { ColumnEntry } from './number-column';
import { normalUnit, NUMBER_SPECS } from './number-specs';
import { decimalMarkOf, type DecimalMark } from './numbers';
import { columnName } from './remedies';
import { writtenOut } from './shorthand';
import { coilSize } from './sizes';
import { folded } from './title-words';

/** Columns that may tell a metal or its coating beside the grade. */
const DESCRIBES_METAL = /coating|finish|descr|product|type|bezeichnung|oberflache|auflage|品名|品种|名称|镀层/;

/** The file as it is read, before anything is made of its cells. */
export interface TableFile {
  source: InputSource;
  grids: CellGrid[];
  warnings: Message[];
}

export function openTable(input: Uint8Array | string, source: InputSource): TableFile {
  const warnings: Message[] = [];
  return { source, grids: gridsOf(input, source, (message) => warnings.push(message)), warnings };
}

export function chosenGrids({ source: file, grids }: TableFile, { sheet }: TableMapping): CellGrid[] {
  const sheets = grids.flatMap((grid) => grid.sheet ?? []);
  if (sheet === undefined || sheets.length === 0) return grids;
  const named = grids.filter((grid) => folded(grid.sheet ?? '') === folded(sheet));
  if (named.length === 0) throw new InputError(msg('table.noSheet', { file, sheet, sheets: sheets.map(quoted) }));
  return named;
}

/** A table whose header and columns have been found. It gives its cells, and keeps what is said about them. */
export class TableReader {
  readonly warnings: Message[];
  readonly source: InputSource;
  readonly layout: TableLayout;
  readonly columns: TableColumn[];
  /** Those that hold data, and the totals and notes among them. */
  readonly rows: TableRow[];
  readonly skipped: TableRow[];
  /** The decimal mark that the table's numbers prove. */
  readonly mark?: DecimalMark;
  readonly signs: UnitSigns;
  /** What the reading has come upon so far, for a preview. */
  readonly findings = {
    units: new Map<TableColumn, string[]>(),
    mark: undefined as DecimalMark | undefined,
    asked: undefined as TableColumn | undefined,
    /** Columns of which the user is asked what they are, by a question or a warning. */
    undecided: new Set<TableColumn>(),
    /** The numbers of the rows that were left out for a reason. */
    leftOut: new Set<number>(),
    askedRow: undefined as number | undefined,
    /** An order's rows by their numbers, before those of one part are added up. */
    orderRows: new Map<number, OrderRow>(),
    unknownGrades: [] as string[],
    hasBlanks: false,
  };
  private readonly grades = new Map<string, Grade | undefined>();
  private readonly describing: TableColumn[];

  /** Throws only where there is no row to take for a header. */
  constructor(
    file: TableFile,
    readonly kind: TableKind,
    readonly mapping: TableMapping = {},
  ) {
    [this.source, this.warnings] = [file.source, [...file.warnings]];
    const [layout, ...others] = layoutsOf(chosenGrids(file, mapping), kind, mapping);
    if (!layout) {
      const [row, needs] = [mapping.headerRow, msg(`table.needs.${kind}`)];
      throw new InputError(
        row ? msg('table.noSuchRow', { file: this.source, row }) : msg('table.empty', { file: this.source, needs }),
      );
    }
    if (layout.grid.rows.length > MAX_TABLE_ROWS) {
      throw new InputError(msg('table.tooManyRows', { file: this.source, limit: MAX_TABLE_ROWS }));
    }
    if (others.length > 0) {
      const names = others.map(({ grid }) => quoted(grid.sheet!));
      this.warn(msg('table.warning.otherSheets', { sheet: layout.grid.sheet!, others: names }));
    }
    this.layout = layout;
    // Totals are told by the columns, and must then not count in judging those.
    this.columns = columnsOf(layout, kind, mapping.columns ?? []);
    const indices = (...fields: TableField[]): number[] => fields.flatMap((field) => this.column(field)?.index ?? []);
    const [names, sizes] = [indices('id', 'file'), indices('width', 'size', 'thickness')];
    const amounts = indices('quantity', ...AMOUNT_FIELDS);
    const body = names.length + sizes.length > 0 ? splitBody(layout, { names, sizes, amounts }) : undefined;
    [this.rows, this.skipped] = [writtenOut(body?.rows ?? layout.body, this.columns, mapping), body?.skipped ?? []];
    this.columns = columnsOf({ ...layout, body: this.rows }, kind, mapping.columns ?? []);
    this.describing = this.columns.filter(
      ({ field, chosen, meaning, title }) =>
        field === 'size' ||
        (!field && !chosen && (meaning.field === 'material' || DESCRIBES_METAL.test(folded(title)))),
    );
    this.mark = this.provenMark();
    this.signs = unitSignsOf(
      this.columns,
      [...layout.preamble, ...this.skipped],
      (mapping.decimalMark ?? this.mark) === ',',
    );
  }

  column(field: TableField): TableColumn | undefined {
    return this.columns.find((column) => column.field === field);
  }

  warn(message: Message): void {
    const warning = msg('file.at', { place: this.source, problem: message });
    if (!this.warnings.some((earlier) => same(earlier, warning))) this.warnings.push(warning);
  }

  /** An error at a row, or else at the header. */
  problem(at: Pick<TableRow, 'number'> | undefined, problem: Message, column?: TableColumn): InputError {
    const [file, { sheet }, row] = [this.source, this.layout.grid, (at ?? this.layout.header[0])?.number ?? 1];
    const place =
      sheet === undefined ? msg('file.place.row', { file, row }) : msg('file.place.sheetRow', { file, sheet, row });
    this.findings.asked = column;
    this.findings.askedRow = row;
    return new InputError(msg('file.at', { place, problem }));
  }

  noteUnits(column: TableColumn, units: string[]): void {
    this.findings.units.set(column, [...new Set([...(this.findings.units.get(column) ?? []), ...units])]);
  }

  noteMark(mark: DecimalMark): void {
    this.findings.mark = mark;
  }

  /** Undefined where the cell is empty, or stands for nothing or for anything. */
  text(row: TableRow, field: TableField): string | undefined {
    const index = this.column(field)?.index;
    if (index === undefined) return undefined;
    const cell = valueAt(row, index);
    // A part may well be called "NA".
    if (field === 'id' && /^\p{L}+$/u.test(String(row.cells[index] ?? ''))) return String(row.cells[index]);
    return field === 'material' && saysAny(cell) ? undefined : cell?.toString();
  }

  /** The number in a row, with the unit that its cell or the row's unit column gives it. */
  entry(row: TableRow, { index, unitColumn }: TableColumn): ColumnEntry | undefined {
    const number = numberAt(row, index);
    const unit = unitColumn === undefined ? undefined : valueAt(row, unitColumn);
    if (!number || number.unit || unit === undefined) return number && { row, number };
    return { row, number: { ...number, unit: normalUnit(String(unit)) } };
  }

  /** Those of the rows that have a value. Throws at one that is no number. */
  entries(rows: TableRow[], column: TableColumn): ColumnEntry[] {
    return rows.flatMap((row) => {
      const [entry, value] = [this.entry(row, column), valueAt(row, column.index)];
      if (entry || value === undefined || (column.field === 'thickness' && saysAny(value))) return entry ?? [];
      const cell = msg('table.cell', { value: shownText(row, column.index), column: columnName(column) });
      const example = NUMBER_SPECS[column.field!]?.example;
      const problem = example
        ? msg('table.number.notANumber', { cell, example })
        : msg('table.count.notANumber', { cell });
      throw this.problem(row, problem, column);
    });
  }

  /** The row's metal. Where its grade leaves that open, as "CS-B" does of a coating, the columns beside it may tell. */
  gradeIn(row: TableRow): Grade | undefined {
    const name = this.text(row, 'material') ?? '';
    const own = this.gradeNamed(name);
    if (own && own.family !== 'carbon steel') return own;
    const described = this.describing.map(({ index }) =>
      this.gradeNamed(`${valueAt(row, index) ?? ''} ${name}`.trim()),
    );
    return own ? (described.find((grade) => grade?.family === 'coated steel') ?? own) : described.find(Boolean);
  }

  private gradeNamed(name: string): Grade | undefined {
    if (!this.grades.has(name)) this.grades.set(name, gradeOf(name));
    return this.grades.get(name);
  }

  private provenMark(): DecimalMark | undefined {
    const numbers = this.columns.flatMap(({ field, numbers, texts }) => {
      if (field === 'size') return texts.map((text) => coilSize(text)).flatMap(({ thickness }) => thickness ?? []);
      return field && NUMBER_SPECS[field] ? numbers : [];
    });
    return decimalMarkOf(numbers.flatMap(({ typed, text }) => (typed ? text : [])));
  }
}
