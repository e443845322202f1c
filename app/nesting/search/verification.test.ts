import { describe, expect, it } from 'vitest';
import { ell, jobOf, searchHere } from '../testing/jobs';
import { verifyLayout } from '../verify/layout';
import { resultsOf } from './coordinator/results';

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
