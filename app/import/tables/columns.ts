// Gives each field its column: the user's choice, or else the best of those whose headers fit.
import { groupBy, sortedBy, sum } from '../../common/lists';
import { gradeOf } from '../../model/grades';
import { numberAt, roughValue, valueAt, type CellNumber } from './cells';
import type { TableRow } from './grid';
import { isChosen, type ColumnHeader, type TableLayout } from './layout';
import type { ColumnChoice, TableField, TableKind } from './mapping';
import { amountIn, COUNT, DIAMETER, isWithin, normalUnit, NUMBER_SPECS, type Range } from './number-specs';
import { tellsThickness } from './sizes';
import { markOf } from './statuses';
import { lettersOf, wordsOf } from './title-words';
import { stageRank } from './titles';
import { SPECIAL_HEADERS } from './words';

/** A column is judged by this many of its first rows. */
const SAMPLED_ROWS = 500;
/** The bores of coils, in inches and in millimetres. */
const BORES: Range[] = [
  [12, 34],
  [300, 900],
];

const HALF_TURN = 180;

export const AMOUNT_FIELDS: readonly TableField[] = ['length', 'mass', 'outerDiameter'];

export interface TableColumn extends ColumnHeader {
  /** What it is read as. */
  field?: TableField;
  /** The user has said what it is, or to ignore it. */
  chosen: boolean;
  /** Of the cells that name none: the user's choice, or else the header's. */
  unit?: string;
  chosenUnit?: string;
  /** The index of the column that gives each row's unit. */
  unitColumn?: number;
  /** Of a price: the column that gives the unit, or the number of units, that it is for. */
  perColumn?: number;
  /** The column that is read in its place. */
  beatenBy?: TableColumn;
  /** Its first cells that hold anything, and the numbers among them. */
  texts: string[];
  numbers: CellNumber[];
}

export function isNumeric({ texts, numbers }: TableColumn): boolean {
  return numbers.length > 0 && 2 * numbers.length >= texts.length;
}

export function isHeaded({ title }: TableColumn, name: keyof typeof SPECIAL_HEADERS): boolean {
  return SPECIAL_HEADERS[name].has(lettersOf(title));
}

/** The share of its cells that name a known grade. */
export function gradeShare({ texts }: TableColumn): number {
  return sum(texts, (text) => (gradeOf(text) ? 1 : 0)) / (texts.length || 1);
}

function columnOf(header: ColumnHeader, sample: TableRow[], choices: ColumnChoice[]): TableColumn {
  const own = choices.filter((choice) => isChosen(choice, header)).reverse();
  const [field, unit] = [own.find((one) => one.field)?.field, own.find((one) => one.unit)?.unit];
  const chosenUnit = unit && normalUnit(unit);
  return {
    ...header,
    meaning: { ...header.meaning },
    field: field === 'ignore' ? undefined : field,
    chosen: field !== undefined,
    chosenUnit,
    unit: chosenUnit ?? header.meaning.unit,
    texts: sample.flatMap((row) => valueAt(row, header.index)?.toString() ?? []),
    numbers: sample.flatMap((row) => numberAt(row, header.index) ?? []),
  };
}

const roleOf = ({ chosen, field, meaning }: TableColumn): TableColumn['meaning']['field'] =>
  chosen ? field : meaning.field;

/** "ID" is the inner diameter where it has a unit, or stands beside an outer one and another name for the coil. */
function findInnerDiameter(columns: TableColumn[]): void {
  const has = (field: TableField, except: TableColumn): boolean =>
    columns.some((other) => other !== except && roleOf(other) === field);
  for (const column of columns.filter(({ title }) => /^(coil)?id(mm|in)?$/.test(lettersOf(title)))) {
    const [unit] = wordsOf(column.title.replace(/i\.?d\.?/i, ' ')).units.filter((one) => DIAMETER.units.has(one));
    const bores = column.numbers.every((number) => BORES.some((bore) => isWithin(roughValue(number), bore)));
    const beside = has('outerDiameter', column) && (has('id', column) || /i\.d/i.test(column.title));
    if (!unit && !(beside && bores && column.numbers.length === column.texts.length)) continue;
    column.meaning = { field: 'innerDiameter', rank: 1 };
    column.unit ??= unit;
  }
}

/** By its header, or as a column of units that stands after the price and holds figures such as 100. */
function givesPriceUnit(column: TableColumn, columns: TableColumn[]): boolean {
  const left = columns[column.index - 1];
  const follows = !!left && roleOf(left) === 'price' && column.numbers.length > 0;
  return roleOf(column) === 'unit' && (isHeaded(column, 'priceUnit') || follows);
}

/** A column of units belongs to the figure on its left, or else to the amount, or else to the thickness and width. */
function attachUnits(columns: TableColumn[]): void {
  const sources = columns.filter((column) => roleOf(column) === 'unit' && !givesPriceUnit(column, columns));
  for (const source of sources) {
    const units = [...new Set(source.texts.map(normalUnit))];
    const fits = (column: TableColumn): boolean => {
      const role = roleOf(column);
      if (!role || column.unit || column.unitColumn !== undefined) return false;
      if (role === 'amount' || role === 'quantity' || role === 'deducted') return true;
      if (role === 'mass') return units.some((unit) => amountIn(unit) === 'mass');
      return units.some((unit) => NUMBER_SPECS[role]?.choices.includes(unit));
    };
    const fitting = (...roles: string[]): TableColumn[] =>
      columns.filter((column) => roles.includes(roleOf(column) ?? '') && fits(column));
    const left = columns[source.index - 1];
    const ownsLeft = left && fits(left) && roleOf(left) !== 'deducted';
    const lone = sources.length === 1;
    const groups = [
      fitting('amount', 'quantity', 'deducted'),
      fitting('mass', 'deducted'),
      fitting('thickness', 'width'),
      fitting('length'),
    ];
    const group = groups.find((one) =>
      ownsLeft ? one.includes(left) : one.some((column) => roleOf(column) !== 'deducted'),
    );
    const owners = ownsLeft && (!lone || !group) ? [left] : (group ?? []);
    for (const owner of owners) owner.unitColumn = source.index;
    if (owners.length > 0) source.field = 'unit';
  }
}

/** A bare "Qty" or "Balance" of stock is a mass, a length or a count, by the units in its rows. */
function settleAmount(column: TableColumn, columns: TableColumn[]): void {
  const listed = column.unitColumn === undefined ? [] : columns[column.unitColumn].texts.map(normalUnit);
  const units = [column.unit ?? '', ...column.numbers.map(({ unit }) => unit), ...listed].filter(Boolean);
  const amounts = units.map(amountIn);
  if (amounts.includes('mass')) column.meaning.field = 'mass';
  else if (amounts.includes('length')) column.meaning.field = 'length';
  else if (units.length > 0 && units.every((unit) => COUNT.units.has(unit) || unit === 'coil')) {
    column.meaning = { rank: 0, unrelated: true, count: true };
  }
}

/** Whether a column is read on the word of its header. The others of these fields are asked about. */
function isCandidate(column: TableColumn, kind: TableKind): boolean {
  const { field, doubtful } = column.meaning;
  if (column.chosen || column.field || doubtful || !field || ['amount', 'unit', 'deducted', 'sets'].includes(field))
    return false;
  if (field === 'size' && kind === 'order') {
    return column.texts.length > 0 && column.numbers.length === 0 && column.texts.every(tellsThickness);
  }
  // One plain angle is as likely that of a bend, unless it bends nothing.
  const oneAngle = field === 'rotations' && /^(angle|winkel|角度)$/.test(lettersOf(column.title));
  const bends = column.numbers.some((number) => roughValue(number) % HALF_TURN !== 0);
  return !(oneAngle && bends && column.numbers.length === column.texts.length);
}

/** Columns that hold what their field needs go before those that do not, whatever their headers say. */
function fitness(column: TableColumn): number {
  const field = column.meaning.field as TableField;
  if (field === 'material') return gradeShare(column) > 0 ? 0 : column.texts.length > 0 ? 1 : 2;
  // A balance that is empty throughout may mean that nothing is left.
  if (field === 'quantity' || AMOUNT_FIELDS.includes(field)) {
    return column.texts.length > 0 && column.numbers.length === 0 ? 1 : 0;
  }
  return (NUMBER_SPECS[field] ? column.numbers : column.texts).length > 0 ? 0 : 1;
}

/** A remaining mass beats a length that is the coil's original one, and so on. */
function keepLatestAmounts(columns: TableColumn[]): void {
  const amounts = columns.filter(({ field, numbers }) => AMOUNT_FIELDS.includes(field!) && numbers.length > 0);
  const [latest] = sortedBy(amounts, ({ meaning }) => stageRank(meaning.stage));
  for (const column of amounts) {
    const { stage } = column.meaning;
    // "Stock weight" says no more than "weight" does.
    const older = stageRank(stage) > stageRank(latest.meaning.stage) && (stage || latest.meaning.stage !== 'stocked');
    if (older && !column.chosen) [column.field, column.beatenBy] = [undefined, latest];
  }
}

/** "Blocked" over marks or reasons closes their rows. Over figures it is an amount. */
function findClosingMarks(columns: TableColumn[]): void {
  for (const column of columns.filter((one) => !one.chosen && markOf(one.title))) {
    if (column.numbers.every(({ text }) => text === '0' || text === '1')) column.meaning = { rank: 0, unrelated: true };
    if (column.meaning.unrelated) column.field = 'status';
  }
}

/** Where nothing else names the coils, a lot number that differs in every row does. */
function nameByLot(columns: TableColumn[], body: TableRow[]): void {
  if (columns.some((column) => column.meaning.field === 'id' || column.field === 'id')) return;
  const lot = columns.find((column) => !column.chosen && isHeaded(column, 'lot'));
  const lots = new Set(lot && body.map((row) => valueAt(row, lot.index)?.toString()));
  if (lot && lots.size === body.length && !lots.has(undefined)) [lot.field, lot.beatenBy] = ['id', undefined];
}

export function columnsOf(
  { columns: headers, body }: TableLayout,
  kind: TableKind,
  choices: ColumnChoice[],
): TableColumn[] {
  const sample = body.slice(0, SAMPLED_ROWS);
  const columns = headers.map((header) => columnOf(header, sample, choices));
  if (kind === 'stock') findInnerDiameter(columns);
  findClosingMarks(columns);
  // Any of several statuses may close a row.
  for (const column of columns) if (!column.chosen && column.meaning.field === 'status') column.field = 'status';
  attachUnits(columns);
  for (const column of columns) if (column.meaning.field === 'amount') settleAmount(column, columns);
  const candidates = columns.filter((column) => isCandidate(column, kind));
  for (const rivals of groupBy(candidates, ({ meaning }) => meaning.field)) {
    const field = rivals[0].meaning.field as TableField;
    const ranked = sortedBy(
      sortedBy(rivals, ({ meaning }) => meaning.rank),
      fitness,
    );
    const winner = columns.find((column) => column.chosen && column.field === field) ?? ranked[0];
    winner.field = field;
    for (const rival of rivals) if (rival !== winner) rival.beatenBy = winner;
  }
  keepLatestAmounts(columns);
  const read = (field: TableField): TableColumn | undefined => columns.find((column) => column.field === field);
  const sets = columns.find(({ meaning, chosen }) => meaning.field === 'sets' && !meaning.doubtful && !chosen);
  if (sets && !read('sets') && read('quantity')?.meaning.variant === 'each') sets.field = 'sets';
  const [id, price, per] = [read('id'), read('price'), columns.find((column) => givesPriceUnit(column, columns))];
  // Away from the price, PE is more likely a protective film.
  const isFilm = per && !per.chosen && lettersOf(per.title) === 'pe' && columns[per.index - 1] !== price;
  if (price && per && !isFilm) [price.perColumn, per.field] = [per.index, 'unit'];
  if (kind === 'stock') nameByLot(columns, body);
  // Beside a drawing, a reference is more likely the customer's.
  if (id && !id.chosen && read('file') && lettersOf(id.title) === 'reference') id.field = undefined;
  const size = read('size');
  if (kind === 'order' && size && !size.chosen && read('thickness')) size.field = undefined;
  return columns;
}
