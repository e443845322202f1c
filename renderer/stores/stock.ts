import { defineStore } from 'pinia';
import { merge, mergeEntry } from '../../app/desktop/merge';
import type { Inventory, Material, StockCoil } from '../../app/model/inventory';
import { withDensity, withMaterials } from '../../app/stock/densities';
import { correctCoil, receiveCoils } from '../../app/stock/ledger';
import { useDataFile } from './data-file';

/** The inventory has no undo: a booking is reversed by another, and the ledger keeps both. */
export const useStock = defineStore('stock', () => {
  const { data, load, change } = useDataFile('inventory');

  /** `step` runs again where another workstation has booked meanwhile, so it must check what it relies on. */
  function book(step: (inventory: Inventory, time: string) => Inventory): Promise<void> {
    return change((inventory) => step(inventory, new Date().toISOString()));
  }

  /** Books a coil, and with it the density of its grade if the form asked for that. */
  function bookCoil(step: (inventory: Inventory, time: string) => Inventory, material?: Material): Promise<void> {
    return book((inventory, time) =>
      material ? withDensity(step(inventory, time), material, time) : step(inventory, time),
    );
  }

  function receive(coil: StockCoil, material?: Material): Promise<void> {
    return bookCoil((inventory, time) => receiveCoils(inventory, [coil], time), material);
  }

  /** Books only what was edited since the form `opened`, so that a length that was used meanwhile stays used. */
  function correct(opened: StockCoil, edited: StockCoil, material?: Material): Promise<void> {
    return bookCoil((inventory, time) => {
      const now = inventory.coils.find(({ id }) => id === opened.id) ?? opened;
      return correctCoil(inventory, mergeEntry(opened, edited, now, opened.id), time);
    }, material);
  }

  function setMaterials(materials: Material[]): Promise<void> {
    const base = { materials: data.value.materials };
    return book((inventory, time) =>
      withMaterials(inventory, merge(base, { materials }, { materials: inventory.materials }).materials, time),
    );
  }

  return { data, load, book, receive, correct, setMaterials };
});
