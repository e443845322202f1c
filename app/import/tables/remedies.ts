// How a question about a table is answered: by flags, in the preview, or in the file.
import { quoted } from '../../messages/formats';
import { msg, type Message } from '../../messages/message';
import type { ColumnHeader } from './layout';
import type { TableKind } from './mapping';

/** What a shell takes as it is between double quotes, and a message shows in full. */
const SHELL_SAFE = /^[^"$`\\!%\p{Cc}]{1,60}$/u;

export function columnName({ title, key, index }: ColumnHeader): string | Message {
  return title === '' ? msg('table.untitled', { n: index + 1 }) : quoted(key);
}

/** The values of `--column` that give each answer. */
export function answersFor(kind: TableKind, { key, index }: ColumnHeader, answers: readonly string[]): string[] {
  return answers.map((answer) => `"${kind}:${SHELL_SAFE.test(key) ? key : `#${index + 1}`}=${answer}"`);
}

export function fieldRemedy(kind: TableKind, column: ColumnHeader, fields: readonly string[]): Message {
  return msg('table.remedy.field', { answers: answersFor(kind, column, [...fields, 'ignore']) });
}

export function ignoreRemedy(kind: TableKind, column: ColumnHeader): Message {
  return msg('table.remedy.ignore', { answers: answersFor(kind, column, ['ignore']) });
}

export function unitRemedy(kind: TableKind, column: ColumnHeader, units: readonly string[]): Message {
  return msg('table.remedy.unit', { answers: answersFor(kind, column, units) });
}

export function withRemedies(problem: Message, ...remedies: Message[]): Message {
  return msg('text.sentences', { items: [problem, ...remedies] });
}
