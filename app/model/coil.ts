import { z } from 'zod';
import { nameSchema, nonNegativeSchema, positiveSchema } from './fields';

/** kg/m³ */
export const STEEL_DENSITY = 7850;
/** Millimetres within which two thicknesses are the same. */
const THICKNESS_TOLERANCE = 1e-3;
const M3_PER_MM3 = 1e-9;

export const coilSchema = z.object({
  id: nameSchema,
  width: positiveSchema,
  material: nameSchema.optional(),
  thickness: positiveSchema.optional(),
  length: nonNegativeSchema.optional().describe('What remains on the coil, in millimetres'),
  price: nonNegativeSchema.optional().describe('Price of a kilogram'),
  density: positiveSchema.optional().describe('kg/m³; steel where not given'),
});

export type Coil = z.infer<typeof coilSchema>;

/** What a part or a coil is made of. */
export type Sheet = Pick<Coil, 'material' | 'thickness'>;

/** A missing material or thickness matches any. Case and outer spaces of a material do not count. */
export function sheetsMatch(a: Sheet, b: Sheet): boolean {
  const sameMaterial =
    !a.material || !b.material || a.material.trim().toLowerCase() === b.material.trim().toLowerCase();
  return sameMaterial && (!a.thickness || !b.thickness || Math.abs(a.thickness - b.thickness) < THICKNESS_TOLERANCE);
}

/** Kilograms of `area` mm² of sheet; undefined without a thickness. */
export function massOf(area: number, { thickness, density }: Pick<Coil, 'thickness' | 'density'>): number | undefined {
  return thickness === undefined ? undefined : area * thickness * (density ?? STEEL_DENSITY) * M3_PER_MM3;
}
