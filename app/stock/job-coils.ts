import { sameSheet, type Coil } from '../model/coil';
import type { Inventory, StockCoil } from '../model/inventory';
import type { SavedJob } from '../model/saved-job';
import { COIL_LENGTH_TOLERANCE, coilUsesOf, freeLength } from './ledger';
import { densityOf, findMaterial } from './measures';

/** A stock coil as a job may use it: its free length, plus what that job has reserved on it. What it has used is gone. */
export function jobCoil(inventory: Inventory, coil: StockCoil, job: string): Coil {
  const reservation = inventory.releases.find((release) => release.job === job && release.state === 'reserved');
  const booked = reservation?.uses.find((use) => use.coil === coil.id);
  const { id, width, material, thickness, price } = coil;
  const length = freeLength(inventory, coil) + (booked?.length ?? 0);
  return { id, width, material, thickness, price, length, density: densityOf(inventory.materials, material) };
}

/** The job's coils as they are today. One that has left the inventory has no length left. */
export function currentCoils(inventory: Inventory, { coils, workbench }: SavedJob): Coil[] {
  const stock = new Map(inventory.coils.map((coil) => [coil.id, coil]));
  return coils.map((coil) => {
    if (!workbench.stockCoils.includes(coil.id)) {
      return { ...coil, density: coil.density ?? findMaterial(inventory.materials, coil.material)?.density };
    }
    const inStock = stock.get(coil.id);
    return inStock ? jobCoil(inventory, inStock, workbench.id) : { ...coil, length: 0 };
  });
}

/** Whether a stock coil that the job's plan uses has changed since nesting, or is too short now. A released plan is never stale. */
export function isStaleByStock(inventory: Inventory, job: SavedJob): boolean {
  const { outcome, stockCoils, id } = job.workbench;
  if (!outcome || inventory.releases.some((release) => release.job === id && release.plan === outcome.id)) return false;
  const today = currentCoils(inventory, job);
  return coilUsesOf(outcome.plan).some(({ coil, length }) => {
    if (!stockCoils.includes(coil)) return false;
    const [then, now] = [outcome.job.coils, today].map((coils) => coils.find((one) => one.id === coil));
    if (!then || !now || !sameSheet(then, now)) return true;
    const fields = ['width', 'price', 'density'] as const;
    return fields.some((field) => then[field] !== now[field]) || (now.length ?? 0) < length - COIL_LENGTH_TOLERANCE;
  });
}
