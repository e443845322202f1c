import { massOf, sheetsMatch, STEEL_DENSITY } from '../model/coil';
import { gradeOf } from '../model/grades';
import type { Material, StockCoil } from '../model/inventory';

export type CrossSection = Pick<StockCoil, 'width' | 'thickness'>;
type Winding = Pick<StockCoil, 'thickness' | 'innerDiameter'>;

export function findMaterial(materials: Material[], grade: string | undefined): Material | undefined {
  if (!grade) return undefined;
  // A table may list two spellings of one grade, each with its own density.
  return (
    materials.find(({ name }) => name === grade) ??
    materials.find(({ name }) => sheetsMatch({ material: name }, { material: grade }))
  );
}

/** The table's density, or else the nominal one. Undefined for an unknown grade; a coil with no grade is steel. */
export function knownDensity(materials: Material[], grade: string | undefined): number | undefined {
  return grade ? (findMaterial(materials, grade) ?? gradeOf(grade))?.density : STEEL_DENSITY;
}

/** An unknown grade counts as steel until it is given a density. */
export function densityOf(materials: Material[], grade: string | undefined): number {
  return knownDensity(materials, grade) ?? STEEL_DENSITY;
}

export function massOfLength(length: number, { width, thickness }: CrossSection, density: number): number {
  return massOf(length * width, { thickness, density }) ?? 0;
}

export function lengthOfMass(mass: number, section: CrossSection, density: number): number {
  return mass / massOfLength(1, section, density);
}

/** The outer diameter of a tightly wound coil: the area of its annulus is length × thickness. */
export function diameterOfLength(length: number, { thickness, innerDiameter }: Winding): number {
  return Math.sqrt(innerDiameter ** 2 + (4 * length * thickness) / Math.PI);
}

/** Negative where the outer diameter is less than the inner. */
export function lengthOfDiameter(outerDiameter: number, { thickness, innerDiameter }: Winding): number {
  return (Math.PI * (outerDiameter ** 2 - innerDiameter ** 2)) / (4 * thickness);
}
