// What a field takes: a number that can be read, and whose size is plausible for its kind.
import { msg, type Message } from '../../messages/message';
import { parseNumber } from '../tables/numbers';
import { hasSizeWithin, isUsual } from './kinds';
import { readNumbers } from './list';
import { readNumber, writeNumber, type Ambiguity, type NumberPlace, type TypedReading } from './number';
import { withUnit } from './unit';

const GAUGES = [3, 38] as const;
const THOUSANDS = /^[1-9]\d{0,2}([, ]\d{3})+(\.\d+)?$/;

const isBare = (text: string): boolean => parseNumber(text)?.unit === '';

/** Whether zero will do is for each field to say. */
function isTaken(value: number, bare: boolean, { kind: { taken }, units }: NumberPlace): boolean {
  return !taken || value === 0 || hasSizeWithin(value, bare ? taken.bare[units] : taken.withUnit);
}

/** A bare figure with each other unit that makes it usual. */
function inOtherUnits(figure: string, place: NumberPlace, space?: string): string[] {
  const texts = (place.kind.offered?.[place.units] ?? []).map((unit) => withUnit(figure, unit, space));
  return texts.filter((text) => {
    const reading = readNumber(text, place);
    return 'value' in reading && isUsual(reading.value, place.kind) && isTaken(reading.value, true, place);
  });
}

/** Why a figure without a unit is unlikely to mean `value`, and what it may mean. `space` goes before each unit. */
export function doubtOfSize(text: string, value: number, place: NumberPlace, space?: string): Message | undefined {
  if (!isBare(text) || isTaken(value, true, place)) return undefined;
  const { kind, units } = place;
  const { symbol } = kind.shown[units];
  const describe = (size: number): string => withUnit(writeNumber(size, place), symbol);
  const [min, max] = kind.taken!.bare[units];
  const cause =
    Math.abs(value) > max
      ? msg('number.tooLarge', { value: describe(value), limit: describe(max) })
      : msg('number.tooSmall', { value: describe(value), limit: describe(min) });
  const readings = inOtherUnits(text, place, space);
  if (isTaken(value, false, place)) readings.push(withUnit(text, symbol, space));
  const doubt = readings.length > 0 ? msg('number.typeMeant', { cause, readings }) : cause;
  const maybeGauge = kind.gauged && /^\d+$/.test(text) && hasSizeWithin(Number(text), GAUGES);
  return maybeGauge ? msg('number.orGauge', { doubt }) : doubt;
}

function readSized(typed: string, place: NumberPlace): TypedReading<number> {
  const [text, reading] = [typed.trim(), readNumber(typed, place)];
  if ('fault' in reading) return reading;
  const doubt = doubtOfSize(text, reading.value, place);
  if (doubt) return { fault: doubt };
  return isTaken(reading.value, false, place) ? reading : { fault: msg('number.impossible', { text }) };
}

function unlikely(text: string, readings: string[]): Message {
  return msg('number.typeMeant', { cause: msg('number.unlikely', { text }), readings });
}

/** 1,250 in a field of inches, as 1250 mm. */
function thousandsInOtherUnits(text: string, place: NumberPlace): string[] {
  return THOUSANDS.test(text) ? inOtherUnits(text.replace(/[, ]/g, ''), place) : [];
}

/** The question again, with only the plausible readings. Undefined where all of them are. */
function plausibleOnly({ text, readings }: Ambiguity, place: NumberPlace): Message | undefined {
  const taken = readings.flatMap((reading) => {
    const found = readNumbers(reading, place, readSized);
    return 'value' in found ? [{ reading, usual: found.value.every((value) => isUsual(value, place.kind)) }] : [];
  });
  if (taken.length === readings.length && taken.some(({ usual }) => usual)) return undefined;
  const others = thousandsInOtherUnits(text, place);
  const kept = taken.filter(({ usual }) => usual || others.length === 0).map(({ reading }) => reading);
  if (kept.length === readings.length) return undefined;
  const offered = [...kept, ...others];
  if (offered.length === 0) offered.push(...readings.filter(isBare).flatMap((figure) => inOtherUnits(figure, place)));
  return offered.length > 0 ? unlikely(text, offered) : msg('number.impossible', { text });
}

function withPlausibleRemedy<Value>(reading: TypedReading<Value>, place: NumberPlace): TypedReading<Value> {
  const fault = 'fault' in reading && reading.ambiguity && plausibleOnly(reading.ambiguity, place);
  return fault ? { fault } : reading;
}

export function readField(text: string, place: NumberPlace): TypedReading<number> {
  return withPlausibleRemedy(readSized(text, place), place);
}

export function readListField(text: string, place: NumberPlace): TypedReading<number[]> {
  const reading = readNumbers(text, place, readSized);
  // 1 250 would otherwise be told that 250 is too wide.
  const asOne = 'fault' in reading ? thousandsInOtherUnits(text.trim(), place) : [];
  return asOne.length > 0 ? { fault: unlikely(text.trim(), asOne) } : withPlausibleRemedy(reading, place);
}
