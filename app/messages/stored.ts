// A stored message may come from another release, or from a file that was edited.
import { isRecord } from '../common/records';
import { CATALOGUE } from './catalogue';
import { isListStyle, PLACEHOLDER } from './word';

function fits(value: unknown, format = ''): boolean {
  if (Array.isArray(value)) return value.every((item) => fits(item));
  if (isListStyle(format) || format === 'point' || format === 'size') return false;
  return typeof value === 'string' || typeof value === 'number' || (!format && canWord(value));
}

/** Whether the value is a message with a known code and all the parameters that its text needs. */
export function canWord(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const text = CATALOGUE.en.get(String(value.code));
  const params = isRecord(value.params) ? value.params : {};
  return !!text && [...text.matchAll(PLACEHOLDER)].every(([, name, format]) => fits(params[name], format));
}
