import { z } from 'zod';
import { UNIT_SYSTEMS } from '../common/units';
import { roleRuleSchema } from '../import/options';
import { savedMappingSchema } from '../import/tables/mapping';
import { LANGUAGES } from '../messages/catalogue';
import { nameSchema } from '../model/fields';
import { spacingSchema } from '../model/job';
import { uniqueBy } from '../model/unique';

export const languageSchema = z.enum(LANGUAGES);
export const themeSchema = z.enum(['system', 'light', 'dark']);

export const settingsSchema = z.object({
  version: z.literal(1),
  language: languageSchema.optional().describe("The system's where not given"),
  theme: themeSchema.default('system'),
  units: z.enum(UNIT_SYSTEMS).default('mm'),
  rolePresets: uniqueBy(z.object({ name: nameSchema, roles: z.array(roleRuleSchema) }), 'name').default([]),
  tableMappings: z.array(savedMappingSchema).default([]).describe('The most recently used first'),
  line: nameSchema.optional().describe('The profile that a new job starts with'),
  spacing: spacingSchema.prefault({}).describe('What a new job starts with'),
});

export type Settings = z.infer<typeof settingsSchema>;
