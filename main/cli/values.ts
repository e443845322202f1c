// Readers for the values of flags. Commander puts the flag and the value before their messages.
import { InvalidArgumentError, Option } from 'commander';
import type { LabelIn } from '../../app/messages/codes';
import { msg, type Message } from '../../app/messages/message';
import { say } from './language';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function invalidValue(reason: Message): InvalidArgumentError {
  return new InvalidArgumentError(say(reason));
}

function numberReader(wanted: LabelIn<'cli.usage.value'>, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (DECIMAL.test(text.trim()) && Number.isFinite(value) && holds(value)) return value;
    const reason = msg(`cli.usage.value.${wanted}`);
    throw invalidValue(text.includes(',') ? msg('cli.usage.value.withComma', { reason }) : reason);
  };
}

export const positive = numberReader('positive', (value) => value > 0);
export const nonNegative = numberReader('nonNegative', (value) => value >= 0);
export const count = numberReader('count', (value) => Number.isSafeInteger(value) && value >= 1);
export const whole = numberReader('whole', (value) => Number.isSafeInteger(value) && value >= 0);

export function atMost(max: number, read: (text: string) => number): (text: string) => number {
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
  const read = numberReader('widths', (value) => value > 0);
  return [...new Set(items(text).map(read))];
}

export function rotations(text: string): 'any' | number[] {
  const read = numberReader('rotations', () => true);
  return text.trim().toLowerCase() === 'any' ? 'any' : items(text).map(read);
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
