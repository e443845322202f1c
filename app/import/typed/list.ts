// A typed list of numbers. A comma, a space or a slash may part two numbers or stand inside one.
import { msg } from '../../messages/message';
import { normalUnit } from '../tables/number-specs';
import { parseNumber, plain } from '../tables/numbers';
import { isPossible, isUsual } from './kinds';
import { readNumber, writeNumber, type NumberPlace, type TypedReading } from './number';

/** A stretch of the text, and the comma, space or slash before it. */
interface ListPiece {
  before: string;
  text: string;
}

type CommaRole = 'separator' | 'decimal' | 'unclear';

const SURE_SEPARATOR = /[;、]| ,|, | \+ /;
/** A space before a unit parts nothing. */
const PIECE = /([, /]?)((?:[^, /]| (?=[^\d\s+.,/-]))+)/g;
const LAST_UNIT = /[^\d\s.,;]+$/;
/** The most that one number has: 4' 6 1/2". */
const MAX_PIECES = 4;
/** What follows a decimal comma far more often than a separating one. */
const LIKELY_DECIMALS = /^(\d|25|50|75|0\d+)$/;

const textOf = (pieces: ListPiece[]): string => pieces.map(({ before, text }, i) => (i ? before : '') + text).join('');
const unitOf = (text: string): string => parseNumber(text)?.unit ?? '';

function valueOf(text: string, place: NumberPlace): number {
  const reading = readNumber(text, place);
  return 'value' in reading ? reading.value : NaN;
}

function isImpossible(value: number, { kind }: NumberPlace): boolean {
  return !Number.isNaN(value) && !isPossible(value, kind);
}

/** Makes one piece of each fraction, and of feet with their inches. */
function joinFractions(pieces: ListPiece[]): ListPiece[] {
  const isOneNumber = (from: number, to: number): boolean => {
    const text = textOf(pieces.slice(from, to));
    if (text.includes(',') || pieces[from].before === '/' || pieces[to]?.before === '/') return false;
    const written = parseNumber(text);
    return !!written?.fraction || (written?.unit === 'in' && !!unitOf(pieces[from].text));
  };
  const joined: ListPiece[] = [];
  for (let from = 0, to; from < pieces.length; from = to) {
    to = Math.min(pieces.length, from + MAX_PIECES);
    while (to > from + 1 && !isOneNumber(from, to)) to--;
    joined.push({ before: pieces[from].before, text: textOf(pieces.slice(from, to)) });
  }
  return joined;
}

/** Makes one piece of 1,250 or 1 250, where 1 could not stand alone or the three digits begin with a zero. */
function joinThousands(pieces: ListPiece[], lastUnit: string, place: NumberPlace): ListPiece[] {
  const joined: ListPiece[] = [];
  for (const piece of pieces) {
    const left = joined.at(-1);
    const [{ before, text }, unit] = [piece, unitOf(piece.text) || lastUnit];
    const grouped =
      left &&
      /^[1-9]\d{0,2}[, ]\d{3}(?!\d)/.test(left.text + before + text) &&
      /^\d+$/.test(left.text) &&
      (isImpossible(valueOf(left.text + unit, place), place) ||
        (text.startsWith('0') && isPossible(valueOf(left.text + text, place), place.kind)));
    if (grouped) left.text += before + text;
    else joined.push({ ...piece });
  }
  return joined;
}

/** What the comma between two pieces is. `alone` says that no other comma parts their neighbours. */
function commaRole(left: string, right: string, alone: boolean, place: NumberPlace): CommaRole {
  const { kind } = place;
  const digits = /^\d{1,3}(?![\d.])/.exec(right)?.[0];
  if (!digits || !/\d$/.test(left)) return 'separator';
  const [first, second, joined] = [left + unitOf(right), right, `${left},${right}`].map((text) => valueOf(text, place));
  const canJoin = parseNumber(`${left},${right}`)?.values[','] !== undefined;
  if (isImpossible(second, place)) return canJoin && isUsual(joined, kind) ? 'decimal' : 'unclear';
  if (!canJoin) return 'separator';
  if (isImpossible(first, place)) return isUsual(joined, kind) ? 'decimal' : 'unclear';
  const [before, after] = [Math.abs(Number(left)), Number(digits)];
  const [falls, odd] = [after > 0 && (after < before || after === Number(left)), !isUsual(second, kind)];
  // In inches, 1,100 is sooner millimetres than two widths.
  if (/^\d$/.test(left) && digits.length === 3 && !isUsual(first, kind)) return 'unclear';
  const likely = LIKELY_DECIMALS.test(digits) || (odd && digits.length === 3);
  const unclear = alone ? likely || odd || (falls && digits.length < 3) : likely && falls;
  return unclear ? 'unclear' : 'separator';
}

function oneOrTwo(text: string, one: string, two: string): TypedReading<never> {
  return { fault: msg('number.oneOrTwo', { text, one, two }), ambiguity: { text, readings: [one, two] } };
}

/** The text of each number in a stretch of the list. With semicolons in the list, a lone comma that may be a decimal one is. */
function itemsOf(stretch: string, list: string, place: NumberPlace): TypedReading<string[]> {
  const found = [...stretch.matchAll(PIECE)].map(([, before, text]) => ({ before, text }));
  const pieces = joinThousands(joinFractions(found), LAST_UNIT.exec(list)?.[0] ?? '', place);
  const items: string[] = [];
  for (const [i, { before, text }] of pieces.entries()) {
    const left = items.at(-1);
    const alone = pieces[i - 1]?.before !== ',' && pieces[i + 1]?.before !== ',';
    const role = left && before === ',' ? commaRole(left, text, alone, place) : 'separator';
    if (role === 'separator') items.push(text);
    else if (role === 'decimal' || (alone && list.includes(';'))) items[items.length - 1] += `,${text}`;
    else {
      const one = `${left!.replace(/[., ]/g, '')}.${text}`;
      return oneOrTwo(`${left},${text}`, one, `${left}; ${text}`);
    }
  }
  // 30/32 is a fraction, and also two widths.
  const slashed = items.find((item) => /^\d+\/\d+°?$/.test(item));
  if (slashed === undefined) return { value: items };
  const one = String(parseNumber(slashed)!.values['.']);
  return oneOrTwo(slashed, one, slashed.replace('/', '; '));
}

/** A number without a unit, in a list that ends in one: 36, 48 in. */
function readBeforeUnit(text: string, unit: string, place: NumberPlace): TypedReading<number> {
  const readings = [text, text + unit].map((candidate) => readNumber(candidate, place));
  const usual = readings.filter((reading) => 'value' in reading && isUsual(reading.value, place.kind));
  if (usual.length === 1) return { ...usual[0], inferred: true };
  const { symbol } = place.kind.shown[place.units];
  return { fault: msg('number.whichUnit', { text, one: text + symbol, other: text + unit }) };
}

/** The values are in stored units. */
export function readNumbers(typed: string, place: NumberPlace, readItem = readNumber): TypedReading<number[]> {
  const text = plain(typed.replace(/[\t\n]/g, ', '));
  const items: string[] = [];
  for (const stretch of text.split(SURE_SEPARATOR)) {
    const found = itemsOf(stretch.trim(), text, place);
    if ('fault' in found) return found;
    items.push(...found.value);
  }
  if (items.length === 0) return { fault: msg('number.empty') };
  const unit = unitOf(items.at(-1)!);
  const size = place.kind.units.get(normalUnit(unit));
  const sharesUnit =
    size !== undefined &&
    size !== place.kind.shown[place.units].size &&
    items.slice(0, -1).every((item) => !unitOf(item));
  const values: number[] = [];
  let inferred = false;
  for (const item of items) {
    const bare = sharesUnit && parseNumber(item)?.unit === '';
    const reading = bare ? readBeforeUnit(item, unit, place) : readItem(item, place);
    if ('fault' in reading) return reading;
    values.push(reading.value);
    inferred ||= !!reading.inferred;
  }
  return { value: values, inferred };
}

export function writeNumbers(values: number[], place: NumberPlace): string {
  return values.map((value) => writeNumber(value, place)).join(', ');
}
