import type { z } from 'zod';
import { parseWith } from '../../app/model/parse-with';

/** For values that the app wrote itself. `parseWith` also hunts for misspelt fields, which holds up the main process. */
export function check<Schema extends z.ZodType>(schema: Schema, value: unknown, source?: string): z.output<Schema> {
  const quick = schema.safeParse(value);
  return quick.success ? quick.data : parseWith(schema, value, source);
}
