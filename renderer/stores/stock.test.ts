import { beforeEach, expect, it } from 'vitest';
import { InputError } from '../../app/model/errors';
import { removeCoil } from '../../app/stock/ledger';
import { useStock } from './stock';
import { main } from './testing/fake-main';
import { inventory } from './testing/jobs';

const remove = (id: string) => useStock().book((stock, time) => removeCoil(stock, id, time));

beforeEach(async () => {
  main.files.inventory = inventory();
  await useStock().load();
});

it('saves a booking with its time', async () => {
  const before = new Date().toISOString();
  await remove('A');
  expect(main.files.inventory).toMatchObject({ coils: [], ledger: [{ kind: 'remove', coil: 'A' }] });
  expect(main.files.inventory.ledger[0].time >= before).toBe(true);
});

it('makes no booking that the ledger refuses, or that cannot be saved', async () => {
  await expect(remove('B')).rejects.toThrow('Coil B is no longer in stock');
  main.handlers.saveDataFile = () => Promise.reject(new InputError('The disk is full.'));
  await expect(remove('A')).rejects.toThrow('The disk is full');
  expect(useStock().data).toEqual(inventory());
});

it('changes the materials and nothing else', async () => {
  const materials = [{ name: 'Brass', density: 8500 }];
  await useStock().setMaterials(materials);
  expect(main.files.inventory).toEqual({ ...inventory(), materials });
});
