import { expect, it } from 'vitest';
import { partSchema } from '../model/part';
import { addToOrder, applyTable, matchRows } from './add-parts';

const disc = (id: string, diameter: number, quantity: number) =>
  partSchema.parse({
    id,
    quantity,
    outline: [
      [0, 0, 1],
      [diameter, 0, 1],
    ],
  });
const counts = (parts) => parts.map(({ id, quantity }) => [id, quantity]);

it('adds up the same part, and never takes another shape for it', () => {
  const order = addToOrder([disc('__proto__', 50, 10)], [disc('__proto__', 50, 5), disc('__proto__', 60, 7)]);
  expect(counts(order)).toEqual([
    ['__proto__', 15],
    ['__proto__ 2', 7],
  ]);
});

it('lets a table set quantities, adding up its own rows', () => {
  const known = [disc('a', 50, 10), disc('B', 60, 1), disc('b', 70, 1)];
  const rows = [
    ['A', 3],
    ['a', 4],
    ['B', 2],
    ['c', 1],
  ].map(([id, quantity], row) => ({ row, id, quantity }));
  const matched = matchRows(rows, known);
  expect(matched[3]).toBeUndefined();
  expect(counts(applyTable(known, matched.slice(0, 3)))).toEqual([
    ['a', 7],
    ['B', 2],
    ['b', 1],
  ]);
});
