// Gauges and prices as American plants write them.
import { describe, expect, test } from 'vitest';
import { readCoils } from '../coils';
import { readOrder } from '../order';
import { warningTexts } from '../testing/texts';

const list = (...rows) => ['Coil,Grade,Gauge,Width (in)', ...rows.map((row, i) => `C${i},${row},48`)].join('\n');
const stock = (text, mapping?) => readCoils(text, 'a', undefined, mapping);
const inches = ({ rows }) => rows.map(({ thickness }) => Number((thickness / 25.4).toFixed(4)));
const said = (table) => warningTexts(table).join('\n');
const galvanized = { columns: [{ column: 'Gauge', unit: 'ga-galvanized' }] };

describe('a chosen gauge', () => {
  test.each(['20', '20 ga'])('serves only the rows whose metal is not known: %s', (gauge) => {
    const text = list(...['3003-H14', 'CRS', 'XK-7', '304'].map((grade) => `${grade},${gauge}`));
    expect(() => stock(text)).toThrow(/row 4.*depends on the metal/);
    const table = stock(text, galvanized);
    expect(inches(table)).toEqual([0.032, 0.0359, 0.0396, 0.0375]);
    expect(said(table)).toMatch(/grade in row 4 does not tell.*as galvanized gauge/);
  });

  test('changes nothing in a later list of known metals', () => {
    const table = stock(list('3003-H14,20', 'Paintgrip,24', 'HRPO,7'), galvanized);
    expect(inches(table)).toEqual([0.032, 0.0276, 0.1793]);
    expect(said(table)).not.toMatch(/gauge/);
  });

  test('does the same in an order', () => {
    const order = readOrder('Part,Qty,Grade,Gauge\nA,1,304,20\nB,1,XK-7,20', 'a', galvanized);
    expect(inches(order)).toEqual([0.0375, 0.0396]);
  });
});

describe('a guessed unit', () => {
  test('is told with its rows, where others name theirs', () => {
    expect(said(stock(list('CRS,16 ga', '5052,.063', 'A36,3/16')))).toMatch(/no unit in row 3, 4\. .* as inches/);
  });

  test('is told apart for gauges and the plate among them', () => {
    const text = said(stock(list('CRS,16', 'A36,.25', 'CRS,14')));
    expect(text).toMatch(/in row 2, 4\. .* as gauge numbers/);
    expect(text).toMatch(/in row 3\. .* as inches/);
  });
});

test.each([
  ...[
    '$/100 lb',
    '$/100#',
    '$ per 100 pounds',
    '$/100-lb',
    '$/C lb',
    '$/100 wt',
    '$/hundredweight',
    'Cost ($/100#)',
  ].map((header) => [header, 100]),
  ['$/#', 1],
  ['$/1,000 lb', 1000],
  ['Price per 2000 lbs', 2000],
])('reads %s as the price of %d lb', (header, pounds) => {
  const [coil] = stock(`Coil,Grade,Ga,Width,Wt #,"${header}"\nA,1008,16,48,10000,${pounds / 2}`).rows;
  expect(coil.price).toBeCloseTo(0.5 / 0.45359237);
});
