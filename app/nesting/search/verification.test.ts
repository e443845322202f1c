import { describe, expect, it } from 'vitest';
import { InfeasibleError } from '../../model/errors';
import { gridPattern } from '../pattern/shelves';
import { circle, ell, jobOf, rectangle, searchHere } from '../testing/jobs';
import { verifyLayout } from '../verify/layout';
import { resultsOf } from './coordinator/results';
import { adviceOf, slittingJob } from './coordinator/slitting';

const job = jobOf([{ id: 'p', quantity: 5000, outline: ell(300, 200, 70) }], [500]);

/** Shortens the pitch of some tasks' patterns: they seem the best of all, and their pieces overlap. */
const overlapping = (isBroken) => (result, task) => ({
  ...result,
  patterns: result.patterns.map((pattern) => (isBroken(task) ? { ...pattern, pitch: 0.7 * pattern.pitch } : pattern)),
});

describe('a strategy that proposes overlapping patterns', () => {
  const tamper = overlapping(() => true);

  it('never reaches the plan, and is counted', async () => {
    const { plan, rejections } = resultsOf(await searchHere(job, 12, { tamper }));
    expect(verifyLayout(job, plan)).toEqual([]);
    expect(rejections).toBeGreaterThan(0);
  });

  it('never reaches a plan that is shown during the search', async () => {
    const plans = [];
    const { incumbent } = await searchHere(job, 12, { tamper, listener: ({ plan }) => plan && plans.push(plan) });
    expect(plans).not.toEqual([]);
    expect(plans.flatMap((plan) => verifyLayout(job, plan))).toEqual([]);
    expect(incumbent.rejections).toBeGreaterThan(0);
  });

  it('never reaches an alternative, and is counted there too', async () => {
    const search = await searchHere(job, 40, { tamper: overlapping(({ layout }) => layout === 'one-up') });
    expect([...search.comparisons.classics.keys()]).toEqual(expect.arrayContaining(['one-up', 'two-up']));
    const first = resultsOf(search);
    expect(first.alternatives.flatMap(({ plan }) => verifyLayout(job, plan))).toEqual([]);
    expect(first.alternatives.map(({ kind }) => kind)).toContain('two-up');
    expect(first.alternatives.map(({ kind }) => kind)).not.toContain('one-up');
    // By now the planner has banned the pattern, so only the side plan is rejected again.
    expect(resultsOf(search).rejections).toBe(first.rejections + 1);
  });
});

const plate = { id: 'plate', quantity: 5000, outline: rectangle(196, 96), rotations: [0] };

/** Gives the planner a part's grid with too small a gap along the coil. It takes the place of the true grid. */
function addTightGrid({ planner }, coilWidth, part = 0) {
  const strip = planner.order.problem.strips.findIndex((other) => other.coilWidth === coilWidth);
  const grid = gridPattern(planner.order, strip, part);
  planner.add({ ...grid, pitch: grid.pitch - 2 });
}

describe('a ban', () => {
  it("leaves a plan, even where it takes a part's only pattern", async () => {
    const plates = jobOf([plate], [410]);
    const search = await searchHere(plates, 0);
    search.incumbent.best = undefined;
    addTightGrid(search, 410);
    expect(search.planner.columns).toHaveLength(1);
    const { plan, rejections } = resultsOf(search);
    expect(verifyLayout(plates, plan)).toEqual([]);
    expect(rejections).toBe(1);
  });

  it('is counted in a refusal too', async () => {
    // Only the tight grid fits the stock.
    const search = await searchHere(jobOf([plate], [], { coils: [{ id: 'c', width: 410, length: 249_000 }] }), 0);
    addTightGrid(search, 410);
    expect(() => resultsOf(search)).toThrow(InfeasibleError);
    expect(() => resultsOf(search)).toThrow(expect.objectContaining({ rejections: 1 }));
  });
});

describe('a figure from an invalid plan', () => {
  it('is left out of the coils compared, and counted once', async () => {
    const search = await searchHere(jobOf([plate], [410, 430, 450, 480]), 0);
    addTightGrid(search, 480);
    const { coils, alternatives, rejections } = resultsOf(search);
    expect(coils.map(({ utilization }) => utilization !== undefined)).toEqual([true, true, true, false]);
    expect(alternatives.flatMap(({ plan }) => plan.runs).map(({ coil }) => coil)).not.toContain('w480');
    expect(rejections).toBe(1);
  });

  it('is not the saving by mixing, though separate runs may break the limit on runs', async () => {
    const parts = [plate, { id: 'disc', quantity: 5000, outline: circle(48) }];
    const searchInOneRun = () => searchHere(jobOf(parts, [410], { limits: { maxRuns: 1 } }), 0);
    expect(resultsOf(await searchInOneRun())).toMatchObject({ savings: { mixing: expect.any(Number) }, rejections: 0 });

    const search = await searchInOneRun();
    addTightGrid(search, 410);
    const { savings, rejections } = resultsOf(search);
    expect(savings.mixing).toBeUndefined();
    expect(rejections).toBe(1);
  });

  it.each([
    ['the curve of slitting advice', 450, { from: 400, to: 520, step: 10 }],
    // The limit on verifying ends long before so poor a width.
    ['the advice as the best in stock, however long the curve', 480, { from: 400, to: 1600, step: 4 }],
  ])('is left out of %s', async (_, invalid, widths) => {
    const plates = jobOf([plate], [480]);
    const search = await searchHere(slittingJob(plates, widths), 0, { goal: 'slitting' });
    addTightGrid(search, invalid);
    const { curve } = adviceOf(plates, widths, search);
    expect(curve.map(({ width }) => width)).toContain(invalid + widths.step);
    expect(curve.map(({ width }) => width)).not.toContain(invalid);
    expect(search.incumbent.rejections).toBe(1);
  });
});
