import { defineStore } from 'pinia';
import type { Inventory, Material } from '../../app/model/inventory';
import { useDataFile } from './data-file';

/** The inventory has no undo: a booking is reversed by another, and the ledger keeps both. */
export const useStock = defineStore('stock', () => {
  const { data, load, save } = useDataFile('inventory');

  async function book(step: (inventory: Inventory, time: string) => Inventory): Promise<void> {
    await save(step(data.value, new Date().toISOString()));
  }

  const setMaterials = (materials: Material[]): Promise<void> => save({ ...data.value, materials });

  return { data, load, book, setMaterials };
});
