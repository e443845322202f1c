import { expect, it } from 'vitest';
import { netArea } from '../geometry/measure';
import { shapeProblem } from '../model/shape-check';
import { STANDARD_SHAPES } from './standard-shapes';

it.each([
  ['rectangle', { length: 300, width: 200, radius: 0 }, 60_000],
  ['rectangle', { length: 300, width: 200, radius: 10 }, 60_000 - 400 + 100 * Math.PI],
  ['rectangle', { length: 300, width: 200, radius: 100 }, 20_000 + 10_000 * Math.PI],
  ['disc', { diameter: 200 }, 10_000 * Math.PI],
  ['ring', { diameter: 200, bore: 100 }, 7500 * Math.PI],
  ['trapezoid', { base: 100, top: 300, width: 50 }, 10_000],
  ['angle', { length: 300, width: 200, longLeg: 50, shortLeg: 40 }, 21_000],
] as const)('makes a valid %s of %o', (kind, sizes, area) => {
  expect(STANDARD_SHAPES[kind].tooLarge(sizes)).toBeUndefined();
  expect(shapeProblem(STANDARD_SHAPES[kind].shape(sizes))).toBeUndefined();
  expect(netArea(STANDARD_SHAPES[kind].shape(sizes))).toBeCloseTo(area);
});

it('names the size that does not fit', () => {
  expect(STANDARD_SHAPES.rectangle.tooLarge({ length: 300, width: 200, radius: 101 })).toBe('radius');
  expect(STANDARD_SHAPES.ring.tooLarge({ diameter: 200, bore: 200 })).toBe('bore');
  expect(STANDARD_SHAPES.angle.tooLarge({ length: 300, width: 200, longLeg: 50, shortLeg: 300 })).toBe('shortLeg');
});
