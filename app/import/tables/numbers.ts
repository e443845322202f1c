import type { TableCell } from './grid';

export type DecimalMark = '.' | ',';

/** A number as it is written, and what stands around it. */
export interface WrittenNumber {
  /** Its value for each decimal mark under which it is a number at all. */
  values: Partial<Record<DecimalMark, number>>;
  /** The unit after it, in lower case and without currency. */
  unit: string;
}

/** A longer cell is text. */
const MAX_NUMBER_LENGTH = 60;

const CURRENCY = /[$€£¥₹元]|人民币|(?<![a-z])(usd|eur|gbp|cny|rmb|chf|jpy|inr|cad|aud|pln|sek)(?![a-z])/g;
const WRITTEN_NUMBER = /^([+-]?[.,]?\d(?:[\d.,' ]*\d)?)\.?(e[+-]?\d+)? ?(\D*\d?)$/;

/** Full-width digits, odd spaces and typographic marks as their plain forms, in lower case. */
export function plain(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[’`]/g, "'")
    .replace(/[−–—]/g, '-')
    .replace(/′′|”|''/g, '"')
    .trim();
}

export function withoutCurrency(text: string): string {
  return text.replace(CURRENCY, '').trim();
}

function valueOf(digits: string, exponent: string, mark: DecimalMark): number | undefined {
  const [whole, fraction = '', ...more] = digits.split(mark);
  // Indian grouping, 1,20,000, has pairs before the last three.
  const grouped = /^[+-]?(\d*|[1-9]\d{0,2}([.,' ])(\d{2,3}\2)*\d{3})$/.test(whole);
  if (!grouped || more.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  const value = Number(`${whole.replace(/[.,' ]/g, '')}.${fraction}0${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

/** Undefined where the cell holds no number. */
export function parseNumber(cell: TableCell): WrittenNumber | undefined {
  if (typeof cell === 'number') return { values: { '.': cell, ',': cell }, unit: '' };
  const match =
    cell.length > MAX_NUMBER_LENGTH
      ? null
      : WRITTEN_NUMBER.exec(withoutCurrency(plain(cell)).replace(/^[øφ⌀t]\s?(?=\d)/, ''));
  if (!match) return undefined;
  const [, digits, exponent = '', unit] = match;
  const values = { '.': valueOf(digits, exponent, '.'), ',': valueOf(digits, exponent, ',') };
  return values['.'] === undefined && values[','] === undefined ? undefined : { values, unit: unit.trim() };
}

/** The decimal mark that the cells prove, such as the comma by 1,5. Undefined where they prove none, or both. */
export function decimalMarkOf(cells: TableCell[]): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const cell of cells) {
    const values = parseNumber(cell)?.values;
    if (values && values['.'] === undefined) proven.add(',');
    if (values && values[','] === undefined) proven.add('.');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}
