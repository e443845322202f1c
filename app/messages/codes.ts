// Reads the codes and their parameters off the English catalogue's type, so that the compiler checks every message.
import type { Measure } from '../common/units';
import type en from './en';
import type { ListStyle } from './formats';
import type { MessageParam } from './message';

/** Each text of a group of texts, with its dotted code. A variant such as `code@cli` counts with its code. */
type Leaves<Group, Prefix extends string = ''> = {
  [Key in keyof Group & string]: Group[Key] extends string
    ? { code: `${Prefix}${Key extends `${infer Base}@${string}` ? Base : Key}`; text: Group[Key] }
    : Leaves<Group[Key], `${Prefix}${Key}.`>;
}[keyof Group & string];

type TextOf = { [Leaf in Leaves<typeof en> as Leaf['code']]: Leaf['text'] };

export type MessageCode = keyof TextOf;

/** What stands in each pair of braces. Braces around a space are plain text. */
type Placeholders<Text> = Text extends `${string}{${infer Inside}}${infer Rest}`
  ? (Inside extends '' | ` ${string}` ? never : Inside) | Placeholders<Rest>
  : never;

type NameOf<Inside> = Inside extends `${infer Name}|${string}`
  ? Name
  : Inside extends `${infer Name}:${string}`
    ? Name
    : Inside;

type ValueOf<Inside> = Inside extends `${string}|${string}` | `${string}:${Measure | 'number' | 'count'}`
  ? number
  : Inside extends `${string}:${'point' | 'size'}`
    ? readonly [number, number]
    : Inside extends `${string}:quoted`
      ? string
      : Inside extends `${string}:${ListStyle}`
        ? readonly MessageParam[]
        : MessageParam;

/** The parameters that a code needs, as the rest of an argument list: none, or one object. */
export type ParamsArgument<Code extends MessageCode> = [Placeholders<TextOf[Code]>] extends [never]
  ? []
  : [params: { [Inside in Placeholders<TextOf[Code]> as NameOf<Inside> & string]: ValueOf<Inside> }];

type LabelCode = { [Code in MessageCode]: ParamsArgument<Code> extends [] ? Code : never }[MessageCode];

/** The texts of a group that take no parameters, without the group's name: `LabelIn<'stock.kinds'>`. */
export type LabelIn<Group extends string, Code = LabelCode> = Code extends `${Group}.${infer Rest}` ? Rest : never;

/** The same keys as an English group, so that a missing translation does not compile. */
export type Translation<Group> = { [Key in keyof Group]: Group[Key] extends string ? string : Translation<Group[Key]> };
