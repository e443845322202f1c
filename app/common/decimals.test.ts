import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimalText } from './decimals';

describe('decimalText', () => {
  it.each([
    [-0.0004, 3, '0'],
    [0.9996, 3, '1'],
    [-12.05, 3, '-12.05'],
    [2e-8, 9, '0.00000002'],
    [100, 0, '100'],
  ])('writes %d to %i places as %s', (value, decimals, text) => {
    expect(decimalText(value, decimals)).toBe(text);
  });

  it('is always digits, within half a last place', () => {
    fc.assert(
      fc.property(
        fc.double({ min: -1e6, max: 1e6, noNaN: true }),
        fc.integer({ min: 0, max: 9 }),
        (value, decimals) => {
          expect(decimalText(value, decimals)).toMatch(/^(?!-0$)-?\d+(\.\d*[1-9])?$/);
          expect(Math.abs(Number(decimalText(value, decimals)) - value)).toBeLessThan(0.5 / 10 ** decimals + 1e-9);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});
