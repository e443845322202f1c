import { defineStore } from 'pinia';
import { mergeEntry } from '../../app/desktop/merge';
import type { Inventory, Material, StockCoil } from '../../app/model/inventory';
import { correctCoil } from '../../app/stock/ledger';
import { useDataFile } from './data-file';

/** The inventory has no undo: a booking is reversed by another, and the ledger keeps both. */
export const useStock = defineStore('stock', () => {
  const { data, load, change, save } = useDataFile('inventory');

  /** `step` runs again where another workstation has booked meanwhile, so it must check what it relies on. */
  function book(step: (inventory: Inventory, time: string) => Inventory): Promise<void> {
    return change((inventory) => step(inventory, new Date().toISOString()));
  }

  /** Books only what was edited since the form `opened`, so that a length that was used meanwhile stays used. */
  function correct(opened: StockCoil, edited: StockCoil): Promise<void> {
    return book((inventory, time) => {
      const now = inventory.coils.find(({ id }) => id === opened.id) ?? opened;
      return correctCoil(inventory, mergeEntry(opened, edited, now, opened.id), time);
    });
  }

  const setMaterials = (materials: Material[]): Promise<void> => save({ ...data.value, materials });

  return { data, load, book, correct, setMaterials };
});
