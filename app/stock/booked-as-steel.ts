// Release 1 took an unlisted grade for steel. Only the user knows whether such a coil was weighed or measured.
import { STEEL_DENSITY } from '../model/coil';
import type { Inventory, StockCoil } from '../model/inventory';
import { reweighed } from './densities';
import { correctCoil, withKnownLength } from './ledger';
import { densityOf, massOfLength } from './measures';

export interface DoubtfulCoil {
  coil: StockCoil;
  /** What remained when that was last entered, and its mass as steel. One of the two is what the user gave. */
  entered: NonNullable<StockCoil['weighed']>;
  /** The coil if that was the mass. */
  asWeighed: StockCoil;
}

/** The coils that were booked as steel, and now have another density. */
export function doubtfulCoils({ coils, materials, ledger, bookedAsSteel }: Inventory): DoubtfulCoil[] {
  const ids = new Set(bookedAsSteel);
  const entries = ledger.filter(({ kind, length }) => kind === 'receive' || (kind === 'correct' && length !== 0));
  const lastEntered = new Map(entries.map(({ coil, remaining }) => [coil, remaining]));
  return coils.flatMap((coil) => {
    if (!ids.has(coil.id)) return [];
    const density = densityOf(materials, coil.material);
    const length = lastEntered.get(coil.id) ?? coil.length;
    if (density === STEEL_DENSITY || length === 0) return [];
    const entered = { length, mass: massOfLength(length, coil, STEEL_DENSITY) };
    return { coil, entered, asWeighed: reweighed({ ...coil, weighed: entered }, density) };
  });
}

/** Keeps the mass or the length that was entered, for those of these coils that are still in doubt. */
export function keepEntered(inventory: Inventory, ids: string[], kept: 'mass' | 'length', time: string): Inventory {
  return doubtfulCoils(inventory)
    .filter(({ coil }) => ids.includes(coil.id))
    .reduce(
      (stock, { coil, asWeighed }) =>
        kept === 'mass' ? correctCoil(stock, asWeighed, time, 'density') : withKnownLength(stock, coil.id),
      inventory,
    );
}
