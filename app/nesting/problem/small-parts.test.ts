import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { word } from '../../messages/word';
import { ell, jobOf, rectangle } from '../testing/jobs';
import { picksOf, smallPartsIn } from './small-parts';

const part = (id, outline, more = {}) => ({ id, quantity: 1, outline, ...more });

function refusalOf(parts, cup = 16) {
  try {
    picksOf(jobOf(parts, [800], { line: { cup } }));
  } catch (error) {
    return error.reason;
  }
}

describe('parts that are too small for the cup', () => {
  it('are all listed, with a cup that fits and the flags', () => {
    const strips = [10, 11, 12, 13, 14, 15, 16].map((width) => part(`s${width}`, rectangle(100, width)));
    const reason = refusalOf([
      part('big', rectangle(50, 50)),
      part('dropped', rectangle(5, 5), { drop: true }),
      ...strips,
    ]);
    expect(smallPartsIn(reason)).toEqual({ ids: ['s10', 's11', 's12', 's13', 's14', 's15'], cup: 10 });
    expect(word(reason, { language: 'en', units: 'mm', ui: 'cli' })).toMatch(/"s10".*"s15".*--drop-small.*--cup 10\./);
  });

  it('all hold the cup that is offered, and not one a millimetre larger', () => {
    const thick = fc.integer({ min: 20, max: 1200 }).map((hundredths) => hundredths / 100);
    const property = fc.property(fc.array(thick, { minLength: 1, maxLength: 3 }), (sizes) => {
      const parts = sizes.map((size, i) => part(`p${i}`, i % 2 ? rectangle(60, size) : ell(80, 50, size)));
      const { cup } = smallPartsIn(refusalOf(parts));
      expect(refusalOf(parts, cup)).toBeUndefined();
      expect(refusalOf(parts, cup + 1)).toBeDefined();
    });
    fc.assert(property, { seed: 13, numRuns: 25 });
  });
});
