// Readers for the values of flags. Commander puts the flag and the value before their messages.
import { InvalidArgumentError, Option } from 'commander';
import { NUMBER_KINDS, type NumberKindName } from '../../app/import/typed/kinds';
import { readNumbers } from '../../app/import/typed/list';
import { readNumber, type NumberPlace, type TypedReading } from '../../app/import/typed/number';
import { msg, type Message } from '../../app/messages/message';
import { say } from './language';

type NumberReader = (text: string) => number;
type CountKind = 'quantity' | 'smallCount';

const NO_NUMBER: Message['code'][] = ['number.empty', 'number.notANumber'];

export function invalidValue(reason: Message): InvalidArgumentError {
  return new InvalidArgumentError(say(reason));
}

function placeOf(kind: NumberKindName): NumberPlace {
  return { kind: NUMBER_KINDS[kind], units: 'mm', scripted: true };
}

/** Refuses an unclear number with its cause, and anything else that is wrong with what is `wanted`. */
function checked<Value>(reading: TypedReading<Value>, wanted: Message, holds: (value: Value) => boolean): Value {
  if ('fault' in reading) throw invalidValue(NO_NUMBER.includes(reading.fault.code) ? wanted : reading.fault);
  if (!holds(reading.value)) throw invalidValue(wanted);
  return reading.value;
}

export function numberReader(kind: NumberKindName, wanted: Message, holds: (value: number) => boolean): NumberReader {
  return (text) => checked(readNumber(text, placeOf(kind)), wanted, holds);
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

export function widths(text: string): number[] {
  const allPositive = (values: number[]): boolean => values.every((value) => value > 0);
  return [...new Set(checked(readNumbers(text, placeOf('width')), msg('cli.usage.value.widths'), allPositive))];
}

export function rotations(text: string): 'any' | number[] {
  if (text.trim().toLowerCase() === 'any') return 'any';
  return checked(readNumbers(text, placeOf('angle')), msg('cli.usage.value.rotations'), () => true);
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
