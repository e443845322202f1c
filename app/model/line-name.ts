import { msg, type Message } from '../messages/message';
import { english } from '../messages/word';
import type { Line } from './line';

/** A line's name as it is shown. The default name is stored in English, and is ours to translate. */
export function lineName({ name }: Pick<Line, 'name'>): Message | string {
  const fallback = msg('report.defaultLine');
  return name === english(fallback) ? fallback : name;
}
