import { msg, type Message } from '../messages/message';
import { InputError } from '../model/errors';
import type { Warn } from '../model/parse-with';
import { readText } from './text';

const JSON_TOKEN =
  /[ \t\r\n]*("[^"\\\n\r\t]*(?:\\["\\/bfnrtu][^"\\\n\r\t]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^]|$)/y;

/** What the grammar allows at a point. `next` is a comma or the closing bracket. */
type ExpectedToken = 'value' | 'key' | 'colon' | 'next';

interface JsonProblem {
  offset: number;
  problem: Message;
}

function unexpected(token: string, previous: string, expected: ExpectedToken): Message {
  if (token === '') return msg('file.json.endsEarly');
  if (token === '"') return msg('file.json.badText');
  if (token === '/' || token === '#') return msg('file.json.comment');
  if (previous === ',' && (token === '}' || token === ']')) return msg('file.json.trailingComma', { bracket: token });
  return msg(`file.json.expected.${expected}`, { token });
}

/** The first fault of structure. JSON.parse gives no place on some runtimes, and hides repeated keys. */
function structureProblem(text: string): JsonProblem | undefined {
  /** For each open bracket, the keys seen so far; undefined for a list. */
  const open: (Set<string> | undefined)[] = [];
  let expected: ExpectedToken = 'value';
  let previous = '';
  for (JSON_TOKEN.lastIndex = 0; ;) {
    const token = JSON_TOKEN.exec(text)![1];
    const offset = JSON_TOKEN.lastIndex - token.length;
    const keys = open.at(-1);
    const closer = open.length === 0 ? '' : keys ? '}' : ']';
    if (token === closer && (expected === 'next' || previous === '{' || previous === '[')) {
      if (token === '') return undefined;
      open.pop();
      expected = 'next';
    } else if (expected === 'next' && token === ',' && closer) expected = keys ? 'key' : 'value';
    else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'key' && /^"./.test(token)) {
      if (keys!.has(token)) return { offset, problem: msg('file.json.repeatedField', { field: token.slice(1, -1) }) };
      keys!.add(token);
      expected = 'colon';
    } else if (expected === 'value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : undefined);
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && (token.length > 1 || /\d/.test(token))) expected = 'next';
    else return { offset, problem: unexpected(token, previous, expected) };
    previous = token;
  }
}

/** What JSON.parse may still refuse once the structure is right: a control character or a short \u escape. */
function characterProblem(text: string): JsonProblem | undefined {
  for (const { 0: found, index } of text.matchAll(/\\u[\da-fA-F]{4}|\\.|[^\t\r\n -\uffff]/g)) {
    if (found === '\\u' || found.length === 1) return { offset: index, problem: msg('file.json.badCharacter') };
  }
  return undefined;
}

function placed({ offset, problem }: JsonProblem, text: string, file: string): InputError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const place = msg('file.place.character', { file, line: lines.length, column: lines.at(-1)!.length + 1 });
  return new InputError(msg('file.at', { place, problem }));
}

/** Parses a JSON file in any common encoding. */
export function readJson(bytes: Uint8Array, file: string, warn?: Warn): unknown {
  const text = readText(bytes, file, warn);
  if (text.trim() === '') throw new InputError(msg('file.empty', { file }));
  let found: JsonProblem | undefined;
  try {
    found = structureProblem(text);
    if (!found) return JSON.parse(text);
  } catch {
    found = characterProblem(text);
  }
  if (found) throw placed(found, text, file);
  throw new InputError(msg('file.at', { place: file, problem: msg('file.json.invalid') }));
}
