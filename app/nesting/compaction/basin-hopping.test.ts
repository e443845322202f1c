import { expect, it } from 'vitest';
import { rateOf } from '../pattern/candidate';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { circle, jobOf } from '../testing/jobs';
import { basinHop } from './basin-hopping';
import { Compactor } from './compactor';

it('takes better pieces from a partner by crossover', () => {
  const parts = ['cheap', 'dear'].map((id) => ({ id, quantity: 100, outline: circle(48) }));
  const compactor = new Compactor(orderOf(jobOf(parts, [420])).problem);
  const rowsOf = (part) => {
    const pieces = [50, 152, 254, 356].map((y) => ({ part, x: 0, y, angle: 0, mirror: false }));
    return compactor.compact({ strip: 0, symmetry: 'translation', pitch: 100, pieces });
  };
  const prices = [1, 2];
  // No other move can bring in the dear part, since it may not be added.
  const context = { compactor, random: new Random(1), prices, addableParts: [0], partners: [rowsOf(1)] };
  const best = basinHop(rowsOf(0), context, 3e5);
  expect(rateOf(best, prices)).toBeGreaterThan(1.5 * rateOf(rowsOf(0), prices));
});
