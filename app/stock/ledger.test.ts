import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../model/errors';
import { inventorySchema, type Inventory } from '../model/inventory';
import { jobCoil } from './job-coils';
import {
  cancelRelease,
  coilUsesOf,
  completeRelease,
  correctCoil,
  freeLength,
  receiveCoils,
  releasePlan,
  removeCoil,
  reopenRelease,
  reservedLength,
} from './ledger';
import { densityOf, diameterOfLength, lengthOfDiameter, lengthOfMass, massOfLength } from './measures';

const NOW = '2026-01-05T08:00:00.000Z';
const coil = (id: string, length: number) => ({ id, length, width: 1000, thickness: 2, innerDiameter: 508 });
const stock = receiveCoils(inventorySchema.parse({ version: 1 }), [coil('A', 100_000), coil('B', 50_000)], NOW);
const release = (from: Inventory, job: string, length: number, id = 'A') =>
  releasePlan(from, { job, plan: 'p', name: job, uses: [{ coil: id, length }] }, NOW);

describe('the ledger', () => {
  it('reserves, books and reverses both', () => {
    const reserved = release(stock, 'j', 30_000);
    expect([reserved.coils[0].length, freeLength(reserved, reserved.coils[0])]).toEqual([100_000, 70_000]);
    const completed = completeRelease(reserved, 'j', NOW);
    expect([completed.coils[0].length, reservedLength(completed, 'A')]).toEqual([70_000, 0]);
    const reversed = cancelRelease(reopenRelease(completed, 'j', NOW), 'j', NOW);
    expect([reversed.coils, reversed.releases]).toEqual([stock.coils, []]);
    expect(reversed.ledger.slice(2).map(({ kind }) => kind)).toEqual(['reserve', 'use', 'unuse', 'unreserve']);
  });

  it('lets a job nest on what it has reserved, but not on what it has used', () => {
    const reserved = release(stock, 'j', 30_000);
    const lengths = (from) => ['j', 'k'].map((job) => jobCoil(from, from.coils[0], job).length);
    expect(lengths(reserved)).toEqual([100_000, 70_000]);
    expect(lengths(completeRelease(reserved, 'j', NOW))).toEqual([70_000, 70_000]);
  });

  it.each([{ width: 500 }, { thickness: 3 }, { material: 'S235' }, { width: 500, length: 9000 }])(
    'reopens nothing on a coil that was given %o, until it is changed back',
    (change) => {
      const completed = completeRelease(release(stock, 'j', 30_000), 'j', NOW);
      const changed = correctCoil(completed, { ...completed.coils[0], ...change }, NOW);
      expect(() => reopenRelease(changed, 'j', NOW)).toThrow('when that was 1000 mm wide and of 2 mm');
      expect(reopenRelease(correctCoil(changed, completed.coils[0], NOW), 'j', NOW).coils).toEqual(stock.coils);
    },
  );

  it('reopens nothing on another coil of the same number, or on one that release 1 changed', () => {
    const completed = completeRelease(release(stock, 'j', 30_000), 'j', NOW);
    const replaced = receiveCoils(removeCoil(completed, 'A', NOW), [coil('A', 5000)], NOW);
    const changed = {
      ...correctCoil(completed, { ...completed.coils[0], width: 500 }, NOW),
      releases: completed.releases,
    };
    for (const from of [replaced, changed]) expect(() => reopenRelease(from, 'j', NOW)).toThrow('no longer the one');
  });

  it('books nothing twice', () => {
    const reserved = release(stock, 'j', 10);
    const completed = completeRelease(reserved, 'j', NOW);
    expect(() => release(reserved, 'j', 10)).toThrow('“j” is released already.');
    expect(() => release(completed, 'j', 10)).toThrow('“j” is released already.');
    expect(() => completeRelease(completed, 'j', NOW)).toThrow('not waiting to be completed');
    expect(() => reopenRelease(reserved, 'j', NOW)).toThrow('is not completed');
    expect(() => receiveCoils(stock, [coil('A', 1)], NOW)).toThrow('Coil A is in stock already');
  });

  it('says by how much a coil is short', () => {
    expect(() => release(release(stock, 'j', 80_000), 'k', 25_000)).toThrow(
      expect.objectContaining({ reason: { code: 'stock.refused.short', params: { id: 'A', shortage: 5000 } } }),
    );
  });

  it('keeps what is reserved', () => {
    const reserved = release(stock, 'j', 80_000);
    expect(() => removeCoil(reserved, 'A', NOW)).toThrow('80 m of coil A are reserved');
    expect(() => correctCoil(reserved, coil('A', 79_000), NOW)).toThrow('80 m of coil A are reserved');
    expect(correctCoil(reserved, { ...coil('A', 100_000), location: 'Bay 2' }, NOW).ledger).toBe(reserved.ledger);
  });

  it.each([{ width: 900 }, { thickness: 1.5 }, { material: 'DC04' }])(
    'allows %o only on a coil with no reservation',
    (change) => {
      const changed = { ...coil('A', 100_000), ...change };
      expect(() => correctCoil(release(stock, 'j', 80_000), changed, NOW)).toThrow('80 m of coil A are reserved');
      expect(correctCoil(release(stock, 'j', 10, 'B'), changed, NOW).coils[0]).toEqual(changed);
    },
  );

  it('books every run of a plan, also where several are on one coil', () => {
    const runs = [
      { coil: 'A', length: 30_000 },
      { coil: 'B', length: 5000 },
      { coil: 'A', length: 12_000 },
    ];
    const reserved = releasePlan(stock, { job: 'j', plan: 'p', name: 'j', uses: coilUsesOf({ runs }) }, NOW);
    expect(['A', 'B'].map((id) => reservedLength(reserved, id))).toEqual([42_000, 5000]);
    expect(completeRelease(reserved, 'j', NOW).coils.map(({ length }) => length)).toEqual([58_000, 45_000]);
  });

  it('agrees with the coils and never overbooks, whatever is done', () => {
    const step = fc.tuple(
      fc.nat(6),
      fc.constantFrom('j', 'k', 'l'),
      fc.constantFrom('A', 'B'),
      fc.integer({ min: 1, max: 90_000 }),
    );
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let now = stock;
      for (const [action, job, id, length] of steps) {
        try {
          now = [
            () => release(now, job, length, id),
            () => cancelRelease(now, job, NOW),
            () => completeRelease(now, job, NOW),
            () => reopenRelease(now, job, NOW),
            () => correctCoil(now, coil(id, length), NOW),
            () => removeCoil(now, id, NOW),
            () => receiveCoils(now, [coil(id, length)], NOW),
          ][action]();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        for (const one of now.coils) {
          const moves = now.ledger.filter((move) => move.coil === one.id && !move.kind.endsWith('reserve'));
          expect(moves.reduce((sum, move) => sum + move.length, 0)).toBe(one.length);
          expect(reservedLength(now, one.id)).toBeLessThanOrEqual(one.length);
        }
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('what remains on a coil', () => {
  const one = coil('A', 0);

  it('converts between length, mass and diameter', () => {
    expect(massOfLength(100_000, one, 7850)).toBeCloseTo(1570);
    expect(lengthOfMass(1570, one, 7850)).toBeCloseTo(100_000);
    expect(lengthOfDiameter(1200, one)).toBeCloseTo(464_145.2, 0);
    expect(diameterOfLength(464_145.2, one)).toBeCloseTo(1200);
  });

  it('finds a density whatever the case, and takes steel otherwise', () => {
    expect(['aa 5052', 'unknown', undefined].map((grade) => densityOf(stock.materials, grade))).toEqual([
      2680, 7850, 7850,
    ]);
  });
});
