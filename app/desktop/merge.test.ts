import fc from 'fast-check';
import { expect, it } from 'vitest';
import { merge } from './merge';

const file = (sizes: Record<string, number | undefined>, theme = 'light') => ({
  theme,
  parts: Object.entries(sizes).flatMap(([id, size]) => (size === undefined ? [] : [{ id, size }])),
});

it('keeps what each side added, changed and removed', () => {
  const merged = merge(
    file({ a: 1, b: 1, c: 1 }),
    file({ a: 2, b: 1, c: 1, d: 1 }),
    file({ a: 1, c: 3, e: 1 }, 'dark'),
  );
  expect(merged).toEqual(file({ a: 2, c: 3, d: 1, e: 1 }, 'dark'));
});

it('keeps what each side added to and removed from a list without names', () => {
  const saved = (...headers: string[]) => ({ tableMappings: headers.map((header) => ({ headers: [header] })) });
  expect(merge(saved('a', 'b', 'c'), saved('ours', 'a', 'b'), saved('theirs', 'b', 'c'))).toEqual(
    saved('ours', 'b', 'theirs'),
  );
});

it('loses no change of either side, and refuses only where they differ on one entry', () => {
  const size = fc.option(fc.nat(2), { nil: undefined });
  const entries = fc.array(fc.tuple(size, size, size), { maxLength: 3 });
  const property = fc.property(entries, (rows) => {
    const side = (pick) => file(Object.fromEntries(rows.map((row, i) => [`p${i}`, pick(row)])));
    const merged = () =>
      merge(
        side((row) => row[0]),
        side((row) => row[1]),
        side((row) => row[2]),
      );
    if (rows.some((row) => new Set(row).size === 3)) return void expect(merged).toThrow(/was changed/);
    const expected = side(([base, ours, theirs]) => (ours === base ? theirs : ours));
    expect(new Set(merged().parts)).toEqual(new Set(expected.parts));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
