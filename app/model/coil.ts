import { z } from 'zod';
import { nameSchema, nonNegativeSchema, positiveSchema } from './fields';
import { gradeOf } from './grades';
import { materialKey } from './material-key';
import { sameThickness } from './thickness';

export { materialKey };

/** kg/m³ */
export const STEEL_DENSITY = 7850;
const M3_PER_MM3 = 1e-9;

export const coilSchema = z.object({
  id: nameSchema,
  width: positiveSchema,
  material: nameSchema.optional(),
  thickness: positiveSchema.optional(),
  length: nonNegativeSchema.optional().describe('What remains on the coil, in millimetres'),
  price: nonNegativeSchema.optional().describe('Price of a kilogram'),
  density: positiveSchema.optional().describe('kg/m³; where not given, that of the material, or else of steel'),
});

export type Coil = z.infer<typeof coilSchema>;

/** What a part or a coil is made of. */
export type Sheet = Pick<Coil, 'material' | 'thickness'>;

/** A missing material or thickness matches any. */
export function sheetsMatch(a: Sheet, b: Sheet): boolean {
  if (a.thickness && b.thickness && !sameThickness(a.thickness, b.thickness)) return false;
  return !a.material || !b.material || a.material === b.material || materialKey(a.material) === materialKey(b.material);
}

/** Whether they state the same: here a missing material or thickness matches only a missing one. */
export function sameSheet(a: Sheet, b: Sheet): boolean {
  return !a.material === !b.material && !a.thickness === !b.thickness && sheetsMatch(a, b);
}

/** The items in groups of the same sheet, in the order of their first. */
export function groupBySheet<T>(items: readonly T[], sheetOf: (item: T) => Sheet): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.find((others) => others.every((other) => sameSheet(sheetOf(other), sheetOf(item))));
    if (!group?.push(item)) groups.push([item]);
  }
  return groups;
}

/** Kilograms of `area` mm² of sheet; undefined without a thickness. With no density or known grade, it is steel. */
export function massOf(
  area: number,
  { material, thickness, density }: Sheet & Pick<Coil, 'density'>,
): number | undefined {
  if (thickness === undefined) return undefined;
  return area * thickness * (density ?? gradeOf(material)?.density ?? STEEL_DENSITY) * M3_PER_MM3;
}
