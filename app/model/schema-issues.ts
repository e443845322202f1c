// Turns the issues that zod finds into messages.
import type { z } from 'zod';
import { isRecord } from '../common/records';
import type { LabelIn } from '../messages/codes';
import { quoted } from '../messages/formats';
import { msg, type Message, type MessageParam } from '../messages/message';
import { english } from '../messages/word';
import { fieldName, valueAt } from './field-path';

/**
 * Lets a schema's own rule fail with a message of the catalogue, which `parseWith` shows after the field's name:
 *
 *     schema.refine(holds, issueFor(reason))
 *     context.addIssue({ code: 'custom', path: ['loop'], ...issueFor(reason) })
 *
 * Zod passes `params` on for custom issues only, so a pattern needs `refine` in place of `regex`.
 */
export function issueFor(reason: Message): { message: string; params: { reason: Message } } {
  return { message: english(reason), params: { reason } };
}

const EXPECTED_TYPES: Record<string, LabelIn<'field.expected'> | undefined> = {
  number: 'number',
  int: 'int',
  string: 'string',
  boolean: 'boolean',
  array: 'list',
  tuple: 'list',
  object: 'object',
  record: 'object',
};

function found(value: unknown): MessageParam {
  if (Array.isArray(value)) return msg('field.found.list', { n: value.length });
  if (isRecord(value)) return msg('field.found.object');
  return typeof value === 'string' ? msg('field.found.text', { text: value }) : String(value);
}

function expectedMinimum({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): Message {
  const limit = Number(minimum);
  if (origin === 'array') return msg('field.expected.minEntries', { limit });
  if (origin === 'string') return msg('field.expected.minCharacters', { limit });
  return msg(inclusive === false ? 'field.expected.moreThan' : 'field.expected.atLeast', { limit });
}

function expectedMaximum({ origin, maximum, inclusive }: z.core.$ZodIssueTooBig): Message {
  const limit = Number(maximum);
  if (origin === 'array') return msg('field.expected.maxEntries', { limit });
  if (origin === 'string') return msg('field.expected.maxCharacters', { limit });
  return msg(inclusive === false ? 'field.expected.lessThan' : 'field.expected.atMost', { limit });
}

/** The kinds of value that would do. Empty where the issue is not about the kind or the range of a value. */
function expectedBy(issue: z.core.$ZodIssue): Message[] {
  switch (issue.code) {
    case 'invalid_type': {
      const type = EXPECTED_TYPES[issue.expected];
      return type ? [msg(`field.expected.${type}`)] : [];
    }
    case 'invalid_value':
      return [msg('field.expected.oneOf', { values: issue.values.map((value) => JSON.stringify(value)) })];
    case 'invalid_union':
      return issue.errors.flatMap(([first]) =>
        first.path.length > 0 ? [msg('field.expected.numbers')] : expectedBy(first),
      );
    case 'too_small':
      return [expectedMinimum(issue)];
    case 'too_big':
      return [expectedMaximum(issue)];
    default:
      return [];
  }
}

/** Names the field of `root` that the issue is about, what it holds and what it should hold. */
export function describeIssue(issue: z.core.$ZodIssue, root: unknown): Message {
  const [field, value, expected] = [fieldName(root, issue.path), valueAt(root, issue.path), expectedBy(issue)];
  if (expected.length > 0) {
    if (value === undefined) return msg('field.missing', { field, expected });
    return msg('field.wrong', { field, found: found(value), expected });
  }
  if (issue.code === 'unrecognized_keys') {
    return msg('field.notAllowed', { field, n: issue.keys.length, keys: issue.keys.map(quoted) });
  }
  if (issue.code === 'invalid_format' && issue.format === 'datetime') return msg('field.notATime', { field });
  const reason: Message | undefined = issue.code === 'custom' ? issue.params?.reason : undefined;
  return reason ? msg('file.at', { place: field, problem: reason }) : msg('field.invalid', { field });
}
