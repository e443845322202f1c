import { quoted } from '../messages/formats';
import { msg, type Message } from '../messages/message';

export type FieldPath = readonly PropertyKey[];

export function valueAt(value: unknown, path: FieldPath): unknown {
  return path.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | null | undefined)?.[key], value);
}

/** Such as `parts[2].quantity (id "tab")`. Fields are named as the file spells them, in every language. */
export function fieldName(root: unknown, path: FieldPath): string | Message {
  if (path.length === 0) return msg('field.content');
  const step = (key: PropertyKey): string =>
    typeof key === 'number' ? `[${key}]` : `.${/^\w{1,60}$/.test(String(key)) ? String(key) : quoted(String(key))}`;
  const id = path.length > 2 && path[2] !== 'id' ? valueAt(root, [...path.slice(0, 2), 'id']) : undefined;
  const name = path.map(step).join('').replace(/^\./, '');
  return typeof id === 'string' ? `${name} (id ${quoted(id)})` : name;
}
