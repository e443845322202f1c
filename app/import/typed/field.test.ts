import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNIT_SYSTEMS } from '../../common/units';
import { english } from '../../messages/word';
import { readField, readListField } from './field';
import { NUMBER_KINDS } from './kinds';
import { readNumber, writeNumber } from './number';

function read(name, text, units, reader: typeof readField | typeof readListField = readField) {
  const reading = reader(text, { kind: NUMBER_KINDS[name], units });
  return 'fault' in reading ? english(reading.fault) : reading.value;
}

test.each([
  ['thickness', '16', 'inch', 'is 16 in, and more than 1 in is unlikely. Type what you mean: 16 mm or 16 mil. For a'],
  ['thickness', '1.5', 'inch', ': 1.5 mm or 1.5 in.'],
  ['thickness', '.060', 'mm', ': .060 in or .060 mm.'],
  ['thickness', '16 in', 'inch', 'not possible'],
  ['width', '1250', 'inch', ': 1250 mm.'],
  ['width', '600', 'inch', ': 600 mm or 600 in.'],
  ['width', '1,250', 'inch', ': 1250 mm.'],
  ['width', '1.25', 'mm', ': 1.25 m.'],
  ['diameter', '508', 'inch', ': 508 mm.'],
  ['diameter', '20', 'mm', ': 20 in or'],
  ['travel', '3', 'mm', ': 3 m or'],
  ['speed', '12', 'mm', ': 12 m/min or'],
  ['mass', '8.4', 'mm', ': 8.4 t or 8.4 kg.'],
  ['price', '48.50', 'inch', ': 48.50/cwt or 48.50/lb.'],
  ['price', '920', 'mm', ': 920/t or 920/kg.'],
  ['price', '48 each', 'inch', 'Use /lb or /cwt or /short ton'],
  ['price', '960/ton', 'inch', 'Type 960/short ton or 960/tonne.'],
  ['price', '$960 per t', 'inch', 'Type 960/short ton or 960/tonne.'],
  ['length', '1.250', 'mm', 'Type 1.25 or 1250.'],
  ...['5 T', '5t', '5 ton', '5 tons'].map((text) => ['mass', text, 'inch', 'Type 5 short ton or 5 tonne.']),
  ...['16 ga', '16GA.', '16 gauge', '#16', 'ga 16'].map((text) => ['thickness', text, 'inch', 'depends on the metal']),
])('a %s of %s in %s holds the field', (kind, text, units, cause) => {
  expect(read(kind, text, units)).toContain(cause);
});

test.each([
  ['thickness', '.0625', 1.5875],
  ['thickness', '1', 25.4],
  ['thickness', '1.5 in', 38.1],
  ['thickness', '0.05 mm', 0.05],
  ['mass', '20 lb', 9.0718],
  ['mass', '0', 0],
  ['mass', '5 short ton', 4535.9237],
  ['mass', '5 net tons', 4535.9237],
  ['mass', '5 tonne', 5000],
  ['mass', '5 metric tons', 5000],
  ['mass', '5吨', 5000],
  ['price', '48.50/lb', 106.9242],
  ['price', '$48.50 cwt', 1.0692],
  ...['0.48', '48¢', '48¢/lb', '48 cents per lb', '48c/lb', '960/short ton'].map((text) => ['price', text, 1.0582]),
])('in inches, a %s of %s is taken', (kind, text, value) => {
  expect(read(kind, text, 'inch')).toBeCloseTo(Number(value), 3);
});

test.each([
  ['1,250', ': 1250 mm.'],
  ['1,100', ': 1100 mm.'],
  ['1 250', ': 1250 mm.'],
  ['48, 1,250', ': 1250 mm.'],
  ['48, 1250', ': 1250 mm.'],
  ['48,5', 'Type "48.5" for one, or "48; 5" for two.'],
])('in inches, the widths %s get only plausible remedies', (text, cause) => {
  expect(read('width', text, 'inch', readListField)).toContain(cause);
});

test('a list takes its unit from its end', () => {
  expect(read('width', '1000, 1250 mm', 'inch', readListField)).toEqual([1000, 1250]);
});

const places = fc.record({
  kind: fc.constantFrom(...Object.values(NUMBER_KINDS)),
  units: fc.constantFrom(...UNIT_SYSTEMS),
});
const figures = fc
  .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -4, max: 3 }))
  .map(([n, e]) => +`${n}e${e}`);
const options = { seed: 8, numRuns: 3000 };

test('every reading that is offered is taken', () => {
  fc.assert(
    fc.property(places, figures, (place, figure) => {
      const reading = readField(String(figure), place);
      const offered = 'fault' in reading ? /you mean: (.*?)\.( For|$)/.exec(english(reading.fault))?.[1] : undefined;
      for (const text of offered?.split(' or ') ?? []) expect(readField(text, place), text).toHaveProperty('value');
    }),
    options,
  );
});

test('a stored value of any size is still written', () => {
  fc.assert(
    fc.property(places, figures, (place, value) => {
      expect(readNumber(writeNumber(value, place), place)).toHaveProperty('value');
    }),
    options,
  );
});
