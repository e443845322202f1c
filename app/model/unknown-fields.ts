import { z } from 'zod';
import { isRecord } from '../common/records';
import type { FieldPath } from './field-path';

export interface UnknownField {
  path: FieldPath;
  /** The missing field that it resembles. */
  meant?: string;
}

/** Words that people write for a field, beyond its misspellings. */
const SYNONYMS = new Map([
  ['qty', 'quantity'],
  ['count', 'quantity'],
  ['angles', 'rotations'],
  ['rotate', 'rotations'],
  ['mirrored', 'mirror'],
  ['flip', 'mirror'],
  ['margin', 'edge'],
  ['grade', 'material'],
]);

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** A longer name may have more typing errors and still be recognised. */
function maxTypos(name: string): number {
  return name.length > 6 ? 2 : name.length > 2 ? 1 : 0;
}

function resembles(written: string, field: string): boolean {
  const [a, b] = [written, field].map((name) => name.toLowerCase().replace(/[\s_-]/g, ''));
  const allowed = maxTypos(b);
  return SYNONYMS.get(a) === field || (Math.abs(a.length - b.length) <= allowed && editDistance(a, b) <= allowed);
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const { def } = schema._zod;
  return 'innerType' in def ? unwrap(def.innerType as z.core.$ZodType) : schema;
}

/** The fields of `value` that `schema` would drop. */
export function* unknownFields(schema: z.core.$ZodType, value: unknown, path: FieldPath = []): Generator<UnknownField> {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    for (const [i, item] of value.entries()) {
      if (isRecord(item)) yield* unknownFields(inner.element, item, [...path, i]);
    }
  } else if (inner instanceof z.ZodObject && isRecord(value)) {
    const known = Object.keys(inner.shape);
    for (const [key, item] of Object.entries(value)) {
      if (known.includes(key)) yield* unknownFields(inner.shape[key], item, [...path, key]);
      else if (item !== undefined && !inner.def.catchall) {
        const meant = known.find((field) => value[field] === undefined && resembles(key, field));
        yield { path: [...path, key], meant };
      }
    }
  }
}
