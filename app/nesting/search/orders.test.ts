import { describe, expect, it } from 'vitest';
import { partsMade } from '../../model/plan';
import { adviseHere, circle, ell, jobOf, nestHere, rectangle } from '../testing/jobs';
import { verifyLayout } from '../verify/layout';

const frame = (more = {}) => ({
  id: 'frame',
  quantity: 2000,
  outline: rectangle(240, 240),
  holes: [rectangle(180, 180, 30, 30)],
  rotations: [0],
  ...more,
});
const disc = (more = {}) => ({ id: 'disc', quantity: 2000, outline: circle(80), ...more });
const plate = (id, quantity, more = {}) => ({ id, quantity, outline: rectangle(196, 96), rotations: [0], ...more });
const kindsIn = (run) => new Set(run.placements.map(({ part }) => part)).size;

async function planFor(job, work) {
  const results = await nestHere(job, work);
  expect(verifyLayout(job, results.plan)).toEqual([]);
  return results;
}

describe('mixed orders', () => {
  it('puts small parts in the holes of large ones, and says what that saved', async () => {
    const { plan, savings, alternatives } = await planFor(jobOf([frame(), disc()], [500]), 40);
    expect(plan.runs.reduce((total, { length }) => total + length, 0)).toBeLessThan(1000 * 244 * 1.005);
    const separate = alternatives.find(({ kind }) => kind === 'separate').plan;
    expect(separate.runs.map(kindsIn)).toEqual([1, 1]);
    expect(savings.mixing).toBeCloseTo(1 - separate.utilization / plan.utilization, 6);
  });

  it('leaves alone the holes of a part that forbids them', async () => {
    const { plan } = await planFor(jobOf([frame({ useHoles: false }), disc()], [500]), 25);
    expect(plan.runs.reduce((total, { length }) => total + length, 0)).toBeGreaterThan(1000 * 244 * 1.3);
  });

  it.each([{ maxPartTypes: 1 }, { maxPallets: 1 }])('keeps parts apart under %o', async (limits) => {
    const { plan } = await planFor(jobOf([frame(), disc()], [500], { limits }), 15);
    expect(plan.runs.map(kindsIn)).toEqual([1, 1]);
  });

  it('has a plan within the limit on runs from the very start', async () => {
    const parts = [plate('a', 100_000), plate('b', 7), disc({ quantity: 12 }), frame({ quantity: 9 })];
    const { plan } = await planFor(jobOf(parts, [800], { limits: { maxRuns: 2 } }), 0);
    expect(plan.runs.map(kindsIn).sort()).toEqual([1, 3]);
  });

  it('makes no surplus where none is allowed', async () => {
    const job = jobOf([frame({ quantity: 1999 }), disc({ quantity: 777 })], [500], { limits: { maxSurplus: 0 } });
    const { plan } = await planFor(job, 30);
    expect(Object.fromEntries(partsMade(plan.runs))).toEqual({ frame: 1999, disc: 777 });
  });

  it('adds a run only where it saves more than the changeover costs', async () => {
    const runs = async (changeover) => {
      const job = jobOf([plate('a', 1000), plate('b', 1000, { outline: rectangle(196, 146) })], [410, 460], {
        limits: { changeover },
      });
      return (await planFor(job, 30)).plan.runs.length;
    };
    expect([await runs(0.01), await runs(500)]).toEqual([2, 1]);
  });

  it('nests a few of many parts together in one cycle', async () => {
    const parts = Array.from({ length: 12 }, (_, i) => ({
      id: `p${i}`,
      quantity: 1,
      outline: ell(150 + 10 * i, 120, 45),
    }));
    const { plan } = await planFor(jobOf(parts, [600]), 30);
    expect(plan.runs).toMatchObject([{ cycles: 1 }]);
    expect(plan.utilization).toBeGreaterThan(0.55);
  });
});

describe('stock', () => {
  const stocked = (parts, coils) => jobOf(parts, [], { coils });

  it('cuts each part from its own material and thickness', async () => {
    const job = stocked(
      [plate('a', 100, { material: 'DC04', thickness: 1 }), plate('b', 100, { material: 'dc04', thickness: 2 })],
      [
        { id: 'thin', width: 410, material: 'DC04', thickness: 1 },
        { id: 'thick', width: 450, material: 'DC04', thickness: 2 },
        { id: 'other', width: 410, material: 'S355', thickness: 2 },
      ],
    );
    const { plan } = await planFor(job, 10);
    expect(plan.runs.map(({ coil, placements }) => [coil, placements[0].part])).toEqual([
      ['thin', 'a'],
      ['thick', 'b'],
    ]);
  });

  it('never mixes two materials on a coil that states none', async () => {
    const parts = [frame({ material: 'A' }), disc({ material: 'B' })];
    await expect(planFor(jobOf(parts, [500]), 15)).rejects.toThrow('Add a coil for each sheet');
    const { plan } = await planFor(jobOf(parts, [500, 520]), 15);
    expect(plan.runs.map(kindsIn)).toEqual([1, 1]);
    expect(plan.runs[0].coil).not.toBe(plan.runs[1].coil);
  });

  it('goes on to another coil when one runs out', async () => {
    const job = stocked(
      [plate('a', 4000)],
      [
        { id: 'good', width: 410, length: 120_000 },
        { id: 'poor', width: 480 },
      ],
    );
    const { plan } = await planFor(job, 6);
    expect(plan.runs.map(({ coil }) => coil)).toEqual(['good', 'poor']);
    expect(plan.runs[0].length).toBeGreaterThan(119_500);
  });

  it('takes the cheaper plan where there are prices', async () => {
    const coils = [
      { id: 'snug', width: 410, price: 1.5, thickness: 1 },
      { id: 'cheap', width: 480, price: 1, thickness: 1 },
      { id: 'unsuited and unpriced', width: 410, thickness: 3 },
    ];
    expect(
      (await planFor(stocked([plate('a', 4000, { thickness: 1 })], coils), 6)).plan.runs.map(({ coil }) => coil),
    ).toEqual(['cheap']);
  });

  it('reports a shortage in metres and kilograms', async () => {
    const job = stocked([plate('a', 4000)], [{ id: 'only', width: 410, length: 150_003, thickness: 2 }]);
    await expect(nestHere(job, 6)).rejects.toThrow('short by 50 m (321.9 kg) of coil "only"');
  });
});

describe('slitting advice', () => {
  it('names the widths that the rows fill, and what they save', async () => {
    const job = jobOf([plate('a', 50_000)], [480]);
    const widths = { from: 50, to: 550, step: 20 };
    const { curve, stock, best, rejections } = await adviseHere(job, widths, 3);
    expect(rejections).toBe(0);
    expect(curve[0].width).toBe(110);
    expect(stock.coil).toBe('w480');
    expect(best.map(({ width }) => width)).toEqual([510, 410, 310, 210, 110]);
    expect(best[1].saving).toBeCloseTo(1 - 410 / 480, 3);
  });

  it('has a valid plan behind every width, where parts interlock', async () => {
    const job = jobOf([{ id: 'p', quantity: 5000, outline: ell(300, 200, 70) }, disc()], [480]);
    const { curve, rejections } = await adviseHere(job, { from: 400, to: 800, step: 50 }, 20);
    expect(rejections).toBe(0);
    expect(curve).toHaveLength(9);
  });
});
