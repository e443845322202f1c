import { describe, expect, it } from 'vitest';
import { readCoils } from '../import/coils';
import { inventorySchema } from '../model/inventory';
import { savedJobSchema } from '../model/saved-job';
import { currentCoils, isStaleByStock, jobCoil } from './job-coils';
import { correctCoil, releasePlan, removeCoil } from './ledger';
import { densityOf } from './measures';
import { bookCoilRows, coilsCsv } from './tables';

const NOW = '2026-01-05T08:00:00.000Z';
const empty = inventorySchema.parse({ version: 1 });
const read = (text: string) =>
  readCoils(new TextEncoder().encode(text), 'coils.csv', (grade) => densityOf(empty.materials, grade));
const stock = bookCoilRows(
  empty,
  read(
    'Coil;Grade;Thickness;Width;Mass (kg);Location;Price (per kg)\n=A;AA 6061;2;1000;540;Bay "2";3,5\n卷 7;DC04;1,5;800;1234,5;;',
  ).rows,
  NOW,
);

describe('a coil table', () => {
  it('takes lengths from masses by the density of the grade', () => {
    expect(stock.coils[0].length).toBeCloseTo(100_000);
  });

  it('reads back from its own CSV as the same stock, with no movement', () => {
    const { rows, warnings } = read(coilsCsv(stock));
    expect(warnings).toEqual([]);
    expect(bookCoilRows(stock, rows, NOW)).toEqual(stock);
  });

  it('changes nothing when its own CSV has coils without a grade, remnants and coils that were never weighed', () => {
    const more =
      'Coil,Grade,Thickness,Width,Length (m)\nB,any,2,900,50\nC,XQ7,1.125,900,1.5\nD,any,2,900,0\nE,DC04,2,900,9';
    const mixed = bookCoilRows(stock, read(more).rows, NOW);
    const csv = coilsCsv(mixed);
    expect(csv).toMatch(/^B,,2,900/m);
    expect(bookCoilRows(mixed, read(csv).rows, NOW)).toEqual(mixed);
    expect(bookCoilRows(empty, read(csv).rows, NOW).coils.filter(({ weighed }) => weighed)).toEqual([]);
  });

  it('keeps a short remnant of aluminium that an older list weighed as steel', () => {
    const head = 'Coil,Grade,Thickness (mm),Width (mm),Length (m),Mass (kg),Outer diameter (mm),Inner diameter (mm)';
    expect(read(`${head}\nA,AlMg3,2,1000,10,157,532.5,508`).rows).toMatchObject([{ length: 10_000 }]);
  });

  it('corrects what it names and keeps the rest of a coil', () => {
    const { coils, ledger } = bookCoilRows(stock, read('Coil,Width,Length (m)\n=A,1000,60').rows, NOW);
    expect(coils[0]).toMatchObject({ length: 60_000, location: 'Bay "2"', thickness: 2 });
    expect(ledger.at(-1)).toMatchObject({ kind: 'correct', length: expect.closeTo(-40_000) });
  });

  it('is refused where a new coil lacks what a stock needs', () => {
    expect(() => bookCoilRows(empty, read('Coil,Width\nB,1000').rows, NOW)).toThrow('Coil B needs a thickness');
  });
});

describe('the coils of a job', () => {
  const inputs = {
    version: 1,
    coils: [jobCoil(stock, stock.coils[0], 'job')],
    parts: [
      {
        id: 'disc',
        quantity: 1,
        outline: [
          [0, 0, 1],
          [90, 0, 1],
        ],
      },
    ],
  };
  const placements = [{ part: 'disc', x: 7, y: 60, angle: 0, pick: [52, 60] }];
  const plan = {
    version: 1,
    utilization: 0.1,
    runs: [{ coil: '=A', feed: 100, cycles: 700, length: 70_000, placements }],
  };
  const result = { plan, alternatives: [], coils: [], savings: {}, work: 0, seconds: 0, stopped: false };
  const job = savedJobSchema.parse({
    ...inputs,
    workbench: { version: 1, id: 'job', stockCoils: ['=A'], outcome: { id: 'plan', job: inputs, plan, result } },
  });
  const reserve = (id: string, length: number) =>
    releasePlan(stock, { job: id, plan: 'plan', name: id, uses: [{ coil: '=A', length }] }, NOW);

  it('leave out what other jobs reserved, but not its own', () => {
    expect(currentCoils(reserve('other', 20_000), job)[0].length).toBeCloseTo(80_000);
    expect(currentCoils(reserve('job', 70_000), job)[0].length).toBeCloseTo(100_000);
  });

  it('make the plan stale only where it no longer holds', () => {
    const stocks = [
      reserve('other', 20_000),
      reserve('job', 70_000),
      reserve('other', 40_000),
      correctCoil(stock, { ...stock.coils[0], width: 990 }, NOW),
      removeCoil(stock, '=A', NOW),
    ];
    expect(stocks.map((one) => isStaleByStock(one, job))).toEqual([false, false, true, true, true]);
  });
});
