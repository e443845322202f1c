// Strategies stand in for each other, so a whole search hides a broken one. Each test here lets only one of them count.
import { expect, it, onTestFinished, vi } from 'vitest';
import { range } from '../../common/lists';
import { Planner } from '../planner/planner';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { ell, jobOf, nestHere, rectangle } from '../testing/jobs';
import { SinglePartSearch } from './coordinator/strategies/single-part';

/** Options that discard the results of all other tasks. */
const only = (counts) => ({ tamper: (result, task) => (counts(task) ? result : { candidates: [], patterns: [] }) });

it('packs an order of many parts into windows that are each cut once', async () => {
  const parts = range(12).map((i) => ({ id: `p${i}`, quantity: 1, outline: ell(200 + 10 * i, 160, 60) }));
  const job = jobOf(parts, [500], { line: { window: 700 } });
  // While the plan is feasible, pattern reduction always has a target.
  const isWindowTask = ({ start, targetRate }) => start?.symmetry === 'aperiodic' && targetRate === 0;
  const shelved = await nestHere(job, 0);
  const { plan } = await nestHere(job, 6, only(isWindowTask));
  expect(plan.runs.map(({ cycles }) => cycles)).toEqual([1, 1]);
  expect(plan.utilization).toBeGreaterThan(shelved.plan.utilization + 0.15);
});

it('slices a dense pattern from a lattice', async () => {
  const job = jobOf([{ id: 'p', quantity: 50_000, outline: ell(90, 60, 25) }], [900]);
  const isLatticeTask = ({ kind }) => kind === 'lattice';
  const grid = await nestHere(job, 0);
  const { plan } = await nestHere(job, 3, only(isLatticeTask));
  expect(plan.utilization).toBeGreaterThan(grid.plan.utilization + 0.2);
});

it('keeps from the planner the mirrored patterns that only measure a saving', async () => {
  const add = vi.spyOn(Planner.prototype, 'add');
  onTestFinished(() => add.mockRestore());
  const wedge = [
    [0, 0],
    [200, 0],
    [0, 150],
  ];
  const found = [];
  const tamper = (result) => {
    found.push(...result.patterns);
    return result;
  };
  await nestHere(jobOf([{ id: 'p', quantity: 5000, outline: wedge, rotations: [0, 90] }], [480]), 55, { tamper });
  const isMirrored = ({ pieces }) => pieces.some(({ mirror }) => mirror);
  expect(found.some(isMirrored)).toBe(true);
  expect(add.mock.calls.some(([pattern]) => isMirrored(pattern))).toBe(false);
});

it('imposes a half turn on an archived candidate, about a pair of opposed pieces', () => {
  const { problem } = orderOf(jobOf([{ id: 'p', quantity: 5000, outline: rectangle(196, 96) }], [410]));
  const search = new SinglePartSearch(problem, 0, new Random(1));
  const pieces = [48, 148, 248, 348].map((y, row) => ({
    part: 0,
    x: 30,
    y,
    angle: (row % 2) * Math.PI,
    mirror: false,
  }));
  const candidate = {
    strip: 0,
    symmetry: 'translation' as const,
    pitch: 200,
    pieces,
    estimatedPitch: 200,
    softRatio: 1,
  };
  search.records.archive.add({ candidate, legalizationTried: true });

  const starts = range(40).map(() => search.next(0)?.task.start);
  const imposed = starts.filter((start) => start?.pieces && start.symmetry === 'halfTurn');
  expect(imposed).not.toEqual([]);
  for (const start of imposed) {
    // One side is kept, and moved so that the pivot lies at x = 0.
    expect(start.pieces.map(({ x, y }) => [x, Math.round(y)])).toBeOneOf([
      [48, 148].map((y) => [0, y]),
      [248, 348].map((y) => [0, y]),
    ]);
  }
});
