import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNIT_SYSTEMS } from '../../common/units';
import { english } from '../../messages/word';
import { NUMBER_KINDS, type NumberKindName } from './kinds';
import { readNumber, writeNumber } from './number';

function read(name, text, units = 'mm') {
  const reading = readNumber(text, { kind: NUMBER_KINDS[name], units });
  return 'fault' in reading ? english(reading.fault) : reading.value;
}

test.each([
  ['width', '1,250', 1250],
  ['width', '1.250', 1250],
  ['width', '1 250', 1250],
  ['width', '1,250.5 mm', 1250.5],
  ['width', '1.250,5', 1250.5],
  ['width', '１２５０毫米', 1250],
  ['width', '48"', 1219.2],
  ['width', '1,25 m', 1250],
  ['thickness', '1,5', 1.5],
  ['thickness', '1,250', 1.25],
  ['thickness', '1.250', 1.25],
  ['thickness', '3/16', 4.7625],
  ['thickness', '1/2 mm', 0.5],
  ['thickness', '.059 in', 1.4986],
  ['clearance', '2.500', 2.5],
  ['clearance', '50 µm', 0.05],
  ['travel', `12' 6"`, 3810],
  ['length', '-1,250', -1250],
  ['length', '1.250e0', 1.25],
  ['quantity', '5,000E+03', 5000],
  ['quantity', '5.000', 5000],
  ['quantity', '5,000 pcs', 5000],
  ['quantity', '1.200.000', 1_200_000],
  ['quantity', '1.1k', 1100],
  ['quantity', '2万', 20_000],
  ['speed', '12.000', 12_000],
  ['speed', '120.000', 120_000],
  ['speed', '12 m/min', 12_000],
  ['speed', '200 mm/s', 12_000],
  ['speed', '500 ipm', 12_700],
  ['acceleration', '10 m/s²', 10_000],
  ['mass', '8.400', 8400],
  ['mass', '8,400 t', 8400],
  ['coilLength', '2,500', 2_500_000],
  ['price', '€ 920/t', 0.92],
  ['density', '7,85 g/cm³', 7850],
  ['seconds', '2 min', 120],
  ['angle', '22,5°', 22.5],
  ['angle', '22½', 22.5],
])('as a %s, %s is %d', (kind, text, value) => expect(read(kind, text)).toBe(value));

test.each([
  ['thickness', '3/16', 4.7625],
  ['thickness', '1.5 mm', 1.5],
  ['width', '48.125', 1222.375],
  ['width', '48-1/2', 1231.9],
  ['mass', '10,000', 4535.9237],
  ['price', '0.45359237', 1],
  ['coilLength', `100' 6"`, 30_632.4],
  ['squareMetres', '100', 9.290304],
])('as a %s in inches, %s is %d', (kind, text, value) => expect(read(kind, text, 'inch')).toBe(value));

test.each([
  ['length', '1.250', 'Type 1.25 or 1250.'],
  ['length', '1.125mm', 'Type 1.1250mm or 1125mm.'],
  ['coilLength', '2.500', 'Type 2.5 or 2500.'],
  ['thickness', '1 1/2', 'Type "1 1/2in" or "1 1/2mm".'],
  ['width', '48 kg', '"kg" is not a unit'],
  ['width', '$48', 'not a number'],
  ['quantity', '5 mm', 'Type the number alone'],
  ['quantity', '5OO', 'does not belong'],
  ['quantity', '12 5', 'not a number'],
  ['quantity', ' ', 'Type a number'],
])('as a %s, %s is not taken', (kind, text, cause) => expect(read(kind, text)).toContain(cause));

describe.each(Object.keys(NUMBER_KINDS) as NumberKindName[])('every %s', (name) => {
  const kind = NUMBER_KINDS[name];
  const systems = fc.constantFrom(...UNIT_SYSTEMS);
  const options = { seed: 8, numRuns: 300 };

  test('is read back as a field writes it, with its unit or without', () => {
    const thousandths = fc.oneof(fc.integer({ min: 0, max: 20_000 }), fc.integer({ min: 0, max: 1e9 }));
    fc.assert(
      fc.property(systems, thousandths, (units, n) => {
        const { size, symbol, decimals } = kind.shown[units];
        const value = kind.whole ? n : (n / 1000) * size;
        const text = writeNumber(value, { kind, units });
        expect(Math.abs(read(name, text, units) - value)).toBeLessThanOrEqual(0.051 * size * 10 ** -decimals);
        expect(read(name, `${text} ${symbol}`, units)).toBe(read(name, text, units));
      }),
      options,
    );
  });

  test('of a usual size is read rightly or not at all, in any notation', () => {
    const [min, max] = kind.usual;
    const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN');
    fc.assert(
      fc.property(systems, locales, fc.nat(1000), fc.nat(3), (units, locale, step, decimals) => {
        const { size } = kind.shown[units];
        const low = Math.max(min, 0.01);
        const number = Number(((low * (max / low) ** (step / 1000)) / size).toFixed(kind.whole ? 0 : decimals));
        fc.pre(number * size >= min && number * size <= max);
        const value = read(name, number.toLocaleString(locale), units);
        if (typeof value === 'number') expect(value / size).toBeCloseTo(number, 6);
        else expect(value).toContain('may have decimals or thousands');
      }),
      options,
    );
  });
});

test('any text gives a finite number or a cause', () => {
  const texts = fc.string({ unit: fc.constantFrom(...`0123456789.,/ -'"½emk`), maxLength: 12 });
  fc.assert(
    fc.property(texts, (text) => {
      const value = read('length', text);
      expect(typeof value === 'string' ? !/NaN|undefined|\{/.test(value) : Number.isFinite(value)).toBe(true);
    }),
    { seed: 8, numRuns: 3000 },
  );
});
