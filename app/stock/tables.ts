import { withoutUndefined } from '../common/records';
import { MILLIMETRES_IN } from '../common/units';
import { csvText } from '../export/csv';
import type { CoilRow } from '../import/types';
import { msg } from '../messages/message';
import { InputError } from '../model/errors';
import { stockCoilSchema, type Inventory, type StockCoil } from '../model/inventory';
import { withDensity } from './densities';
import { COIL_LENGTH_TOLERANCE, correctCoil, receiveCoils } from './ledger';
import { densityOf, diameterOfLength, knownDensity, lengthOfMass, massOfLength } from './measures';

/** `coilsCsv` rounds lengths to the millimetre, so a smaller difference in a table is not a correction. */
const MIN_CORRECTION = 1;

const toDecimals = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const metres = (length: number): number => toDecimals(length / MILLIMETRES_IN.m, 3);

/** The row's mass, if its length was worked out from it. */
function weighingOf(
  inventory: Inventory,
  { mass, density, lengthGiven }: CoilRow,
  coil: StockCoil,
): StockCoil['weighed'] {
  if (!mass || lengthGiven) return undefined;
  const length = lengthOfMass(mass, coil, density ?? densityOf(inventory.materials, coil.material));
  return Math.abs(length - coil.length) < COIL_LENGTH_TOLERANCE ? { mass, length } : undefined;
}

/** The first density that the rows give for an unknown grade is kept. */
function withNewGrades(inventory: Inventory, rows: CoilRow[], time: string): Inventory {
  return rows.reduce(
    (stock, { material: name, density }) =>
      name && density && !knownDensity(stock.materials, name) ? withDensity(stock, { name, density }, time) : stock,
    inventory,
  );
}

/** Receives the table's new coils and corrects those in stock: all of them, or none. */
export function bookCoilRows(before: Inventory, rows: CoilRow[], time: string): Inventory {
  const inventory = withNewGrades(before, rows, time);
  const known = new Map(inventory.coils.map((coil) => [coil.id, coil]));
  const coils = rows.map((row): StockCoil => {
    const old = known.get(row.id);
    const given = Object.entries(row).filter(([, value]) => value !== undefined);
    const coil = stockCoilSchema.safeParse({ ...old, ...Object.fromEntries(given) }).data;
    if (!coil) throw new InputError(msg('stock.refused.incomplete', { id: row.id }));
    const kept = old && Math.abs(old.length - coil.length) < MIN_CORRECTION;
    // The same length at another width or thickness is no longer the mass that was weighed.
    const asWeighed = kept && old.width === coil.width && old.thickness === coil.thickness;
    const weighed = weighingOf(inventory, row, coil) ?? (asWeighed ? old.weighed : undefined);
    return withoutUndefined({ ...coil, weighed, length: kept ? old.length : coil.length });
  });
  const corrected = coils
    .filter(({ id }) => known.has(id))
    .reduce((stock, coil) => correctCoil(stock, coil, time), inventory);
  return receiveCoils(
    corrected,
    coils.filter(({ id }) => !known.has(id)),
    time,
  );
}

/** The headers are English and metric in every language, and the import reads them back. */
export function coilsCsv(inventory: Inventory): string {
  const columns: Record<string, (coil: StockCoil) => string | number | undefined> = {
    Coil: (coil) => coil.id,
    Grade: (coil) => coil.material,
    'Thickness (mm)': (coil) => coil.thickness,
    'Width (mm)': (coil) => coil.width,
    'Heat number': (coil) => coil.heat,
    Location: (coil) => coil.location,
    'Price (per kg)': (coil) => coil.price,
    'Length (m)': (coil) => metres(coil.length),
    'Mass (kg)': (coil) =>
      toDecimals(massOfLength(coil.length, coil, densityOf(inventory.materials, coil.material)), 1),
    'Outer diameter (mm)': (coil) => toDecimals(diameterOfLength(coil.length, coil), 1),
    'Inner diameter (mm)': (coil) => coil.innerDiameter,
  };
  return csvText([
    Object.keys(columns),
    ...inventory.coils.map((coil) => Object.values(columns).map((cell) => cell(coil))),
  ]);
}

export function ledgerCsv({ ledger }: Inventory): string {
  return csvText([
    ['Time (UTC)', 'Coil', 'Movement', 'Job', 'Length (m)', 'Remaining (m)'],
    ...ledger.map(({ time, coil, kind, job, length, remaining }) => [
      time,
      coil,
      kind,
      job,
      metres(length),
      metres(remaining),
    ]),
  ]);
}
