import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNIT_SYSTEMS } from '../../common/units';
import { english } from '../../messages/word';
import { NUMBER_KINDS } from './kinds';
import { readNumbers, writeNumbers } from './list';

function read(name, text, units = 'mm') {
  const reading = readNumbers(text, { kind: NUMBER_KINDS[name], units });
  return 'fault' in reading ? english(reading.fault) : reading.value;
}

test.each([
  ['width', '1,250', [1250]],
  ['width', '1.250', [1250]],
  ['width', '1 250', [1250]],
  ['width', '1,000, 1,250', [1000, 1250]],
  ['width', '800,1,000,1,250', [800, 1000, 1250]],
  ['width', '1,000 + 1,219.2\u00a0mm', [1000, 1219.2]],
  ['width', '800,1000，1200、 62.5', [800, 1000, 1200, 62.5]],
  ['width', '600,800', [600, 800]],
  ['width', '600 800', [600, 800]],
  ['width', '800/1000/1200', [800, 1000, 1200]],
  ['width', '1219,2', [1219.2]],
  ['width', '1.219,2; 1.500', [1219.2, 1500]],
  ['width', '48"', [1219.2]],
  ['width', '36, 48 in', [914.4, 1219.2]],
  ['width', '1000 48"', [1000, 1219.2]],
  ['width', `36" 48 1/2" 4' 6"`, [914.4, 1231.9, 1371.6]],
  ['width', '1,25 m', [1250]],
  ['width', '0,8 m', [800]],
  ['angle', '0,90,180', [0, 90, 180]],
  ['angle', '0,180,90,270', [0, 180, 90, 270]],
  ['angle', '0,90', [0, 90]],
  ['angle', '-45,45', [-45, 45]],
  ['angle', '0,5,10', [0, 5, 10]],
  ['angle', '0/22.5/180°', [0, 22.5, 180]],
  ['angle', '0° 22½°', [0, 22.5]],
  ['angle', '0; 22,5; 45', [0, 22.5, 45]],
])('as a list of %ss, %s is %j', (kind, text, values) => {
  expect(read(kind, text)).toEqual(values);
});

test.each([
  ['36,48,60', [914.4, 1219.2, 1524]],
  ['36 48 1/2', [914.4, 1231.9]],
  ['1,000 + 1,250 mm', [1000, 1250]],
])('in inches, the widths %s are %j', (text, values) => expect(read('width', text, 'inch')).toEqual(values));

test.each([
  ['angle', '22,5', 'mm', 'Type "22.5" for one, or "22; 5" for two.'],
  ['angle', '0,22,5,45', 'mm', '"22,5" may be one number or two'],
  ['angle', '11,25', 'mm', 'one number or two'],
  ['angle', '0,5', 'mm', 'one number or two'],
  ['width', '1250,50', 'mm', 'one number or two'],
  ['width', '1,219,2', 'mm', 'Type "1219.2" for one'],
  ['width', '1.219,20', 'mm', 'Type "1219.20" for one'],
  ['width', '48,5', 'inch', 'one number or two'],
  ['width', '1,250', 'inch', 'one number or two'],
  ['width', '30/32', 'inch', 'one number or two'],
  ['width', '100, 120 cm', 'mm', 'Type 100mm or 100cm.'],
  ['width', '800 wide', 'mm', 'not a unit'],
  ['width', '800-1200', 'mm', 'not a number'],
  ['width', ' , ', 'mm', 'Type a number'],
])('as a list of %ss, %s is not taken in %s', (kind, text, units, cause) => {
  expect(read(kind, text, units)).toContain(cause);
});

const options = { seed: 8, numRuns: 500 };
const listOf = (min, max, step) =>
  fc.array(
    fc.integer({ min, max }).map((n) => Number((n * step).toFixed(4))),
    { minLength: 1, maxLength: 6 },
  );

test('a list is read back as a field writes it', () => {
  const lists = fc.oneof(
    fc.tuple(fc.constant('angle'), listOf(-360_000, 360_000, 0.001)),
    fc.tuple(fc.constant('width'), listOf(8, 800, 3.175)),
  );
  fc.assert(
    fc.property(lists, fc.constantFrom(...UNIT_SYSTEMS), ([name, values], units) => {
      expect(read(name, writeNumbers(values, { kind: NUMBER_KINDS[name], units }), units)).toEqual(values);
    }),
    options,
  );
});

test('widths are read with any separator, grouped in thousands or not', () => {
  const separators = fc.constantFrom(',', ', ', ' ', ';', ' + ', '、', '/');
  fc.assert(
    fc.property(listOf(100, 2600, 1), separators, fc.constantFrom('en', 'de', ''), (widths, separator, locale) => {
      const text = widths.map((width) => (locale ? width.toLocaleString(locale) : width)).join(separator);
      const found = read('width', text);
      // 1.000,800 is also 1000.8.
      if (typeof found === 'string' && locale === 'de' && separator === ',') expect(found).toContain('one number or');
      else expect(found).toEqual(widths);
    }),
    options,
  );
});
