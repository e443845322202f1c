import type { UnitSystem } from '../common/units';
import { CATALOGUE, type Language } from './catalogue';
import { formatValue, type ListStyle } from './formats';
import { msg, type Message, type MessageParam } from './message';

/** Who reads a message. */
export interface Audience {
  language: Language;
  units: UnitSystem;
  /** Chooses a code's `@cli` or `@window` text where it has one, so that a remedy names a flag or a control. */
  ui?: 'cli' | 'window';
}

/** `{name}`, `{name:format}` or `{name|singular|plural}`. */
export const PLACEHOLDER = /\{(\w+)(?::(\w+)|\|([^|}]*)\|([^}]*))?\}/g;

/** How many items the formats `few` and `lines` show before they only count the rest. */
const MAX_LISTED = { few: 5, lines: 8 };

const LIST_STYLES: Record<ListStyle, (items: readonly MessageParam[], audience: Audience) => string> = {
  list: (items, audience) => joined(items, word(msg('text.comma'), audience), audience),
  or(items, audience) {
    const or = word(msg('text.or'), audience);
    // Chinese has no spaces, but a flag's value needs them to end where a shell can tell.
    const spaced = items.some((item) => /^[!-~]|[!-~]$/.test(word(item, audience)));
    return joined(items, spaced ? ` ${or.trim()} ` : or, audience);
  },
  sentences: (items, audience) => joined(items.filter(Boolean), word(msg('text.space'), audience), audience),
  paragraphs: (items, audience) => joined(items, '\n', audience),
  few(items, audience) {
    const [shown, n] = [items.slice(0, MAX_LISTED.few), items.length - MAX_LISTED.few];
    return n > 0 ? word(msg('text.andMore', { items: shown, n }), audience) : LIST_STYLES.list(shown, audience);
  },
  lines(items, audience) {
    const [shown, n] = [items.slice(0, MAX_LISTED.lines), items.length - MAX_LISTED.lines];
    return `\n  ${joined(n > 0 ? [...shown, msg('text.moreLines', { n })] : shown, '\n  ', audience)}`;
  },
};

export function isListStyle(format: string): format is ListStyle {
  return format in LIST_STYLES;
}

function joined(items: readonly MessageParam[], separator: string, audience: Audience): string {
  return items.map((item) => word(item, audience)).join(separator);
}

function textFor(code: string, { language, ui }: Audience): string | undefined {
  return (ui && CATALOGUE[language].get(`${code}@${ui}`)) ?? CATALOGUE[language].get(code);
}

/** A message in its reader's language and units. A user's text among the parameters is never read as a placeholder. */
export function word(message: MessageParam, audience: Audience): string {
  if (typeof message !== 'object' || message === null) return String(message);
  if (!('code' in message)) return LIST_STYLES.list(message, audience);
  const text = textFor(message.code, audience) ?? message.code;
  return text.replace(PLACEHOLDER, (whole, name: string, format?: string, singular?: string, plural?: string) => {
    const value = message.params?.[name];
    if (value === undefined) return whole;
    if (singular !== undefined) return value === 1 ? singular : plural!;
    if (!format) return word(value, audience);
    if (isListStyle(format)) return LIST_STYLES[format](value as MessageParam[], audience);
    return formatValue(value, format, audience.units);
  });
}

/** As the library and stored files give it. */
export function english(message: Message): string {
  return word(message, { language: 'en', units: 'mm' });
}
