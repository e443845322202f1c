// A coil that was entered by its mass keeps that mass when its density becomes known. Its length gives way.
import { distinctBy } from '../common/lists';
import { materialKey } from '../model/coil';
import type { Inventory, Material, StockCoil } from '../model/inventory';
import { correctCoil } from './ledger';
import { densityOf, findMaterial, knownDensity, lengthOfMass } from './measures';

/** The coil at this density. What was used of it since it was weighed is a true length, and stays used. */
export function reweighed(coil: StockCoil, density: number): StockCoil {
  if (!coil.weighed) return coil;
  const { mass, length: before } = coil.weighed;
  const length = lengthOfMass(mass, coil, density);
  return { ...coil, length: Math.max(0, coil.length + (length - before)), weighed: { mass, length } };
}

/** Replaces the table of materials. It is refused where a coil would become shorter than its reservation. */
export function withMaterials(inventory: Inventory, materials: Material[], time: string): Inventory {
  return inventory.coils.reduce(
    (stock, coil) => {
      const density = densityOf(materials, coil.material);
      if (!coil.weighed || density === densityOf(inventory.materials, coil.material)) return stock;
      return correctCoil(stock, reweighed(coil, density), time, 'density');
    },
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

/** The grades in stock whose density is not known. */
export function unknownGrades({ coils, materials }: Inventory): string[] {
  const grades = distinctBy(
    coils.flatMap(({ material }) => material ?? []),
    materialKey,
  );
  return grades.filter((grade) => knownDensity(materials, grade) === undefined);
}
