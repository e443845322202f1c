import { z } from 'zod';
import { msg } from '../messages/message';
import { issueFor } from './schema-issues';

/** A list in which no two items have the same `key`. */
export function uniqueBy<T extends z.ZodObject>(item: T, key: keyof z.output<T> & string): z.ZodArray<T> {
  return z
    .array(item)
    .refine(
      (items) => new Set(items.map((one) => one[key])).size === items.length,
      issueFor(msg('field.repeatedKey', { key })),
    );
}

/** `wanted`, or else the first of "wanted 2", "wanted 3" … that is not taken. */
export function freeName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} ${n}`;
  return name;
}
