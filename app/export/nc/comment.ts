import { oneLine } from '../../common/text';
import type { Post } from './post';

type CommentStyle = NonNullable<Post['comment']>;

/** What would end a comment, a block or the tape on some control, or open a second comment. */
const REPLACEMENTS = new Map([
  ['(', '['],
  [')', ']'],
  [';', ','],
  ['%', 'pct'],
]);

const UNSUPPORTED: Record<CommentStyle['characters'], RegExp | undefined> = {
  unicode: undefined,
  ascii: /[^ -~]/gu,
  iso: /[^A-Z0-9 .,+\-=*/[\]]/gu,
};

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The text in the characters that the control accepts in a comment. */
function commentText(text: string, { characters, open, close }: CommentStyle): string {
  let safe = oneLine(text).replace(/[();%]/g, (c) => REPLACEMENTS.get(c)!);
  for (const delimiter of (open + close).replaceAll(' ', '')) safe = safe.replaceAll(delimiter, ' ');
  const unsupported = UNSUPPORTED[characters];
  if (!unsupported) return safe;
  safe = safe.replace(/\p{Script=Latin}\p{M}*/gu, (letter) => letter.normalize('NFD').replace(/\p{M}/gu, ''));
  if (characters === 'iso') safe = safe.toUpperCase().replace(/[:"']/g, '').replaceAll('_', '-');
  return safe.replace(unsupported, codePoint);
}

function utf8Length(character: string): number {
  const code = character.codePointAt(0)!;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/**
 * The text as one comment line, or no line where the post has no comments.
 * The text must not start with a user's own words: LinuxCNC runs comments that start with MSG, LOG, PY and the like.
 */
export function commentLines({ comment }: Post, text: string): string[] {
  if (!comment) return [];
  let room = comment.length - comment.open.length - comment.close.length;
  const kept = [...commentText(text, comment)].filter((character) => (room -= utf8Length(character)) >= 0);
  return [comment.open + kept.join('').trimEnd() + comment.close];
}
