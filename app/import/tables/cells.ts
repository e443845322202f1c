// What a cell holds, with what its workbook says of it.
import type { TableCell, TableRow } from './grid';
import { isUnit, normalUnit } from './number-specs';
import { parseNumber, plain, type WrittenNumber } from './numbers';

const NOTHING = /^(-+|\/|\?+|n\/?a|n\.a\.|k\.? ?a\.?|null|none|tb[acd]|unknown|unbekannt|无|未知|待定)$/;
const DITTO = /^(-?["〃„]-?|同上|dto\.?|dito|ditto|idem)$/;
const LONGEST_NOTHING = 20;
const ERROR = /^#(n\/a|nv|(ref|bezug|value|wert|div\/0|num|zahl|null|spill)!|name\?|#+)$/;
const ANY = /^(any|all|beliebig|任意|不限)$/;
/** What a comma at the end of a number's format divides it by, as in `0.0,"t"`. */
const FORMAT_SCALE = 1000;

/** Each cell is looked at several times, and a column repeats its figures. */
const parsed = new Map<string, CellNumber | undefined>();
const MAX_PARSED = 50_000;

export interface CellNumber extends WrittenNumber {
  /** For messages. */
  text: string;
  /** It is text, whose marks tell how the table writes numbers. */
  typed: boolean;
}

export function shownText({ cells, details }: TableRow, index: number): string {
  return details?.[index]?.shown ?? String(cells[index] ?? '');
}

/** A spreadsheet's error, also where it was saved as text. */
export function isErrorCell({ cells, details }: TableRow, index: number): boolean {
  const cell = cells[index];
  return details?.[index]?.kind === 'error' || (typeof cell === 'string' && cell[0] === '#' && ERROR.test(plain(cell)));
}

export function isDitto(cell: TableCell | undefined): boolean {
  return (
    typeof cell === 'string' &&
    cell.length <= LONGEST_NOTHING &&
    DITTO.test(cell.toLowerCase().replace(/[“”＂]|''/, '"'))
  );
}

/** Nothing was entered: the cell has at most a dash, and no formula. */
export function isEmptyCell({ cells, details }: TableRow, index: number): boolean {
  return /^[-–—/]*$/.test(String(cells[index] ?? '')) && details?.[index]?.kind === undefined;
}

/** Undefined where the cell is empty, stands for nothing, or holds an error. */
export function valueAt(row: TableRow, index: number): TableCell | undefined {
  const cell = row.cells[index] ?? '';
  if (typeof cell === 'number') return cell;
  return cell === '' ||
    (cell.length <= LONGEST_NOTHING && !/\d/.test(cell) && (NOTHING.test(plain(cell)) || isDitto(cell))) ||
    isErrorCell(row, index)
    ? undefined
    : cell;
}

/** The user has said that anything will do. */
export function saysAny(cell: TableCell | undefined): boolean {
  return typeof cell === 'string' && ANY.test(plain(cell));
}

export function numberIn(text: string): CellNumber | undefined {
  if (!parsed.has(text)) {
    if (parsed.size >= MAX_PARSED) parsed.clear();
    parsed.set(text, parseCell(text));
  }
  return parsed.get(text);
}

function parseCell(text: string): CellNumber | undefined {
  // Some programs put the minus last, and mills say whether a thickness is the least or the nominal one.
  const number = parseNumber(text.replace(/^([\d.,]*\d)-$/, '-$1').replace(/ ?(min|nom)\.?$/i, ''));
  if (!number) return undefined;
  const { values, unit, fraction } = number;
  return { values, unit: unit && normalUnit(unit), fraction, text, typed: true };
}

/** With the unit that the cell's text or its number format names. */
export function numberAt(row: TableRow, index: number): CellNumber | undefined {
  const [cell, detail] = [valueAt(row, index), row.details?.[index]];
  if (cell === undefined || detail?.kind === 'date') return undefined;
  if (typeof cell === 'string') return numberIn(cell);
  const shown = detail?.shown === undefined ? undefined : numberIn(detail.shown);
  const unit = shown && isUnit(shown.unit.replace(/^\//, '')) ? shown.unit : '';
  const scaled = unit !== '' && /[0#],(?![0#?])/.test(detail?.format ?? '');
  const value = scaled ? cell / FORMAT_SCALE : cell;
  const text = unit ? detail!.shown! : String(cell);
  return { values: { '.': value, ',': value }, unit, fraction: shown?.fraction, text, typed: false };
}

/** By either decimal mark, for judging a column before its format is settled. */
export function roughValue({ values }: WrittenNumber): number {
  return (values['.'] ?? values[','])!;
}

/** Whether the cell only repeats the one above it, with which it is merged. */
export function continuesMerge({ number, details }: TableRow, index: number): boolean {
  return (details?.[index]?.mergedFrom?.row ?? number) < number;
}
