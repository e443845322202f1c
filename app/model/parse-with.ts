import type { z } from 'zod';
import { msg, type Message, type MessageParam } from '../messages/message';
import { InputError } from './errors';
import { fieldName } from './field-path';
import { describeIssue } from './schema-issues';
import { unknownFields } from './unknown-fields';

export type Warn = (message: Message) => void;

/** What a message calls the input: a file's path, or a name from the catalogue such as "The job". */
export type InputSource = string | Message;

/** Fields for editors and readers, at any level. */
const ANNOTATION = /^(\$schema|\$?comments?|notes?|description|\/\/.*|_[a-z].*)$/;

/** Throws one error for all the problems, if there are any. */
export function refuse(source: InputSource, problems: Message[]): void {
  if (problems.length === 0) return;
  if (problems.length === 1) throw new InputError(msg('file.at', { place: source, problem: problems[0] }));
  throw new InputError(msg('field.problems', { source, n: problems.length, problems }));
}

/**
 * Checks a value against a schema, with errors that name the field and the remedy. An unknown field that looks like
 * a missing one is refused, since the default would silently take its place; any other is reported to `warn`.
 */
export function parseWith<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  source: InputSource = msg('field.source.input'),
  warn?: Warn,
): z.output<Schema> {
  const problems: Message[] = [];
  const misspelt = new Set<string>();
  const ignored: MessageParam[] = [];
  for (const { path, meant } of unknownFields(schema, value)) {
    if (meant) {
      problems.push(msg('field.misspelt', { field: fieldName(value, path), meant }));
      misspelt.add([...path.slice(0, -1), meant].join());
    } else if (!ANNOTATION.test(String(path.at(-1)))) ignored.push(fieldName(value, path));
  }
  const result = schema.safeParse(value);
  const issues = (result.error?.issues ?? []).filter(({ path }) => !misspelt.has(path.join()));
  refuse(source, problems.concat(issues.map((issue) => describeIssue(issue, value))));
  if (ignored.length > 0) warn?.(msg('field.ignored', { source, n: ignored.length, fields: ignored }));
  return result.data as z.output<Schema>;
}
