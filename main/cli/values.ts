// Readers for the values of flags. Commander puts the flag and the value before their messages.
import { InvalidArgumentError, Option } from 'commander';
import { doubtOfSize } from '../../app/import/typed/field';
import { isPossible, NUMBER_KINDS, type NumberKindName } from '../../app/import/typed/kinds';
import { readNumbers } from '../../app/import/typed/list';
import { readNumber, type NumberPlace, type TypedReading } from '../../app/import/typed/number';
import { msg, type Message } from '../../app/messages/message';
import { say } from './language';
import { warn } from './terminal';

type NumberReader = (text: string) => number;
type CountKind = 'quantity' | 'smallCount';

interface FlagReadings {
  /** As a script means the text. */
  plain?: number[];
  /** As a field reads it. */
  typed: TypedReading<number[]>;
}

const NO_NUMBER: Message['code'][] = ['number.empty', 'number.notANumber'];
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Its odd multiples are the usual angles that have decimals. */
const HALF_OF_45_DEGREES = 22.5;

export function invalidValue(reason: Message): InvalidArgumentError {
  return new InvalidArgumentError(say(reason));
}

function placeOf(kind: NumberKindName): NumberPlace {
  return { kind: NUMBER_KINDS[kind], units: 'mm' };
}

/** The numbers as a script writes them, with a decimal point and no thousands. Undefined unless all are possible. */
function plainNumbers(texts: string[], { kind }: NumberPlace): number[] | undefined {
  const isPlain = (text: string): boolean =>
    PLAIN_NUMBER.test(text) && Number.isFinite(Number(text)) && isPossible(Number(text), kind);
  return texts.every(isPlain) ? texts.map((text) => Number(text) + 0) : undefined;
}

/** The plain numbers count before what a field would read, and a warning tells where the two differ. */
function chosen(
  text: string,
  { plain, typed }: FlagReadings,
  wanted: Message,
  holds: (value: number) => boolean,
): number[] {
  if (plain?.every(holds)) {
    const value = plain.join('; ');
    if ('fault' in typed) warn(msg('number.readAsDespite', { text, value, doubt: typed.fault }));
    else if (typed.value.join('; ') !== value) {
      const doubt = msg('number.ifYouMean', { other: typed.value.join('; ') });
      warn(msg('number.readAsDespite', { text, value, doubt }));
    }
    return plain;
  }
  if ('fault' in typed) throw invalidValue(NO_NUMBER.includes(typed.fault.code) ? wanted : typed.fault);
  if (!typed.value.every(holds)) throw invalidValue(wanted);
  if (typed.inferred) warn(msg('number.readAs', { text, value: typed.value.join('; ') }));
  return typed.value;
}

/** A script's figure keeps its meaning, even where a field would ask for its unit. */
function warnOfSize(text: string, value: number, place: NumberPlace): void {
  // Without a space, the remedy needs no quotes in a shell.
  const doubt = doubtOfSize(text.trim(), value, place, '');
  if (doubt) warn(msg('number.readAsDespite', { text, value, doubt }));
}

export function numberReader(kind: NumberKindName, wanted: Message, holds: (value: number) => boolean): NumberReader {
  const place = placeOf(kind);
  return (text) => {
    const reading = readNumber(text, place);
    const typed = 'fault' in reading ? reading : { ...reading, value: [reading.value] };
    const [value] = chosen(text, { plain: plainNumbers([text.trim()], place), typed }, wanted, holds);
    warnOfSize(text, value, place);
    return value;
  };
}

export function positive(kind: NumberKindName): NumberReader {
  return numberReader(kind, msg('cli.usage.value.positive'), (value) => value > 0);
}

export function nonNegative(kind: NumberKindName): NumberReader {
  return numberReader(kind, msg('cli.usage.value.nonNegative'), (value) => value >= 0);
}

export function count(kind: CountKind): NumberReader {
  return numberReader(kind, msg('cli.usage.value.count'), (value) => Number.isSafeInteger(value) && value >= 1);
}

export function whole(kind: CountKind): NumberReader {
  return numberReader(kind, msg('cli.usage.value.whole'), (value) => Number.isSafeInteger(value) && value >= 0);
}

export function atMost(max: number, read: NumberReader): NumberReader {
  return (text) => {
    const value = read(text);
    if (value > max) throw invalidValue(msg('cli.usage.value.atMost', { max }));
    return value;
  };
}

function items(text: string): string[] {
  return text.trim().split(/\s*[,，;]\s*|\s+/);
}

function listReadings(text: string, kind: NumberKindName): FlagReadings {
  const [place, texts] = [placeOf(kind), items(text)];
  const typed = readNumbers(text, place);
  // A comma was taken as part of a number.
  const joined = 'value' in typed && typed.value.length < texts.length && text.includes(',');
  return { plain: plainNumbers(texts, place), typed: joined ? { ...typed, inferred: true } : typed };
}

export function widths(text: string): number[] {
  const values = chosen(text, listReadings(text, 'width'), msg('cli.usage.value.widths'), (value) => value > 0);
  const texts = items(text);
  if (texts.length === values.length) values.forEach((value, i) => warnOfSize(texts[i], value, placeOf('width')));
  return [...new Set(values)];
}

/** Nobody means 22° and 5° by 22,5. */
function hasDecimalComma(angles: string): boolean {
  const wholeParts = angles.match(/(?<![\d.])\d+(?=,50*(?![\d.]))/g) ?? [];
  return wholeParts.some((digits) => Number(`${digits}.5`) % HALF_OF_45_DEGREES === 0);
}

export function rotations(text: string): 'any' | number[] {
  if (text.trim().toLowerCase() === 'any') return 'any';
  const { plain, typed } = listReadings(text, 'angle');
  return chosen(
    text,
    hasDecimalComma(text) ? { typed } : { plain, typed },
    msg('cli.usage.value.rotations'),
    () => true,
  );
}

export function someOf<Name extends string>(names: readonly Name[]): (text: string) => Name[] {
  return (text) =>
    items(text).map((item) => {
      const name = names.find((known) => known === item);
      if (!name) throw invalidValue(msg('cli.usage.value.someOf', { choices: names }));
      return name;
    });
}

/** A flag that takes one of `choices`. It has a reader of its own, since commander's refuses in English. */
export function choiceFlag(flag: string, description: string, choices: readonly string[]): Option {
  return new Option(flag, description).choices(choices).argParser((text) => {
    if (choices.includes(text)) return text;
    throw invalidValue(msg('cli.usage.value.oneOf', { choices }));
  });
}
