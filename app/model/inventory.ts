import { z } from 'zod';
import { nameSchema, nonNegativeSchema, positiveSchema } from './fields';
import { uniqueBy } from './unique';

export const stockCoilSchema = z.object({
  id: nameSchema,
  material: nameSchema.optional().describe('The grade'),
  thickness: positiveSchema,
  width: positiveSchema,
  length: nonNegativeSchema.describe('What remains, reserved or not'),
  weighed: z
    .object({ mass: nonNegativeSchema, length: nonNegativeSchema })
    .optional()
    .describe('Where what remains was last given as a mass: the kilograms, and the length that they were taken for'),
  innerDiameter: positiveSchema.default(508),
  heat: z.string().optional(),
  location: z.string().optional(),
  price: nonNegativeSchema.optional().describe('Price of a kilogram'),
});

const materialSchema = z.object({ name: nameSchema, density: positiveSchema.describe('kg/m³') });

const coilUseSchema = z.object({
  coil: nameSchema,
  length: positiveSchema,
  was: stockCoilSchema
    .pick({ material: true, thickness: true, width: true })
    .optional()
    .describe('The coil as it was used, where it has been changed since'),
});

const releaseSchema = z.object({
  job: nameSchema.describe("The job's id"),
  plan: nameSchema.describe("The id of the job's outcome"),
  name: z.string(),
  time: z.iso.datetime(),
  state: z.enum(['reserved', 'completed']),
  uses: z.array(coilUseSchema).min(1),
});

const movementSchema = z.object({
  time: z.iso.datetime(),
  kind: z.enum(['receive', 'correct', 'density', 'remove', 'reserve', 'unreserve', 'use', 'unuse']),
  coil: nameSchema,
  length: z.number().describe('Added to the coil, or for a reservation to what is free of it'),
  remaining: nonNegativeSchema,
  job: z.string().optional(),
});

const MATERIALS = Object.entries({
  DC01: 7850,
  DC04: 7850,
  DX51D: 7850,
  S235: 7850,
  SPCC: 7850,
  Q235: 7850,
  'AISI 304': 7900,
  'AISI 316': 8000,
  'AISI 430': 7700,
  'AA 5052': 2680,
  'AA 6061': 2700,
  Copper: 8940,
}).map(([name, density]) => ({ name, density }));

/** Release 1 took a grade for steel unless the table spelt it alike, and did not note which coils were weighed. */
function unlistedCoils(coils: StockCoil[], materials: Material[]): string[] {
  const key = (name: string): string => name.trim().toLowerCase();
  const listed = new Set(materials.map(({ name }) => key(name)));
  return coils.flatMap(({ id, material }) => (material && !listed.has(key(material)) ? id : []));
}

export const inventorySchema = z
  .object({
    version: z.literal(1),
    materials: uniqueBy(materialSchema, 'name').default(MATERIALS),
    coils: uniqueBy(stockCoilSchema, 'id').default([]),
    releases: uniqueBy(releaseSchema, 'job').default([]),
    ledger: z.array(movementSchema).default([]),
    bookedAsSteel: z
      .array(nameSchema)
      .optional()
      .describe('Coils whose length release 1 may have worked out from their mass, at the density of steel'),
  })
  .overwrite((stored) => ({
    ...stored,
    bookedAsSteel: stored.bookedAsSteel ?? unlistedCoils(stored.coils, stored.materials),
  }));

export type StockCoil = z.infer<typeof stockCoilSchema>;
export type Material = z.infer<typeof materialSchema>;
export type Release = z.infer<typeof releaseSchema>;
export type Movement = z.infer<typeof movementSchema>;
export type Inventory = z.infer<typeof inventorySchema>;
