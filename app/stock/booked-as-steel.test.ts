import { describe, expect, it } from 'vitest';
import { inventorySchema } from '../model/inventory';
import { doubtfulCoils, keepEntered } from './booked-as-steel';
import { withDensity } from './densities';
import { completeRelease, correctCoil, receiveCoils, releasePlan, removeCoil } from './ledger';

const NOW = '2026-01-05T08:00:00.000Z';
/** As steel, it weighs 1,570 kg. */
const coil = (id, material) => ({ id, material, width: 1000, thickness: 2, length: 100_000, innerDiameter: 508 });
const coils = [coil('alu', '6082'), coil('listed', 'aa 6061'), coil('steel', 'S355'), coil('odd', 'XK-7')];
const ledger = coils.map(({ id, length }) => ({ time: NOW, kind: 'receive', coil: id, length, remaining: length }));
const stock = inventorySchema.parse({ version: 1, coils, ledger });
const saved = (inventory) => inventorySchema.parse(JSON.parse(JSON.stringify(inventory)));
const asked = (inventory) => doubtfulCoils(saved(inventory)).map(({ coil }) => coil.id);

describe('an inventory of release 1', () => {
  it('opens unchanged, and asks about the coils whose density is no longer that of steel', () => {
    expect([stock.coils, stock.ledger, asked(stock)]).toEqual([coils, ledger, ['alu']]);
    expect(asked(withDensity(stock, { name: 'XK-7', density: 5000 }, NOW))).toEqual(['alu', 'odd']);
  });

  it('keeps the mass that was entered, less what was used since', () => {
    const release = { job: 'j', plan: 'p', name: 'j', uses: [{ coil: 'alu', length: 60_000 }] };
    const used = completeRelease(releasePlan(stock, release, NOW), 'j', NOW);
    const kept = keepEntered(used, ['alu'], 'mass', NOW);
    expect(kept.coils[0].weighed.mass).toBeCloseTo(1570);
    expect(kept.ledger.at(-1)).toMatchObject({ kind: 'density', remaining: expect.closeTo(290_741 - 60_000, 0) });
    expect([asked(kept), keepEntered(kept, ['alu'], 'mass', NOW)]).toEqual([[], kept]);
  });

  it('or keeps the length', () => {
    const kept = keepEntered(stock, ['alu'], 'length', NOW);
    expect([kept.coils, kept.ledger, asked(kept)]).toEqual([coils, ledger, []]);
  });

  it('does not ask about a coil that was entered since', () => {
    const replaced = receiveCoils(removeCoil(stock, 'alu', NOW), [coils[0], coil('new', '5754')], NOW);
    const measured = correctCoil(stock, { ...coils[0], length: 90_000 }, NOW);
    const moved = correctCoil(stock, { ...coils[0], location: 'B2' }, NOW);
    expect([replaced, measured, moved].map(asked)).toEqual([[], [], ['alu']]);
  });
});
