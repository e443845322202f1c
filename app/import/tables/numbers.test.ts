import { expect, test } from 'vitest';
import { decimalMarkOf, parseNumber } from './numbers';

test.each([
  ['3/16', 0.1875, ''],
  ['3/16in', 0.1875, 'in'],
  ['3 / 16 in.', 0.1875, 'in.'],
  ['1 1/2', 1.5, ''],
  ['1-1/2"', 1.5, '"'],
  ['-1-1/2', -1.5, ''],
  ['½', 0.5, ''],
  ['1½″', 1.5, '"'],
  ['1³⁄₁₆”', 1.1875, '"'],
  ['３／１６英寸', 0.1875, '英寸'],
  [`12' 6"`, 150, 'in'],
  [`12'6`, 150, 'in'],
  ['12′-6½″', 150.5, 'in'],
  [`4' 1/2"`, 48.5, 'in'],
  ['12 ft 6 in', 150, 'in'],
  [`12'`, 12, "'"],
  [`1'250`, 1250, ''],
])('%s is %d %s', (text, value, unit) => {
  expect(parseNumber(text)).toMatchObject({ values: { '.': value, ',': value }, unit });
});

test.each(['11/2', '1/0', '2/1250', '1.2/1250', '3/4/2024', '1/2.5', '01/02', `12' 14"`, `12' 6 mm`, '1 1 1/2'])(
  '%s is no number',
  (text) => expect(parseNumber(text)).toBeUndefined(),
);

test('a fraction is marked as one, and proves no decimal mark', () => {
  expect(parseNumber('3/16')?.fraction).toBe(true);
  expect(parseNumber('0.92/kg')).toEqual({ values: { '.': 0.92 }, unit: '/kg' });
  expect(decimalMarkOf(['3/16', `12' 6"`])).toBeUndefined();
  expect(decimalMarkOf(['3/16', `12' 6,5"`])).toBe(',');
});
