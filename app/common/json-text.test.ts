import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonText } from './json-text';

describe('jsonText', () => {
  it('reads back as JSON.stringify does, at any depth', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.nat(5), (value, depth) => {
        expect(JSON.stringify(JSON.parse(jsonText(value, depth)))).toBe(JSON.stringify(value));
      }),
      { seed: 1 },
    );
  });
});
