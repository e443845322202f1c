import { describe, expect, it } from 'vitest';
import { useStock } from '../stores/stock';
import { answer, main } from '../stores/testing/fake-main';
import { removeMaterial } from './remove-material';

async function stockOf(name: string, weighed?: { mass: number; length: number }) {
  const coils = [{ id: 'C1', material: name, width: 1000, thickness: 2, length: 100_000, weighed }];
  main.files.inventory = { version: 1, coils, materials: [{ name, density: 5000 }] };
  await useStock().load();
  return useStock();
}
const WEIGHED = { mass: 1000, length: 100_000 };

describe('removing a density', () => {
  it('is refused while a weighed coil has no other', async () => {
    const stock = await stockOf('HX-9', WEIGHED);
    await expect(removeMaterial(stock.data.materials[0])).rejects.toThrow(/HX-9.*C1/);
    expect(stock.data).toMatchObject({ materials: [{ density: 5000 }], coils: [{ length: 100_000 }] });
  });

  it.each([
    ['no', 100_000],
    ['yes', 62_500],
  ])('asks before a weighed coil takes the nominal one: %s', async (choice, length) => {
    const stock = await stockOf('AISI 316', WEIGHED);
    const removing = removeMaterial(stock.data.materials[0]);
    expect(await answer(choice)).toContain('C1: 100 m becomes 62.5 m');
    await removing;
    expect(stock.data.coils[0].length).toBeCloseTo(length);
  });

  it('asks nothing where no length hangs on it', async () => {
    const stock = await stockOf('HX-9');
    await removeMaterial(stock.data.materials[0]);
    expect(stock.data).toMatchObject({ materials: [], coils: [{ length: 100_000 }] });
  });
});
