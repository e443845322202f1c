// Which coil in stock a row of a table stands for.
import type { CoilRow } from '../import/types';
import { sameSheet } from '../model/coil';
import { coilNumberKey, spellingAmong } from '../model/coil-number';
import type { Inventory, StockCoil } from '../model/inventory';
import { freeName } from '../model/unique';

/** The rows with their numbers as the stock spells them. A row that has none gets one that no coil ever had. */
export function numberedForStock({ coils, ledger }: Inventory, rows: CoilRow[]): CoilRow[] {
  const stocked = coils.map(({ id }) => id);
  const inStock = spellingAmong(stocked);
  const listed = rows.flatMap(({ id, unnumbered }) => (unnumbered ? [] : id));
  const taken = new Set([...stocked, ...listed, ...ledger.map(({ coil }) => coil)].map(coilNumberKey));
  return rows.map((row) => {
    if (!row.unnumbered) return { ...row, id: inStock(row.id) ?? row.id };
    const id = freeName(row.id, { has: (name) => taken.has(coilNumberKey(name)) });
    taken.add(coilNumberKey(id));
    return { ...row, id };
  });
}

/** Of the rows without a number, those that may be a coil in stock, each with another such coil. */
export function possibleRepeats({ coils }: Inventory, rows: CoilRow[]): Map<CoilRow, StockCoil> {
  const listed = new Set(rows.map(({ id }) => id));
  const left = coils.filter(({ id, length }) => length > 0 && !listed.has(id));
  const repeats = new Map<CoilRow, StockCoil>();
  for (const row of rows.filter(({ unnumbered }) => unnumbered)) {
    const at = left.findIndex((coil) => coil.width === row.width && sameSheet(coil, row));
    if (at >= 0) repeats.set(row, left.splice(at, 1)[0]);
  }
  return repeats;
}
