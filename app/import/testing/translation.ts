import type { Message } from '../../messages/message';
import { PLACEHOLDER, word } from '../../messages/word';
import { InputError } from '../../model/errors';

/** What stays as it is in any language: a user's text in quotes, the id after a field's name, and a flag with its value. */
const LITERAL = /"[^"]*"|\(id [^)]*\)|--[a-z-]+( [a-z]+)?/g;
const ENGLISH_PHRASE = /\b[A-Za-z][a-z]+ [a-z]{2,}\b/;
/** A value that was not there, or a code that has no text. */
const HOLE = /undefined|NaN|\[object|\b(drawing|table|field|file|text)\.[a-z]\w+/;

/** A quotation mark inside a user's text would hide where that text ends. */
function withoutInnerQuotes(message: Message): Message {
  return JSON.parse(JSON.stringify(message), (_, value: unknown) => {
    if (typeof value !== 'string') return value;
    const bare = value.replaceAll('"', '');
    return /^".*"$/s.test(value) ? `"${bare}"` : bare;
  });
}

/** Throws unless a message reads as Chinese, with all its values, in both user interfaces and both unit systems. */
export function checkChinese(message: Message): void {
  for (const ui of ['cli', 'window'] as const) {
    for (const units of ['mm', 'inch'] as const) {
      const text = word(withoutInnerQuotes(message), { language: 'zh-CN', units, ui });
      const prose = text.replace(LITERAL, '');
      const flawed = ENGLISH_PHRASE.test(prose) || HOLE.test(prose) || prose.search(PLACEHOLDER) >= 0;
      if (flawed || !/\p{sc=Han}/u.test(prose)) throw new Error(`Not translated for the ${ui}: ${text}`);
      if (ui === 'window' && /--[a-z]/.test(text)) throw new Error(`The window names a flag: ${text}`);
    }
  }
}

interface ReadResult {
  warnings?: (Message | { message: Message })[];
  fault?: { message: Message };
}

/** Runs a reader, and puts its warnings, its fault or its error through `checkChinese` on the way. */
export function checkingChinese<Result extends ReadResult>(read: () => Result): Result {
  try {
    const result = read();
    const { warnings = [], fault } = result;
    for (const note of fault ? [fault, ...warnings] : warnings) checkChinese('message' in note ? note.message : note);
    return result;
  } catch (error) {
    if (error instanceof InputError) checkChinese(error.reason);
    throw error;
  }
}
