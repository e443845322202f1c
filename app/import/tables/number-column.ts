// Reads a column of numbers with one decimal mark, and one unit for all the figures that name none.
import { distinctBy, greatest } from '../../common/lists';
import { MILLIMETRES_IN } from '../../common/units';
import { figure } from '../../messages/formats';
import { msg, type Message } from '../../messages/message';
import type { InputError } from '../../model/errors';
import { BARE_UNITS, goesWithoutSaying } from './bare-units';
import type { CellNumber } from './cells';
import type { TableColumn } from './columns';
import { GAUGE_UNITS, gaugeThickness, gaugeUnitOf, isPlateAmongGauges } from './gauges';
import type { TableRow } from './grid';
import type { TableField } from './mapping';
import { amountIn, COUNT, isWithin, NUMBER_SPECS, splitMultiple, unitSize, type NumberSpec } from './number-specs';
import { decimalMarkOf, type DecimalMark } from './numbers';
import { answersFor, columnName, unitRemedy, withRemedies } from './remedies';
import type { TableReader } from './table';

/** Significant digits kept after converting a unit, so that 0.1 m is exactly 100 mm. */
const CONVERTED_DIGITS = 12;
const MARKS: DecimalMark[] = ['.', ','];

export interface ColumnEntry {
  row: TableRow;
  number: CellNumber;
}

/** One way to read the whole column. */
interface Reading {
  mark: DecimalMark;
  /** Of the figures that name none. */
  unit: string;
  /** For each entry, in the model's unit. NaN where it has none. */
  values: number[];
}

/** Whether values in the model's unit agree with what else the rows say. */
export type CrossCheck = (values: Map<TableRow, number>) => boolean;

const dependsOnMark = ({ values }: CellNumber): boolean =>
  values['.'] !== undefined && values[','] !== undefined && values['.'] !== values[','];
const written = ({ values }: CellNumber, mark: DecimalMark): number => values[mark] ?? values['.'] ?? values[',']!;

/** Units whose symbols read badly in a sentence. */
const WORDED_UNITS = ['in', 'ga', 'ga-steel', 'ga-galvanized', 'ga-stainless', 'ga-aluminium'] as const;

function unitName(unit: string): string | Message {
  const worded = WORDED_UNITS.find((one) => one === unit);
  return worded ? msg(`tableUnits.unit.${worded}`) : unit;
}

class NumberColumn {
  private readonly spec: NumberSpec;
  private readonly name: string | Message;
  private readonly bare: CellNumber[];

  constructor(
    private readonly table: TableReader,
    private readonly column: TableColumn,
    private readonly field: TableField,
    private readonly entries: ColumnEntry[],
  ) {
    this.spec = NUMBER_SPECS[field]!;
    this.name = columnName(column);
    this.bare = entries.map(({ number }) => number).filter(({ unit }) => unit === '');
  }

  read(check?: CrossCheck): Map<TableRow, number> {
    const all = this.marks().flatMap((mark) => this.units(mark).map((unit) => this.reading(mark, unit)));
    const possible = all.filter(({ values }) => values.every((value) => this.isPossible(value)));
    if (possible.length === 0) throw this.impossible(all[0]);
    const agreeing = check ? possible.filter((one) => check(this.byRow(one))) : [];
    const reading = this.theOne(this.likeliest(agreeing.length > 0 ? agreeing : possible));
    this.report(reading, all);
    return this.byRow(reading);
  }

  private byRow({ values }: Reading): Map<TableRow, number> {
    return new Map(this.entries.map(({ row }, i) => [row, values[i]]));
  }

  private ownMark(): DecimalMark | undefined {
    return decimalMarkOf([...new Set(this.entries.flatMap(({ number }) => (number.typed ? number.text : [])))]);
  }

  /** That which the other columns prove, or else which goes with the delimiter. */
  private customMark(): DecimalMark | undefined {
    const { delimiter } = this.table.layout.grid;
    return this.table.mark ?? (delimiter === ',' ? '.' : delimiter === ';' ? ',' : undefined);
  }

  /** The user's mark, else that which the column proves, else both, the customary one first. */
  private marks(): DecimalMark[] {
    if (!this.entries.some(({ number }) => dependsOnMark(number))) return ['.'];
    const given = this.table.mapping.decimalMark ?? this.ownMark();
    return given ? [given] : this.customMark() === ',' ? [',', '.'] : MARKS;
  }

  private units(mark: DecimalMark): string[] {
    const { unit } = this.column;
    if (unit) return [unit];
    const values = this.bare.map((number) => written(number, mark)).filter((value) => value > 0);
    const guess = BARE_UNITS[this.field];
    if (!guess || values.length === 0) return [this.spec.choices[0]];
    return guess({ values, numbers: this.bare, signs: this.table.signs, gauge: this.column.meaning.gauge });
  }

  /** The unit that a written one stands for here. */
  private resolved(own: string, bare: string): string {
    const { chosenUnit } = this.column;
    const unit = own || bare;
    const per = this.field === 'price' && !unit.includes('/') ? `/${unit}` : unit;
    if (unit === 'ga' || GAUGE_UNITS.includes(unit)) return 'ga';
    // Pieces for one set are multiplied also where the row calls them pieces.
    if (unit === 'pcs' && chosenUnit && splitMultiple(chosenUnit)[1] === unit) return chosenUnit;
    if (unitSize(this.spec, per)) return per;
    if (chosenUnit && own) return this.resolved('', chosenUnit);
    const { metricCountry, imperial } = this.table.signs;
    return /^\/?ton$/.test(per) && metricCountry && !imperial ? per.replace('ton', 't') : per;
  }

  private reading(mark: DecimalMark, bare: string): Reading {
    const values = this.entries.map((entry) => {
      const [value, unit] = [written(entry.number, mark), this.resolved(entry.number.unit, bare)];
      const isGauge = this.field === 'thickness' && unit === 'ga';
      const factor = unitSize(this.spec, unit);
      if (!isGauge && factor === undefined) throw this.unknownUnit(entry, unit);
      const stated = entry.number.unit === 'ga' || this.column.unit === 'ga' || !!this.column.meaning.gauge;
      const converted = isGauge ? this.gauge(entry, value, stated) : value * factor!;
      return Number(converted.toPrecision(CONVERTED_DIGITS));
    });
    return { mark, unit: bare, values };
  }

  private ownSeries({ row }: ColumnEntry): string | undefined {
    return gaugeUnitOf(this.table.gradeIn(row)?.family);
  }

  /** The user's answer for the rows whose grade tells no series. It never overrules a grade. */
  private chosenSeries(): string | undefined {
    return GAUGE_UNITS.find((unit) => unit === this.column.chosenUnit);
  }

  private gauge(entry: ColumnEntry, value: number, stated: boolean): number {
    if (isPlateAmongGauges(value)) return value * MILLIMETRES_IN.inch;
    const series = this.ownSeries(entry) ?? this.chosenSeries();
    if (series === undefined && stated && Number.isInteger(value)) {
      const answers = (units: string[]): string[] => answersFor(this.table.kind, this.column, units);
      throw this.ask(
        entry,
        msg('table.number.gaugeMetal', { cell: this.cellName(entry) }),
        msg('tableUnits.remedy.gauge', { answers: answers(GAUGE_UNITS) }),
        ...(entry.number.unit ? [] : [msg('tableUnits.remedy.noGauges', { answers: answers(['mm']) })]),
      );
    }
    return gaugeThickness(value, series ?? GAUGE_UNITS[0]) ?? NaN;
  }

  private isPossible(value: number): boolean {
    return isWithin(value, this.spec.possible) && (this.spec !== COUNT || Number.isInteger(value));
  }

  /** Of two decimal marks, that which physics and the table's custom speak for, unless they contradict each other. */
  private likeliest(readings: Reading[]): Reading[] {
    if (new Set(readings.map(({ mark }) => mark)).size < 2) return readings;
    const custom = this.customMark();
    const doubtful = this.entries.flatMap(({ number }, i) => (dependsOnMark(number) ? [{ number, i }] : []));
    if (this.spec === COUNT) {
      const grouping = doubtful[0].number.text.includes('.') ? ',' : '.';
      // Programs print 5 pieces as 5.000 and people write 5000 so, whatever they do in other columns.
      const likely = grouping === (custom ?? '.');
      return likely ? readings.filter(({ mark }) => mark === grouping) : readings;
    }
    // A remnant may be of any length, so physics has no say against a mark that the table proves.
    const proven =
      this.field === 'length' && this.column.unit ? readings.filter(({ mark }) => mark === this.table.mark) : [];
    if (proven.length > 0) return proven;
    const usual = readings.filter(({ values }) =>
      isWithin(
        greatest(doubtful, ({ i }) => values[i]),
        this.spec.usual,
      ),
    );
    const customary = usual.filter(({ mark }) => mark === custom);
    if (customary.length > 0) return customary;
    return usual.length > 0 && !custom ? usual : readings;
  }

  private theOne(readings: Reading[]): Reading {
    const distinct = distinctBy(readings, ({ values }) => values.join());
    const [first, second] = distinct;
    if (!second) return first;
    const entry = this.entries[first.values.findIndex((value, i) => value !== second.values[i])];
    const meanings = distinct.map(({ mark, unit: bare }) => {
      const [value, unit] = [written(entry.number, mark), entry.number.unit || bare];
      return unit === 'ga' ? msg('table.number.gauge', { value }) : `${value} ${unit}`;
    });
    const problem = msg('table.number.ambiguous', { cell: this.cellName(entry), readings: meanings });
    const units = [...new Set(distinct.map(({ unit }) => unit))];
    throw this.ask(entry, problem, units.length > 1 ? this.unitRemedy(units) : this.markRemedy());
  }

  /** Says what was not written in the table. */
  private report({ mark, unit, values }: Reading, all: Reading[]): void {
    const { table, column, name, entries } = this;
    const units = new Set(entries.map(({ number }) => this.resolved(number.unit, unit)));
    table.noteUnits(column, [...units]);
    const doubtful = entries.find(({ number }) => dependsOnMark(number));
    if (doubtful) table.noteMark(mark);
    const isCustom = table.mark ? mark === table.mark : table.layout.grid.delimiter === ',' && mark === '.';
    if (doubtful && !isCustom && all.some((other) => other.mark !== mark)) {
      const value = figure(written(doubtful.number, mark));
      table.warn(msg('table.warning.assumedMark', { cell: this.cellName(doubtful), value }));
    }
    const provers = MARKS.map((one) => entries.find(({ number }) => number.values[one] === undefined));
    if (provers[0] && provers[1]) table.warn(msg('table.warning.mixedMarks', { column: name }));
    const figures = entries.filter(({ number }) => written(number, mark) > 0);
    const isPlate = ({ number }: ColumnEntry): boolean => isPlateAmongGauges(written(number, mark));
    this.reportSeries(figures.filter((entry) => this.resolved(entry.number.unit, unit) === 'ga' && !isPlate(entry)));
    if (column.unit || this.spec === COUNT) return;
    if (unit === 'mm' && goesWithoutSaying(this.field, values, table.signs)) return;
    const bare = figures.filter(({ number }) => number.unit === '');
    const plates = new Set(unit === 'ga' ? bare.filter(isPlate) : []);
    const others = bare.filter((entry) => !plates.has(entry));
    this.reportUnit(unit, others, figures);
    this.reportUnit('in', [...plates], figures);
  }

  /** A kept answer also meets grades that it was not given for, so its rows are named each time. */
  private reportSeries(gauges: ColumnEntry[]): void {
    const series = this.chosenSeries();
    const rows = gauges.filter((entry) => !this.ownSeries(entry)).map(({ row }) => row.number);
    if (!series || rows.length === 0) return;
    this.table.warn(msg('tableUnits.warning.chosenGauge', { column: this.name, rows, unit: unitName(series) }));
  }

  /** Names the rows of the `guessed` figures, unless they are all that the column has. */
  private reportUnit(guess: string, guessed: ColumnEntry[], figures: ColumnEntry[]): void {
    if (guessed.length === 0) return;
    const [column, unit, isPrice] = [this.name, unitName(guess.replace(/^\//, '')), guess.startsWith('/')];
    const rows = guessed.map(({ row }) => row.number);
    this.table.warn(
      guessed.length === figures.length
        ? msg(`table.warning.${isPrice ? 'assumedPriceUnit' : 'assumedUnit'}`, { column, unit })
        : msg(`tableUnits.warning.${isPrice ? 'assumedPriceUnitIn' : 'assumedUnitIn'}`, { column, unit, rows }),
    );
  }

  private cellName({ number }: ColumnEntry): Message {
    return msg('table.cell', { value: number.text, column: this.name });
  }

  private unitRemedy(units: string[]): Message {
    return unitRemedy(this.table.kind, this.column, units);
  }

  private markRemedy(): Message {
    return msg('table.remedy.mark', { kind: this.table.kind });
  }

  private ask({ row }: ColumnEntry, problem: Message, ...remedies: Message[]): InputError {
    return this.table.problem(row, withRemedies(problem, ...remedies), this.column);
  }

  private unknownUnit(entry: ColumnEntry, unit: string): InputError {
    const cell = this.cellName(entry);
    if (this.spec === COUNT && amountIn(unit)) return this.ask(entry, msg('table.count.notPieces', { cell, unit }));
    const problem = msg('table.number.unknownUnit', { cell, unit });
    const answers = answersFor(this.table.kind, this.column, this.spec.choices);
    const example = this.spec.choices[0].replace(/^\/?/, (per) => `${per}10`);
    return this.ask(entry, problem, msg('table.remedy.anyUnit', { answers, example }));
  }

  private impossible({ values, unit }: Reading): InputError {
    const entry = this.entries[values.findIndex((value) => !this.isPossible(value))];
    const [cell, { example, choices }] = [this.cellName(entry), this.spec];
    const problem = example
      ? msg('table.number.implausible', { cell, example })
      : msg('table.count.implausible', { cell });
    const others =
      example && entry.number.unit === '' ? choices.filter((one) => one !== unit && !GAUGE_UNITS.includes(one)) : [];
    return this.ask(
      entry,
      problem,
      ...(others.length > 0 ? [this.unitRemedy(others)] : []),
      ...(dependsOnMark(entry.number) ? [this.markRemedy()] : []),
    );
  }
}

/** Each row's value in the model's unit. Throws where no reading of the column makes sense, or more than one does. */
export function readNumbers(
  table: TableReader,
  column: TableColumn,
  field: TableField,
  entries: ColumnEntry[],
  check?: CrossCheck,
): Map<TableRow, number> {
  return entries.length === 0 ? new Map() : new NumberColumn(table, column, field, entries).read(check);
}
