import { oneLine } from '../common/text';

/** Text made safe for an element or attribute of HTML or SVG. */
export function escapeMarkup(text: string): string {
  return oneLine(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}
