// A typed number. The tables' parser says what the text may mean, and the kind of number decides.
import { decimalText } from '../../common/decimals';
import { MILLIMETRES_IN, type UnitSystem } from '../../common/units';
import { msg, type Message } from '../../messages/message';
import { parseNumber, plain, withoutCurrency } from '../tables/numbers';
import { isPossible, isUsual, type NumberKind } from './kinds';
import { namesGauge, readUnit } from './unit';

/** Where a number is typed. */
export interface NumberPlace {
  kind: NumberKind;
  units: UnitSystem;
}

/** A stretch of the text that has several readings, and a way to type each. */
export interface Ambiguity {
  text: string;
  readings: string[];
}

/** `inferred` marks a value that was chosen from several readings, and is not the one in Coilnest's own notation. */
export type TypedReading<Value> = { value: Value; inferred?: boolean } | { fault: Message; ambiguity?: Ambiguity };

/** Drops the binary noise of a conversion: 0.3 in is 7.62 mm. */
const CONVERTED_DIGITS = 12;
const MAX_DECIMALS = 10;
const MIN_SHOWN_DIGITS = 3;
/** Only inches are divided more finely than this. */
const QUARTERS = 4;
const FINEST_INCH_FRACTION = 128;

function converted(number: number, size: number): number {
  return size === 1 ? number : Number((number * size).toPrecision(CONVERTED_DIGITS));
}

/** In a form that no decimal mark reads as thousands: 1.1250 for 1.125. */
function clearText(number: number): string {
  return decimalText(number, MAX_DECIMALS).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** A fraction in a field of millimetres, with no unit of its own. */
function readBareFraction(text: string, number: number): TypedReading<number> {
  const onlyInches = Number.isInteger(number * FINEST_INCH_FRACTION) && !Number.isInteger(number * QUARTERS);
  if (onlyInches) return { value: converted(number, MILLIMETRES_IN.inch), inferred: true };
  return { fault: msg('number.inchesOrMillimetres', { text, inches: `${text}in`, millimetres: `${text}mm` }) };
}

/**
 * Of the two readings of 1,250 or 1.250, the one that is meant. Coilnest's own notation, with a decimal point, counts
 * wherever it is possible, and the other only where it is usual.
 */
function likelyReading(own: number, other: number, size: number, { kind }: NumberPlace): number | undefined {
  const [ownValue, otherValue] = [converted(own, size), converted(other, size)];
  const ownIsDecimal = Math.abs(own) < Math.abs(other);
  // Nobody types a count with three decimals.
  if (kind.whole && size === 1) return ownIsDecimal && isUsual(other, kind) ? other : own;
  const [ownFits, otherFits] = [isPossible(ownValue, kind), isUsual(otherValue, kind)];
  if (ownFits === otherFits) return undefined;
  return ownFits ? own : other;
}

/** The value is in stored units. */
export function readNumber(typed: string, place: NumberPlace): TypedReading<number> {
  const { kind, units } = place;
  const text = typed.trim();
  const written = parseNumber(text);
  if (kind.gauged && namesGauge(text)) return { fault: msg('number.gauge') };
  if (!written || (!kind.money && withoutCurrency(plain(text)) !== plain(text))) {
    return { fault: text ? msg('number.notANumber', { text }) : msg('number.empty') };
  }
  const unit = readUnit(text, written.unit, place);
  if ('fault' in unit) return unit;
  const size = unit.value;
  const { '.': point, ',': comma } = written.values;
  const [own, other] = [(point ?? comma)!, (comma ?? point)!];
  if (written.fraction && !written.unit && kind.shown[units].symbol === 'mm') return readBareFraction(text, own);
  const number = own === other ? own : likelyReading(own, other, size, place);
  if (number !== undefined) return { value: converted(number, size) + 0, inferred: number !== own || !!unit.inferred };
  const [decimal, grouped] = [own, other]
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((reading) => clearText(reading) + written.unit);
  return {
    fault: msg('number.decimalsOrThousands', { text, decimal, grouped }),
    ambiguity: { text, readings: [decimal, grouped] },
  };
}

/** A stored value as a field shows it, without its unit. `readNumber` reads it back. */
export function writeNumber(value: number, place: NumberPlace): string {
  const { size, decimals } = place.kind.shown[place.units];
  const number = converted(value, 1 / size);
  const needed = number === 0 ? 0 : MIN_SHOWN_DIGITS - 1 - Math.floor(Math.log10(Math.abs(number)));
  // One more decimal is worth showing where it makes the figure exact, as in 4.7625 mm.
  const exact = Number(decimalText(number, decimals + 2)) === number;
  const text = decimalText(number, Math.min(MAX_DECIMALS, Math.max(needed, decimals + (exact ? 2 : 1))));
  const reading = readNumber(text, place);
  return 'fault' in reading || reading.inferred ? clearText(Number(text)) : text;
}
