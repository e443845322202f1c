import { expect, it } from 'vitest';
import { range, sum } from '../../common/lists';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { runHopTask } from '../search/worker/hop-task';
import { ell, jobOf } from '../testing/jobs';
import { Compactor } from './compactor';
import { separate } from './separation';

const compactor = new Compactor(orderOf(jobOf([{ id: 'p', quantity: 16, outline: ell(200, 140, 50) }], [600])).problem);

function overlapOf(candidate) {
  compactor.load(candidate);
  return compactor.kernel.measure();
}

it('takes a heap of pieces apart, at the same pitch', () => {
  const pieces = range(16).map((i) => ({ part: 0, x: 300 + 5 * i, y: 250 + 5 * i, angle: i, mirror: false }));
  const heap = { strip: 0, symmetry: 'aperiodic' as const, pitch: 900, pieces };
  const separated = separate(compactor, heap, new Random(1));
  expect(separated.pitch).toBe(900);
  expect(separated.pieces).toHaveLength(16);
  expect(overlapOf(separated)).toBeLessThan(0.001 * overlapOf(heap));
});

it('gives a hop task of fixed counts a shorter start than insertion alone', () => {
  const start = { symmetry: 'aperiodic' as const, parts: range(16).map(() => 0), density: 0.65 };
  // With no effort there are no moves, and addable parts only switch separation off.
  const task = { kind: 'hop', strip: 0, targetRate: Infinity, start, prices: [1], partners: [], effort: 0 };
  const totalPitch = (addableParts) =>
    sum(range(4), (seed) => {
      const { candidates } = runHopTask(compactor, { ...task, addableParts }, new Random(seed));
      return candidates[0].candidate.estimatedPitch;
    });
  expect(totalPitch([])).toBeLessThan(0.95 * totalPitch([0]));
});
