import { describe, expect, it } from 'vitest';
import { english } from '../../messages/word';
import { jobSchema } from '../../model/job';
import { verifyLayout } from './layout';
import { at, circle, planOf, rectangle } from './testing/plans';

/** Two pitches of a plate under a disc, with every distance and every limit used to the full. */
function tight() {
  const job = jobSchema.parse({
    version: 1,
    coils: [{ id: 'c', width: 108, material: 'DC04', thickness: 1, length: 523 }],
    spacing: { gap: 4, edge: 7, lead: 7 },
    line: { window: 211.1, kerf: 0.2, cup: 16, minWidth: 108, maxWidth: 108, maxFeed: 208, stacker: { pallets: 2 } },
    limits: { maxRuns: 1, maxPartTypes: 2, maxPallets: 2, maxSurplus: 1 },
    parts: [
      { id: 'plate', quantity: 5, outline: rectangle(100, 50), holes: [circle(5, 50, 25)], rotations: [0, 180] },
      { id: '__proto__', quantity: 3, outline: circle(20), material: ' dc04', mirror: true },
    ],
  });
  const placements = [0, 104].flatMap((dx) => [
    { ...at('plate', 7 + dx, 7), pick: [44 + dx, 32] },
    at('__proto__', 57 + dx, 81),
  ]);
  const run = { coil: 'c', feed: 208, cycles: 3, length: 523, placements, lastCycle: [0], pitches: 2, unit: [0, 1] };
  return { job, run };
}

function verify(change) {
  const { job, run } = tight();
  const runs = [run];
  change({
    job,
    run,
    runs,
    plates: [run.placements[0], run.placements[2]],
    discs: [1, 3].map((i) => run.placements[i]),
  });
  return verifyLayout(job, planOf(job, ...runs));
}

const codes = (change) => [...new Set(verify(change).map(({ code }) => code))];

describe('a plan that uses every limit to the full', () => {
  it('is right', () => expect(verify(() => {})).toEqual([]));

  it.each([
    ['gap', ({ job }, by) => (job.spacing.gap += by)],
    ['edge', ({ job }, by) => (job.spacing.edge += by)],
    ['lead', ({ job }, by) => (job.spacing.lead += by)],
    ['window', ({ job }, by) => (job.line.window -= by)],
    ['cup', ({ job }, by) => (job.line.cup += 2 * by)],
    ['length', ({ run }, by) => (run.length -= by)],
    ['coil-length', ({ job }, by) => (job.coils[0].length -= by)],
    ['coil-width', ({ job }, by) => (job.line.minWidth += by)],
    ['coil-width', ({ job }, by) => (job.line.maxWidth -= by)],
    ['feed', ({ job }, by) => (job.line.maxFeed -= by)],
  ])('may miss its %s by 0.004 mm and not by 0.006', (code, miss) => {
    expect(codes((parts) => miss(parts, 0.004))).toEqual([]);
    expect(codes((parts) => miss(parts, 0.006))).toEqual([code]);
  });

  it.each([
    ['unknown-coil', ({ run }) => (run.coil = 'constructor')],
    ['unknown-part', ({ plates }) => (plates[0].part = 'toString')],
    ['number', ({ plates }) => (plates[0].x = NaN)],
    ['number', ({ plates }) => (plates[0].y = 1e300)],
    ['number', ({ plates }) => (plates[0].angle = Infinity)],
    ['number', ({ plates }) => (plates[0].pick[1] = NaN)],
    ['number', ({ run }) => (run.feed = 0)],
    ['number', ({ run }) => (run.length = Infinity)],
    ['number', ({ run }) => (run.cycles = 2.5)],
    ['number', ({ run }) => Object.assign(run, { placements: [], lastCycle: undefined })],
    ['last-cycle', ({ run }) => (run.lastCycle = [])],
    ['last-cycle', ({ run }) => (run.lastCycle = [0, 0])],
    ['last-cycle', ({ run }) => (run.lastCycle = [4])],
    ['unit', ({ run }) => (run.unit = [-1])],
    ['pitches', ({ run }) => (run.pitches = 3)],
    ['pitches', ({ run }) => (run.pitches = 4)],
    ['pitches', ({ discs }) => (discs[1].x += 1)],
    ['pitches', ({ discs }) => (discs[1].angle = 90)],
    ['rotation', ({ job }) => (job.parts[0].rotations = [0.001])],
    ['rotation', ({ job }) => Object.assign(job.parts[0], { rotations: [354.9], rotationTolerance: 5 })],
    ['mirror', ({ job, discs }) => (discs.forEach((disc) => (disc.mirror = true)), (job.parts[1].mirror = false))],
    ['edge', ({ discs }) => discs.forEach((disc) => (disc.y += 0.01))],
    ['cup', ({ plates }) => (plates[0].pick = [57, 32])],
    ['cup', ({ job, discs }) => ((job.line.cup = 0), (discs[0].pick = [77, 81]))],
    ['gap', ({ run }) => Object.assign(run, { feed: 207.9, pitches: undefined })],
    ['overlap', ({ run }) => Object.assign(run, { feed: 104, pitches: undefined })],
    ['length', ({ job, run }) => ((run.lastCycle = [0, 3]), (job.parts[1].quantity = 4))],
    ['sheet', ({ job }) => (job.parts[0].material = 'DP600')],
    ['sheet', ({ job }) => (job.parts[0].thickness = 1.2)],
    ['sheet', ({ job }) => (delete job.coils[0].material, (job.parts[0].material = 'DP600'))],
    ['demand', ({ job }) => (job.parts[0].quantity = 6)],
    ['demand', ({ runs }) => runs.pop()],
    ['surplus', ({ job }) => (job.limits.maxSurplus = 0)],
    ['surplus', ({ job }) => (job.parts[1].maxSurplus = 0)],
    ['part-types', ({ job }) => (job.limits.maxPartTypes = 1)],
    ['pallets', ({ job }) => (job.limits.maxPallets = 1)],
    ['pallets', ({ job }) => (job.line.stacker.pallets = 1)],
    ['pallets', ({ run, discs }) => ((discs[0].mirror = true), (run.pitches = 1))],
  ])('%#: reports only %s', (code, change) => expect(codes(change)).toEqual([code]));

  it.each([
    [
      'a turn within the tolerance',
      ({ job }) => Object.assign(job.parts[0], { rotations: [355], rotationTolerance: 5 }),
    ],
    ['a whole turn', ({ plates }) => (plates[0].angle = -720)],
    [
      'a dropped part, with no cup or pallet',
      ({ job, discs }) => {
        job.parts[1].drop = true;
        job.limits.maxPallets = 1;
        discs[0].pick = [0, 0];
      },
    ],
    [
      'a long feed that is never made',
      ({ job, run }) => {
        Object.assign(run, { cycles: 1, feed: 5000, pitches: undefined, lastCycle: undefined });
        job.parts.forEach((part) => (part.quantity = 2));
      },
    ],
  ])('accepts %s', (_, change) => expect(verify(change)).toEqual([]));
});

it('adds up the runs of a coil, and counts them', () => {
  const twice = ({ job, run, runs }) => (runs.push(run), delete job.limits.maxSurplus);
  expect(codes(twice)).toEqual(['runs', 'coil-length']);
});

it('keeps the kerf of the sheet between parts and inside both ends of the window', () => {
  const violations = verify(
    ({ job }) => (job.line.cutting = [{ material: 'dc04', speed: 1, kerf: 15, pierceTime: 0 }]),
  );
  expect(violations.filter(({ code }) => code === 'window').map(({ placements }) => placements)).toEqual([[0], [2]]);
  expect(english(violations[0].message)).toContain('are 4 mm apart and must keep 15 mm');
});

it('measures the length from the cycle before the last where that reaches further', () => {
  const job = tight().job;
  job.coils[0].length = job.limits.maxSurplus = undefined;
  job.line.window = 1000;
  const placements = [{ ...at('plate', 7, 7), pick: [30, 30] }, at('__proto__', 800, 81)];
  const run = { coil: 'c', feed: 104, cycles: 5, placements, lastCycle: [0] };
  expect(verifyLayout(job, planOf(job, { ...run, length: 1132 }))).toEqual([]);
  expect(verifyLayout(job, planOf(job, { ...run, length: 1131 }))).toMatchObject([{ code: 'length' }]);
});

it.each([0.001, NaN])('refuses a utilization that is off by %d', (error) => {
  const { job, run } = tight();
  const plan = planOf(job, run);
  expect(verifyLayout(job, { ...plan, utilization: plan.utilization + error })).toMatchObject([
    { code: 'utilization' },
  ]);
});

it('says which parts are too close, by how much and where', () => {
  const violations = verify(({ run, discs }) => ((discs[0].y -= 1), (run.pitches = 1)));
  expect(violations.map((each) => ({ ...each, message: english(each.message) }))).toEqual([
    {
      code: 'gap',
      message: 'Run 1: placement 1 ("plate") and placement 2 ("__proto__") are 3 mm apart and must keep 4 mm.',
      run: 0,
      placements: [0, 1],
      at: [expect.closeTo(57), expect.closeTo(58.5)],
    },
  ]);
});

it('notices a contour that was edited in place', () => {
  const { job, run } = tight();
  expect(verifyLayout(job, planOf(job, run))).toEqual([]);
  job.parts[0].holes[0][0][0] = 40;
  expect(verifyLayout(job, planOf(job, run))[0].code).toBe('cup');
});
