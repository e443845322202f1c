// A coil that was entered by its mass keeps that mass when its density becomes known. Its length gives way.
import { distinctBy } from '../common/lists';
import { msg } from '../messages/message';
import { materialKey } from '../model/coil';
import { InputError } from '../model/errors';
import type { Inventory, Material, StockCoil } from '../model/inventory';
import { correctCoil } from './ledger';
import { densityOf, findMaterial, knownDensity, lengthOfMass, type CrossSection } from './measures';

/** The coil at this density. What was used of it since it was weighed is a true length, and stays used. */
export function reweighed(coil: StockCoil, density: number): StockCoil {
  if (!coil.weighed) return coil;
  const { mass, length: before } = coil.weighed;
  const length = lengthOfMass(mass, coil, density);
  return { ...coil, length: Math.max(0, coil.length + (length - before)), weighed: { mass, length } };
}

/** The coil with another width or thickness. A weighed one keeps the mass that remains, and any other its length. */
export function withSection(coil: StockCoil, { width, thickness }: CrossSection): StockCoil {
  if (!coil.weighed) return { ...coil, width, thickness };
  const stretch = (coil.width * coil.thickness) / (width * thickness);
  const weighed = { ...coil.weighed, length: coil.weighed.length * stretch };
  return { ...coil, width, thickness, length: coil.length * stretch, weighed };
}

/** The weighed coils to which this table of materials gives another density. */
export function coilsRemeasuredBy(inventory: Inventory, materials: Material[]): StockCoil[] {
  return inventory.coils.filter(
    ({ weighed, material }) => weighed && densityOf(materials, material) !== densityOf(inventory.materials, material),
  );
}

/**
 * Replaces the table of materials. It is refused where a weighed coil would be left with no known density, and
 * where a coil would become shorter than its reservation.
 */
export function withMaterials(inventory: Inventory, materials: Material[], time: string): Inventory {
  const coils = coilsRemeasuredBy(inventory, materials);
  const unknown = coils.filter(({ material }) => knownDensity(materials, material) === undefined);
  if (unknown.length > 0) {
    const ids = unknown.map(({ id }) => id);
    throw new InputError(msg('stock.refused.densityNeeded', { name: unknown[0].material!, ids }));
  }
  return coils.reduce(
    (stock, coil) => correctCoil(stock, reweighed(coil, densityOf(materials, coil.material)), time, 'density'),
    { ...inventory, materials },
  );
}

/** Adds a material, or gives another density to the one of its name. */
export function withDensity(inventory: Inventory, { name, density }: Material, time: string): Inventory {
  const { materials } = inventory;
  const listed = findMaterial(materials, name);
  const changed = materials.map((one) => (one === listed ? { ...one, density } : one));
  return withMaterials(inventory, listed ? changed : [{ name, density }, ...materials], time);
}

/** Each grade in stock once, as the table of materials spells it if it is listed. */
export function gradesInStock({ coils, materials }: Inventory): string[] {
  const grades = coils.flatMap(({ material }) => findMaterial(materials, material)?.name ?? material ?? []);
  return distinctBy(grades, (grade) => findMaterial(materials, grade) ?? materialKey(grade));
}
