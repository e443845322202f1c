import { describe, expect, it } from 'vitest';
import { placeContour } from '../../geometry/transform';
import { InfeasibleError } from '../../model/errors';
import { partsMade, pitchOf } from '../../model/plan';
import { circle, ell, jobOf, nestHere, NO_SPACING, rectangle } from '../testing/jobs';
import { verifyLayout } from '../verify/layout';

const askew = (ring) => placeContour(ring, { x: 900, y: -40, angle: 23.7, mirror: false });
const part = (outline, quantity = 5000, more = {}) => ({ id: 'p', quantity, outline, ...more });
const posesOf = (plan) => plan.runs.flatMap((run) => run.placements);

describe('one part', () => {
  it.each([
    [
      'a triangle with sharp tips',
      [
        [0, 0],
        [260, 0],
        [70, 150],
      ],
      450.05,
    ],
    ['an L', ell(240, 160, 80), 480.05],
  ])('finds the tiling of %s drawn askew', async (_, outline, width) => {
    const job = jobOf([part(askew(outline), 50_000)], [width], NO_SPACING);
    const { plan } = await nestHere(job, 30);
    expect(verifyLayout(job, plan)).toEqual([]);
    expect(plan.utilization).toBeGreaterThan(0.998);
  });

  it('mixes upright and flat bands where neither fills the width', async () => {
    const job = jobOf([part(rectangle(170, 100), 50_000, { rotations: [0, 90] })], [540], NO_SPACING);
    const { plan } = await nestHere(job, 30);
    expect(new Set(posesOf(plan).map(({ angle }) => angle))).toEqual(new Set([0, 90]));
    expect(plan.utilization).toBeGreaterThan(0.998);
  });

  it('fills a width that fits to the last hundredth, arcs and all', async () => {
    const { plan } = await nestHere(jobOf([part(circle(393), 10)], [800]), 4);
    expect(plan.runs[0].length).toBeCloseTo(7 + 10 * 790 - 4, 2);
  });

  it('keeps to the grain, and uses its tolerance where that pays', async () => {
    const strip = (rotationTolerance) => {
      const outline = placeContour(rectangle(300, 95), { x: 0, y: 0, angle: 4, mirror: false });
      return nestHere(jobOf([part(outline, 5000, { rotations: [0], rotationTolerance })], [406]), 12);
    };
    const [fixed, loose] = [await strip(0), await strip(5)];
    expect(posesOf(fixed.plan).every(({ angle, mirror }) => angle === 0 && !mirror)).toBe(true);
    expect(posesOf(loose.plan).every(({ angle }) => Math.min(angle, 360 - angle) <= 5)).toBe(true);
    expect(loose.plan.utilization).toBeGreaterThan(fixed.plan.utilization + 0.02);
  });

  it('makes whole cycles of whole pitches, and trims the last to the order', async () => {
    const job = jobOf([part(ell(200, 140, 50), 1003)], [600], { line: { window: 1500, maxFeed: 900 } });
    const { plan } = await nestHere(job, 10);
    const [run] = plan.runs;
    expect(run.feed).toBeLessThanOrEqual(900);
    expect(run.placements.length % run.pitches).toBe(0);
    expect(run.placements[run.placements.length / run.pitches]?.x ?? run.feed + run.placements[0].x).toBeCloseTo(
      run.placements[0].x + pitchOf(run),
      4,
    );
    expect(partsMade(plan.runs).get('p')).toBe(1003);
  });

  it('lays a single part the shortest way along the narrowest coil', async () => {
    const { plan } = await nestHere(jobOf([part(askew(rectangle(500, 100)), 1)], [1000, 600]), 10);
    expect(plan.runs).toMatchObject([{ coil: 'w600', cycles: 1 }]);
    expect(plan.runs[0].length).toBeCloseTo(107, 2);
  });

  it('hooks two parts together to shorten the strip', async () => {
    const { plan } = await nestHere(jobOf([part(ell(300, 200, 60), 2)], [390]), 40);
    expect(plan.runs[0].length).toBeLessThan(7 + 204.1);
  });

  it('compares the coils, and offers the classic layouts', async () => {
    const job = jobOf([part(ell(300, 200, 70), 5000, { mirror: true })], [150, 500, 700]);
    const { plan, coils, alternatives } = await nestHere(job, 50);
    expect(coils[0].refusal).toMatch(/too wide for a coil of 150 mm/);
    expect(Math.max(coils[1].utilization, coils[2].utilization)).toBeCloseTo(plan.utilization, 6);
    const planOf = (kind) => alternatives.find((alternative) => alternative.kind === kind).plan;
    const poses = (kind) => new Set(posesOf(planOf(kind)).map(({ angle, mirror }) => `${angle} ${mirror}`));
    expect([poses('one-up').size, poses('two-up').size, poses('opposed').size]).toEqual([1, 1, 2]);
    expect(new Set(posesOf(planOf('mirrored')).map(({ mirror }) => mirror)).size).toBe(2);
    expect(planOf('opposed').runs[0].unit).toHaveLength(2);
    for (const other of alternatives) {
      expect(verifyLayout(job, other.plan)).toEqual([]);
      expect(other.plan.utilization).toBeLessThanOrEqual(plan.utilization + 1e-9);
    }
  });

  it('says what free rotation would save', async () => {
    const job = jobOf(
      [
        part(
          [
            [0, 0],
            [200, 0],
            [100, 150],
          ],
          5000,
          { rotations: [0] },
        ),
      ],
      [480],
    );
    const { savings } = await nestHere(job, 70);
    expect(savings.freeRotation).toBeGreaterThan(0.2);
  });

  it('holds a valid plan from the start, and never a worse one later', async () => {
    const job = jobOf([part(ell(300, 200, 70))], [700]);
    const plans = [];
    const longer = await nestHere(job, 30, { listener: ({ plan }) => plan && plans.push(plan) });
    expect(plans.length).toBeGreaterThan(1);
    expect(plans.flatMap((plan) => verifyLayout(job, plan))).toEqual([]);
    const figures = [...plans, longer.plan].map(({ utilization }) => utilization);
    expect(figures).toEqual([...figures].sort((a, b) => a - b));
    expect((await nestHere(job, 8)).plan.utilization).toBeLessThanOrEqual(longer.plan.utilization);
  });

  it.each([
    [jobOf([part(circle(400))], [600, 800]), /"p" is 14 mm too wide for a coil of 800 mm/],
    [
      jobOf([part(rectangle(2000, 300), 5, { rotations: [0] })], [800], { line: { window: 1500 } }),
      /507.1 mm too long for the window of 1500 mm/,
    ],
    [
      jobOf([part(rectangle(900, 300), 5, { rotations: [0] })], [800], { line: { maxFeed: 800 } }),
      /104 mm too long for the longest feed/,
    ],
    [jobOf([part(rectangle(100, 10))], [800]), /too small to pick.*cup of (10|9\.99\d) mm/],
    [jobOf([part(circle(50))], [800], { line: { maxWidth: 700 } }), /at most 700 mm wide/],
  ])('refuses what cannot be made, and says by how much (%#)', async (job, message) => {
    await expect(nestHere(job, 1)).rejects.toThrow(message);
    await expect(nestHere(job, 1)).rejects.toBeInstanceOf(InfeasibleError);
  });

  it('fits a part that only goes in on the slant', async () => {
    const job = jobOf([part(rectangle(1100, 20), 3)], [800], { line: { window: 900 } });
    expect(verifyLayout(job, (await nestHere(job, 4)).plan)).toEqual([]);
  });
});
