/** A user's text without line breaks, control codes, direction overrides or code points that XML forbids. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]+/gu, ' ');
}

/** At most `maxLength` characters, ending in three dots where some were cut. */
export function shorten(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length <= maxLength ? text : `${characters.slice(0, maxLength - 3).join('')}...`;
}

/** Columns that the text takes in a terminal, where Chinese characters take two. */
export function textWidth(text: string): number {
  const wide = text.match(/[\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu)?.length ?? 0;
  return [...text].length + wide;
}
