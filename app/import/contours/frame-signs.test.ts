import { expect, test } from 'vitest';
import { english } from '../../messages/word';
import { orderedShapes } from '../job-parts';
import { block, circle, codes, corners, insert, PLATE, polyline, read } from '../testing/dxf';

const rectangle = (width: number, height: number, layer = '0') =>
  polyline(corners(-50, -50, width, height), true, 8, layer);
const blanks = (layer = '0') => [0, 450].map((x, i) => polyline(corners(x, 0, 400, 600 + 50 * i), true, 8, layer));
const outcome = ({ frame }) => (!frame ? 'part' : frame.ignored ? 'left out' : 'queried');

test.each([
  ['a stock size on a layer of its own', 'left out', [rectangle(1250, 2500, 'L1'), ...blanks('L2')]],
  ['a stock size on a layer named for it', 'left out', [rectangle(2438.4, 1219.2, 'Stock sheet'), ...blanks('CUT')]],
  ['a layer of its own around a part with holes', 'left out', [rectangle(700, 500, 'L1'), ...PLATE]],
  ['a stock size alone', 'queried', [rectangle(1000, 2000), ...blanks()]],
  ['a name alone', 'queried', [rectangle(1100, 900, '板材'), ...blanks()]],
  ['a layer of its own alone', 'part', [rectangle(1100, 900, 'L1'), ...blanks('L2')]],
  ['a stock size with one window', 'part', [rectangle(1000, 2000), blanks()[0]]],
  ['a stock size with one window on another layer', 'queried', [rectangle(1000, 2000, 'L1'), blanks('L2')[0]]],
  [
    'a stock size with large round shapes',
    'queried',
    [rectangle(1000, 2000, 'L1'), ...[300, 900].map((y) => circle(400, y, 250))],
  ],
  ['a name, around round holes', 'part', [rectangle(300, 200, 'Sheet'), circle(0, 0, 9)]],
  ['a layer for sheet metal', 'part', [rectangle(1100, 900, 'Sheet metal'), ...blanks()]],
])('a rectangle with %s is %s', (_, expected, entities) => {
  expect(outcome(read(entities))).toBe(expected);
});

test('a plate of a stock size stays the part where its layers say so', () => {
  for (const [outer, inner] of [
    ['OUTER_LOOP', 'L2'],
    ['L1', 'Cutouts'],
  ]) {
    expect(read([rectangle(1000, 2000, outer), ...blanks(inner)]).parts).toMatchObject([{ holes: { length: 2 } }]);
  }
});

test('a job nests a plate that only has the size or the name of a sheet, and warns', () => {
  const order = (entities) => orderedShapes(read(entities), { id: 'door', quantity: 1 });
  for (const plate of [rectangle(1000, 2000), rectangle(1100, 900, 'Material')]) {
    const { shapes, warnings } = order([plate, ...blanks()]);
    expect(shapes).toMatchObject([{ holes: { length: 2 } }]);
    expect(warnings.map((warning) => english(warning))).toContainEqual(expect.stringContaining('stock sheet'));
  }
  expect(() => order([rectangle(1000, 2000, 'L1'), ...blanks()])).toThrow(/stock sheet/);
  expect(() => order([rectangle(1100, 900, 'Frame'), ...blanks()])).toThrow(/stock sheet/);
});

test.each([
  [2438.4, 1219.2],
  [3048, 1524],
  [1000, 2000],
])('a %d × %d sheet of discs is nested with a warning, and left out on request', (width, height) => {
  const entities = [rectangle(width, height), circle(200, 200, 150), circle(600, 200, 150)];
  const { shapes, warnings } = orderedShapes(read(entities), { id: 'disc', quantity: 1 });
  expect(shapes).toMatchObject([{ holes: { length: 2 } }]);
  expect(warnings.map((warning) => english(warning))).toEqual([expect.stringContaining('stock sheet')]);
  expect(read(entities, { frame: 'ignore' }).parts).toMatchObject([{ count: 2, holes: [] }]);
  expect(codes(read(entities, { frame: 'keep' }))).toEqual([]);
});

test('several sheets of discs are queried together, but one among parts stays, and that is said', () => {
  const sheet = (x: number) => [polyline(corners(x, 0, 1000, 2000)), ...[300, 900].map((y) => circle(x + 500, y, 200))];
  expect(outcome(read([...sheet(0), ...sheet(1100)]))).toBe('queried');
  expect(read([...sheet(0), ...sheet(1100)], { frame: 'ignore' }).parts).toMatchObject([{ count: 4, holes: [] }]);
  const { warnings } = read([...sheet(1100), ...PLATE], { frame: 'ignore' });
  expect(warnings.map(({ message }) => english(message))).toEqual([expect.stringContaining('other parts lie outside')]);
});

test.each([
  ['bolt holes', [circle(0, 0, 6), circle(800, 0, 6)]],
  ['large holes among bolt holes', [circle(400, 400, 200), circle(400, 900, 200), circle(0, 0, 6)]],
  ['one window', [blanks()[0]]],
])('ignoring frames spares a plate with %s, and says so if it has a stock size', (_, holes) => {
  const [stock, other] = [1000, 1100].map((width) => read([rectangle(width, 2000), ...holes], { frame: 'ignore' }));
  for (const { parts } of [stock, other]) expect(parts).toMatchObject([{ holes: { length: holes.length } }]);
  expect([codes(stock), codes(other)]).toEqual([['sheet-kept'], []]);
  expect(codes(read([rectangle(1000, 2000), ...holes]))).toEqual([]);
});

test('the guess of a sheet can be changed', () => {
  const entities = [rectangle(1250, 2500, 'L1'), ...blanks('L2')];
  expect(read(entities).parts.map(({ area }) => area)).toEqual([260_000, 240_000]);
  expect(read(entities, { frame: 'keep' }).parts).toMatchObject([{ holes: { length: 2 } }]);
});

test('blocks are signs of a frame, as layers are', () => {
  const blocks = [
    block('Default Border', [rectangle(700, 500)]),
    block('Title Block', [polyline(corners(500, -40, 90, 30))]),
  ];
  expect(outcome(read([insert('Default Border'), ...PLATE], {}, { blocks }))).toBe('left out');
  expect(outcome(read([rectangle(700, 500), insert('Title Block'), circle(0, 0, 30)], {}, { blocks }))).toBe(
    'left out',
  );
});
