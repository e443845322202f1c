import { expect, test } from 'vitest';
import { count, nonNegative, positive, rotations, whole, widths } from './values';

test.each([
  [widths, '800,1000,1200', [800, 1000, 1200]],
  [widths, '600,800', [600, 800]],
  [widths, '800 1000;1e3，62.5', [800, 1000, 62.5]],
  [widths, '1250,50', [1250, 50]],
  [rotations, '0,90,180', [0, 90, 180]],
  [rotations, '180,0', [180, 0]],
  [rotations, '0,5', [0, 5]],
  [rotations, '-5,+5,22.500', [-5, 5, 22.5]],
  [rotations, 'Any', 'any'],
  [nonNegative('clearance'), '2.500', 2.5],
  [nonNegative('money'), '25.000', 25],
  [positive('seconds'), '.5', 0.5],
  [positive('travel'), '4e3', 4000],
  [count('smallCount'), '2.000', 2],
  [whole('smallCount'), '9007199254740991', Number.MAX_SAFE_INTEGER],
])('a plain value means what it says: %#', (read, text, value) => expect(read(text)).toEqual(value));

test.each([
  [widths, '48in,60in', [1219.2, 1524]],
  [widths, '1,250', [1250]],
  [widths, '1.250', [1250]],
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
  [count('quantity'), '5.000', /5 .* 5000/],
  [positive('thickness'), '3/16', /3\/16in/],
  [nonNegative('lead'), '1,000', /1 .* 1000/],
  [positive('thickness'), '2kg', /"kg"/],
  [widths, '800;0', /800/],
  [count('quantity'), '2.5', /1/],
])('an unclear or wrong value is refused: %#', (read, text, cause) => expect(() => read(text)).toThrow(cause));
