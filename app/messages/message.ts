import type { MessageCode, ParamsArgument } from './codes';

/** What fills a placeholder. A string is never translated: it is a name, a path or a user's own text. */
export type MessageParam = string | number | Message | readonly MessageParam[];

/**
 * Something to tell a person, as plain data that can cross between processes. It has no language and no display
 * units until `word` gives it those of its reader.
 */
export interface Message {
  readonly code: string;
  readonly params?: { readonly [name: string]: MessageParam };
}

/** The compiler checks the code and the parameters against the English catalogue. */
export function msg<Code extends MessageCode>(code: Code, ...[params]: ParamsArgument<Code>): Message {
  return params ? { code, params: params as Message['params'] } : { code };
}

/** Text that is not ours to translate, such as what the operating system said. */
export function verbatim(text: string): Message {
  return msg('text.verbatim', { text });
}
