import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../common/lists';
import { english } from '../../messages/word';
import { InfeasibleError } from '../../model/errors';
import { sheetOf } from '../../model/sheet';
import { coilsForEachSheet, isBareWidth } from '../../model/width-coils';
import { adviseHere, jobOf, nestHere, NO_SPACING, rectangle } from '../testing/jobs';
import { verifyLayout } from '../verify/layout';

const THIN = { material: 'DC04', thickness: 1.5 };
const THICK = { material: 'S235', thickness: 3 };

/** Squares, of which a coil of 400 mm holds 40 in a metre. */
const part = (id, quantity, more = {}) => ({ id, quantity, outline: rectangle(100, 100), rotations: [0], ...more });
const coil = (id, metres, more = {}) => ({ id, width: 400, length: metres && 1000 * metres, ...more });
const job = (parts, coils, more = {}) => jobOf(parts, [], { coils, ...NO_SPACING, ...more });
const coilsOf = ({ runs }, id) =>
  [
    ...new Set(runs.filter(({ placements }) => placements.some((one) => one.part === id)).map((run) => run.coil)),
  ].sort();

/** Every way to give each part and coil one whole sheet that agrees with what it states. */
function* assignments([item, ...rest]) {
  if (!item) return yield {};
  for (const material of item.material ? [item.material] : ['DC04', 'S235'])
    for (const thickness of item.thickness ? [item.thickness] : [1.5, 3])
      for (const others of assignments(rest)) yield { ...others, [item.id]: `${material} ${thickness}` };
}
const someAssignment = ({ parts, coils }, holds) => [...assignments([...parts, ...coils])].some(holds);
const hasOneSheetEach = (order, { runs }) =>
  someAssignment(order, (sheet) =>
    runs.every((run) => run.placements.every((one) => sheet[one.part] === sheet[run.coil])),
  );

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const anySheet = fc.record({ material: maybe('DC04', 'S235'), thickness: maybe(1.5, 3) });
const anyJob = fc
  .tuple(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), anySheet), { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(maybe(2.5, 4.5, 6.5), anySheet, fc.constantFrom(1, 2)), { minLength: 2, maxLength: 4 }),
  )
  .map(([parts, coils]) =>
    job(
      parts.map(([metres, sheet], i) => part(`p${i}`, 40 * metres, sheet)),
      coils.map(([metres, sheet, price], i) => coil(`c${i}`, metres, { ...sheet, price })),
    ),
  );

describe('a part without a sheet', () => {
  it('is made from the one sheet of which there is enough', async () => {
    const coils = [
      coil('a', 8, { ...THIN, price: 1 }),
      coil('b', 6, { ...THICK, price: 2 }),
      coil('c', 6, { ...THICK, price: 2 }),
    ];
    expect(coilsOf((await nestHere(job([part('x', 400)], coils), 0)).plan, 'x')).toEqual(['b', 'c']);
  });

  it('is made from the cheaper sheet, however its coils spell it', async () => {
    const spelt = { material: 'dc 04', thickness: 0.059 * 25.4, price: 1 };
    const coils = [coil('a', 20, { ...THICK, price: 1 }), coil('b', 6, { ...THIN, price: 1 }), coil('c', 6, spelt)];
    expect(coilsOf((await nestHere(job([part('x', 400)], coils), 0)).plan, 'x')).toEqual(['b', 'c']);
  });

  it('shares a tight stock of many sheets with many others', async () => {
    const parts = range(20).map((i) => part(`p${i}`, 40 * (3 + (i % 7)), i % 3 ? {} : { material: 'DC04' }));
    const coils = range(24).map((i) =>
      coil(`c${i}`, 4 + (i % 5), { material: i % 2 ? 'DC04' : 'S235', thickness: 1 + (i % 3) }),
    );
    const order = job(parts, coils);
    const { plan } = await nestHere(order, 0);
    const sheetsOf = ({ id }) => new Set(coilsOf(plan, id).map((name) => Number(name.slice(1)) % 6));
    expect(parts.map((one) => sheetsOf(one).size)).toEqual(Array(20).fill(1));
  });

  it('is not made from two thicknesses that both round to its own', async () => {
    const coils = [coil('a', 6, { thickness: 0.5 }), coil('b', 6, { thickness: 0.52 })];
    await expect(nestHere(job([part('x', 400, { thickness: 0.508 })], coils), 0)).rejects.toThrow(
      /short.*only one.*no better choice was found/,
    );
  });

  it('is cut as the sheet that its coil has in other runs', async () => {
    const cutting = [{ ...THICK, speed: 3000, kerf: 2, pierceTime: 1 }];
    const order = job([part('x', 40), part('q', 40, THICK)], [coil('u')], {
      limits: { maxPartTypes: 1 },
      line: { cutting },
    });
    const { plan } = await nestHere(order, 5);
    expect(plan.runs.map((run) => sheetOf(order, run))).toEqual([THICK, THICK]);
    plan.runs.find(({ sheet }) => sheet).sheet = THIN;
    expect(verifyLayout(order, plan).map(({ code }) => code)).toEqual(['two-sheets']);
  });
});

describe('a coil without a sheet', () => {
  const parts = [part('p', 400, THIN), part('q', 80, THICK)];

  it('serves one sheet, and cannot make such an order alone', async () => {
    const { plan, coils } = await nestHere(job(parts, [coil('short', 3), coil('long', 20)]), 0);
    expect([coilsOf(plan, 'p'), coilsOf(plan, 'q')]).toEqual([['long'], ['short']]);
    expect(coils.map(({ refusal }) => refusal)).toEqual(Array(2).fill(expect.stringMatching(/need different sheets/)));
  });

  it('is too few for two sheets, unless it stands for a width', async () => {
    await expect(nestHere(job(parts, [coil('u')]), 0)).rejects.toThrow(/"p" needs DC04.*"q" needs S235.*too few: u\./);
    const { plan } = await nestHere(job(parts, coilsForEachSheet([coil('u')], parts, isBareWidth)), 0);
    expect([coilsOf(plan, 'p'), coilsOf(plan, 'q')]).toEqual([['u'], ['u 2']]);
    const advice = await adviseHere(job(parts, [coil('u')]), { from: 400, to: 500, step: 100 }, 5);
    expect([advice.curve.length, advice.rejections]).toEqual([2, 0]);
  });

  it('that stands for a width serves two thicknesses that both round to a third', async () => {
    const near = [0.508, 0.5, 0.52].map((thickness, i) => part(`p${i}`, 40, { thickness }));
    const { plan } = await nestHere(job(near, coilsForEachSheet([coil('u')], near, isBareWidth)), 0);
    expect([coilsOf(plan, 'p1'), coilsOf(plan, 'p2')]).toEqual([['u'], ['u 2']]);
  });

  it('is not said to be too few where the choices were too many to try', async () => {
    const many = range(10).map((i) => part(`p${i}`, 40, { material: `M${i}` }));
    const coils = range(9).map((i) => coil(`c${i}`, 5, { thickness: 1 + i }));
    await expect(nestHere(job(many, coils), 0)).rejects.toThrow(/^No way was found/);
  });
});

describe('one sheet for each part and coil', () => {
  it('holds in every plan, and no order is refused that some choice of sheets can fill', async () => {
    const canBeFilled = ({ parts, coils }) =>
      someAssignment({ parts, coils }, (sheet) =>
        parts.every(({ id }) => {
          const ofSheet = (items) => items.filter((item) => sheet[item.id] === sheet[id]);
          const metres = ofSheet(parts).reduce((total, { quantity }) => total + quantity / 40, 0);
          return ofSheet(coils).reduce((total, { length = Infinity }) => total + length / 1000, 0) > metres;
        }),
      );
    const property = fc.asyncProperty(anyJob, async (order) => {
      const result = await nestHere(order, 0).catch((error) => {
        if (!(error instanceof InfeasibleError)) throw error;
      });
      if (!result) return !canBeFilled(order);
      return [result, ...result.alternatives].every(({ plan }) => hasOneSheetEach(order, plan));
    });
    await fc.assert(property, { seed: 6, numRuns: 80 });
  });

  const runOf = (coil, part) => ({
    ...{ coil, feed: 100, cycles: 1, length: 100 },
    placements: [{ part, x: 0, y: 0, angle: 0, mirror: false, pick: [50, 50] }],
  });
  const sheetViolations = (order, runs) =>
    verifyLayout(order, { version: 1, utilization: 0, runs }).filter(({ code }) => code.includes('sheet'));

  it('is what the verifier demands', () => {
    const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 5 });
    const property = fc.property(anyJob, pairs, (order, picks) => {
      const { parts, coils } = order;
      const runs = picks.map(([i, j]) => runOf(coils[i % coils.length].id, parts[j % parts.length].id));
      expect(sheetViolations(order, runs).length === 0).toBe(hasOneSheetEach(order, { runs }));
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });

  it('is reported once, for the part or coil at fault', () => {
    const order = job(
      [part('x', 1), part('p', 1, THIN), part('q', 1, THICK)],
      [coil('a', 0, THIN), coil('b', 0, THICK), coil('u')],
    );
    const texts = (...runs) => sheetViolations(order, runs).map(({ message }) => english(message));
    expect(texts(runOf('a', 'x'), runOf('b', 'x'))).toEqual([
      expect.stringMatching(/^Part "x" .* coil "a" .* coil "b"/),
    ]);
    expect(texts(runOf('u', 'p'), runOf('u', 'q'))).toEqual([
      expect.stringMatching(/^Coil "u" .* part "p" .* part "q"/),
    ]);
  });
});

describe('the payload', () => {
  // A square weighs 0.118 kg in the thin sheet and 0.236 kg in the thick one.
  const line = { kerf: 0, maxWidth: 500, stacker: { payload: 0.2 } };

  it.each([{ width: 600 }, { width: 50 }, { length: 0 }, { price: 0.1 }])(
    'rules out only the coil that is too thick, with %o',
    async (more) => {
      const coils = [
        coil('a', undefined, { ...THICK, price: 1, ...more }),
        coil('b', undefined, { ...THIN, price: 1 }),
      ];
      expect(coilsOf((await nestHere(job([part('x', 40)], coils, { line }), 0)).plan, 'x')).toEqual(['b']);
    },
  );

  it('does not lend the thickness of a coil that the line cannot take to one that states none', async () => {
    const coils = [coil('a', undefined, { ...THICK, width: 600 }), coil('u')];
    expect(coilsOf((await nestHere(job([part('x', 40)], coils, { line }), 0)).plan, 'x')).toEqual(['u']);
  });

  it('refuses a part that is too heavy on every coil, by the density of its grade', async () => {
    const on = (material) => nestHere(job([part('x', 40)], [coil('a', 5, { material, thickness: 3 })], { line }), 0);
    await expect(on('S235')).rejects.toThrow(/weighs 0.23\d* kg/);
    expect(coilsOf((await on('5052')).plan, 'x')).toEqual(['a']);
  });
});
