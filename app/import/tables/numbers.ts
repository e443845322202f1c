import type { TableCell } from './grid';

export type DecimalMark = '.' | ',';

/** A number as it is written, and what stands around it. */
export interface WrittenNumber {
  /** Its value for each decimal mark under which it is a number at all. */
  values: Partial<Record<DecimalMark, number>>;
  /** The unit after it, in lower case and without currency. */
  unit: string;
  /** Set where it is written with a fraction, as inches are. */
  fraction?: true;
}

/** A longer cell is text. */
const MAX_NUMBER_LENGTH = 60;

const CURRENCY = /[$€£¥₹元円]|人民币|(?<![a-z])(usd|eur|gbp|cny|rmb|chf|jpy|inr|cad|aud|pln|sek|rs|zł)(?![a-z])/g;
const WRITTEN_NUMBER = /^([+-]?[.,]?\d(?:[\d.,' ]*\d)?)\.?(e[+-]?\d+)? ?(\D*\d?)$/;
const WRITTEN_FRACTION = /^([+-]?)(?:(\d+)(?: | ?[-+又] ?))?([1-9]\d*) ?\/ ?([1-9]\d*) ?([^\d.,/]\D*)?$/;
const FEET_AND_INCHES = /^([+-]?)(\d+) ?(?:'|ft(?![23]$)\.?|feet|foot|英尺) ?-? ?(\d{1,2}(?!\d).*)$/;
const INCH_NAME = /^("|in\.?|inch|inches|英寸)?$/;
/** A fraction in one character, or with raised digits. */
const TYPESET_FRACTION = /[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/]/g;
/** With any other, a slash parts two figures, as in 2/1250. */
const DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 16, 32, 64, 128];
const INCHES_IN_FOOT = 12;

/** Full-width digits, odd spaces and typographic marks as their plain forms, in lower case. */
export function plain(text: string): string {
  // Without the space, 1½ would become 11/2.
  return text
    .replace(TYPESET_FRACTION, (fraction, at: number) =>
      /\p{Nd}/u.test(text[at - 1] ?? '') ? ` ${fraction}` : fraction,
    )
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‘’`′]/g, "'")
    .replace(/[−–—‐]/g, '-')
    .replace(/[⁄∕]/g, '/')
    .replace(/[“”]|''/g, '"')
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
  // A number with an exponent has no thousands.
  if (exponent && /[.,' ]/.test(whole)) return undefined;
  const value = Number(`${whole.replace(/[.,' ]/g, '')}.${fraction}0${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

function decimalIn(text: string): WrittenNumber | undefined {
  const match = WRITTEN_NUMBER.exec(text);
  if (!match) return undefined;
  const [, digits, exponent = '', unit] = match;
  const values = { '.': valueOf(digits, exponent, '.'), ',': valueOf(digits, exponent, ',') };
  if (/^\/ ?\d/.test(unit) || (values['.'] === undefined && values[','] === undefined)) return undefined;
  return { values, unit: unit.trim() };
}

/** Only a proper fraction: 11/2 may be 1 1/2 that has lost its space. */
function fractionIn(text: string): WrittenNumber | undefined {
  const match = WRITTEN_FRACTION.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '0', numerator, denominator, unit = ''] = match;
  const part = Number(numerator) / Number(denominator);
  if (part >= 1 || !DENOMINATORS.includes(Number(denominator))) return undefined;
  const value = (sign === '-' ? -1 : 1) * (Number(whole) + part);
  return { values: { '.': value, ',': value }, unit: unit.trim(), fraction: true };
}

/** 12' 6" as 150 inches. */
function feetAndInchesIn(text: string): WrittenNumber | undefined {
  const match = FEET_AND_INCHES.exec(text);
  if (!match) return undefined;
  const [, sign, feet, rest] = match;
  const inches = fractionIn(rest) ?? decimalIn(rest);
  if (!inches || !INCH_NAME.test(inches.unit)) return undefined;
  const total = (value?: number): number | undefined =>
    value === undefined || value >= INCHES_IN_FOOT
      ? undefined
      : (sign === '-' ? -1 : 1) * (Number(feet) * INCHES_IN_FOOT + value);
  const values = { '.': total(inches.values['.']), ',': total(inches.values[',']) };
  return values['.'] === undefined && values[','] === undefined ? undefined : { ...inches, values, unit: 'in' };
}

/** A decimal number, a fraction, or feet with inches. Undefined where the cell holds no number. */
export function parseNumber(cell: TableCell): WrittenNumber | undefined {
  if (typeof cell === 'number') return { values: { '.': cell, ',': cell }, unit: '' };
  if (cell.length > MAX_NUMBER_LENGTH) return undefined;
  const text = withoutCurrency(plain(cell)).replace(/^[øφ⌀t]\s?(?=\d)/, '');
  return feetAndInchesIn(text) ?? fractionIn(text) ?? decimalIn(text);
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
