import type { z } from 'zod';
import { parseWith } from '../../app/model/parse-with';

/**
 * Parses a value that the app wrote itself. `parseWith` also looks for misspelt fields, which is slow enough to stall
 * the main process, so here it only words the error.
 */
export function parseOwn<Schema extends z.ZodType>(schema: Schema, value: unknown, source?: string): z.output<Schema> {
  const quick = schema.safeParse(value);
  return quick.success ? quick.data : parseWith(schema, value, source);
}
