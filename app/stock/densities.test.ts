import { describe, expect, it } from 'vitest';
import { inventorySchema } from '../model/inventory';
import { gradesInStock, withDensity, withMaterials, withSection } from './densities';
import { completeRelease, releasePlan } from './ledger';
import { densityOf, massOfLength } from './measures';
import { bookCoilRows } from './tables';

const NOW = '2026-01-05T08:00:00.000Z';
const EMPTY = inventorySchema.parse({ version: 1 });
/** 1,000 kg of it are 100 m at a density of 5,000 kg/m³. */
const row = (id, more) => ({ row: 2, id, material: 'XK-7', width: 1000, thickness: 2, ...more });
const weighed = row('weighed', { mass: 1000, length: 100_000, density: 5000 });
const stock = bookCoilRows(
  EMPTY,
  [weighed, row('measured', { length: 100_000 }), row('both', { mass: 1000, length: 98_000 })],
  NOW,
);
const metres = ({ coils }) => coils.map(({ length }) => Math.round(length / 1000));
const atDensity = (from, density) => withDensity(from, { name: 'xk 7', density }, NOW);
const reserved = releasePlan(
  stock,
  { job: 'j', plan: 'p', name: 'j', uses: [{ coil: 'weighed', length: 60_000 }] },
  NOW,
);

describe('densities', () => {
  it('come from the table, or else from the grade', () => {
    expect(['xk7', 'AlMg3', '1050'].map((grade) => densityOf(stock.materials, grade))).toEqual([5000, 2660, 7850]);
  });

  it('are listed for each grade in stock', () => {
    const more = ['xk 7', 'SUS304/2B', 'sus304/2b', 'dc 04'].map((material, i) =>
      row(`c${i}`, { material, length: 1 }),
    );
    expect(gradesInStock(bookCoilRows(stock, more, NOW))).toEqual(['XK-7', 'SUS304/2B', 'DC04']);
  });

  it('change the length of a coil that was entered by its mass, and of no other', () => {
    const lighter = atDensity(stock, 2500);
    expect(metres(lighter)).toEqual([200, 100, 98]);
    expect(lighter.ledger.slice(3)).toMatchObject([
      { kind: 'density', coil: 'weighed', length: expect.closeTo(100_000) },
    ]);
    expect(metres(atDensity(lighter, 5000))).toEqual([100, 100, 98]);
    expect(() => withMaterials(lighter, [], NOW)).toThrow(/XK-7.*: weighed\./);
    expect(withDensity(stock, { name: 'DC04', density: 7800 }, NOW).ledger).toEqual(stock.ledger);
  });

  it('leave what was used as it is', () => {
    expect(metres(atDensity(completeRelease(reserved, 'j', NOW), 2500))[0]).toBe(140);
  });

  it('cannot take away what is reserved', () => {
    expect(() => atDensity(reserved, 10_000)).toThrow('of coil weighed are reserved');
  });

  it('no longer change a coil once it has been measured', () => {
    const update = (length) => atDensity(bookCoilRows(stock, [row('weighed', { length })], NOW), 2500);
    expect([metres(update(90_000))[0], metres(update(100_000))[0]]).toEqual([90, 200]);
  });
});

describe('another width or thickness', () => {
  const used = completeRelease(reserved, 'j', NOW);

  it.each([
    { width: 800, thickness: 2 },
    { width: 1250, thickness: 3 },
  ])('keeps the mass that remains of a weighed coil, and the length of another: %o', (section) => {
    const [byMass, byLength] = used.coils.map((coil) => withSection(coil, section));
    expect(massOfLength(byMass.length, byMass, 5000)).toBeCloseTo(400);
    expect(withSection(byMass, used.coils[0]).length).toBeCloseTo(40_000);
    expect(byLength).toMatchObject({ ...section, length: 100_000 });
  });

  it('from a table without amounts keeps the length, whatever the density becomes', () => {
    const narrowed = bookCoilRows(used, [row('weighed', { width: 800 })], NOW);
    expect(metres(atDensity(narrowed, 5001))[0]).toBe(40);
  });
});
