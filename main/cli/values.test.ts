import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { english } from '../../app/messages/word';
import { warn } from './terminal';
import { count, nonNegative, positive, rotations, whole, widths } from './values';

vi.mock('./terminal');
beforeEach(() => void vi.mocked(warn).mockClear());
const warnings = () => vi.mocked(warn).mock.calls.map(([message]) => english(message));

test.each([
  [widths, '800,1000,1200', [800, 1000, 1200]],
  [widths, '600,800', [600, 800]],
  [widths, '800 1000;1e3，62.5', [800, 1000, 62.5]],
  [rotations, '0,90,180', [0, 90, 180]],
  [rotations, '0,180', [0, 180]],
  [rotations, '-5,+5,22.500', [-5, 5, 22.5]],
  [rotations, 'Any', 'any'],
  [nonNegative('clearance'), '2.500', 2.5],
  [count('quantity'), '5.000e3', 5000],
  [positive('seconds'), '.5', 0.5],
  [positive('travel'), '4e3', 4000],
  [count('smallCount'), '2.000', 2],
  [whole('smallCount'), '9007199254740991', Number.MAX_SAFE_INTEGER],
])('a plain value means what it says: %#', (read, text, value) => {
  expect(read(text)).toEqual(value);
  expect(warnings()).toEqual([]);
});

test.each([
  [widths, '1250,50', [1250, 50], '"1250.50" for one'],
  [rotations, '10,5', [10, 5], '"10.5" for one'],
  [rotations, '0,5;10', [0, 5, 10], 'If you mean "0.5; 10"'],
  [nonNegative('money'), '25.000', 25, '25 or 25000'],
  [count('quantity'), '5.000', 5, 'was read as 5. If you mean "5000"'],
  [widths, '1,250', [1250], 'was read as 1250.'],
  [widths, '1.250', [1250], 'was read as 1250.'],
  [widths, '1219,2', [1219.2], 'was read as 1219.2.'],
  [rotations, '0;22,5', [0, 22.5], 'was read as 0; 22.5.'],
  [positive('thickness'), '3/16', 4.7625, 'was read as 4.7625.'],
])('of two readings the plain one counts if it is possible, with a warning: %#', (read, text, value, warning) => {
  expect(read(text)).toEqual(value);
  expect(warnings()).toEqual([expect.stringContaining(warning)]);
});

test('plain lists of widths and of round angles are never refused or changed', () => {
  const some = (min, max) => fc.uniqueArray(fc.integer({ min, max }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(some(10, 2600), some(-72, 72), fc.constantFrom(',', ' ', ';', '，'), (sizes, steps, separator) => {
      const angles = steps.map((step) => 5 * step);
      expect(widths(sizes.join(separator))).toEqual(sizes);
      expect(rotations(angles.join(separator))).toEqual(angles);
    }),
    { seed: 8, numRuns: 500 },
  );
});

test.each([
  [widths, '48in,60in', [1219.2, 1524]],
  [positive('thickness'), '3/16in', 4.7625],
  [nonNegative('clearance'), '2,5', 2.5],
  [nonNegative('price'), '920/t', 0.92],
  [positive('seconds'), '2min', 120],
  [count('quantity'), '1,000', 1000],
])('units, fractions and other notations are read: %#', (read, text, value) => expect(read(text)).toEqual(value));

test.each([
  [widths, '1,25', /"1.25"/],
  [rotations, '22,500', /"22.500"/],
  [rotations, '22,5', /"22.5".*"22; 5"/],
  [positive('thickness'), '1/2', /1\/2in/],
  [nonNegative('lead'), '1,000', /1 .* 1000/],
  [positive('thickness'), '2kg', /"kg"/],
  [widths, '800;0', /800/],
  [count('quantity'), '2.5', /1/],
])('an unclear or wrong value is refused: %#', (read, text, cause) => expect(() => read(text)).toThrow(cause));

test.each([
  [positive('thickness'), '.060', 0.06, '.060in or .060mm'],
  [positive('thickness'), '60', 60, 'more than 25.4 mm'],
  [nonNegative('price'), '920', 920, '920/t'],
  [widths, '800,12500', [800, 12_500], 'more than 3200 mm'],
])('a bare figure of an unlikely size keeps its meaning, with a warning: %#', (read, text, value, warning) => {
  expect(read(text)).toEqual(value);
  expect(warnings()).toEqual([expect.stringContaining(warning)]);
});

test('a figure with its unit gets no warning of its size', () => {
  expect(positive('thickness')('.060mm')).toBe(0.06);
  expect(warnings()).toEqual([]);
});
