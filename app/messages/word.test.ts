import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { verbatim } from './message';
import { english, word } from './word';

vi.mock('./catalogue', async (original) => {
  const { CATALOGUE } = await original<any>();
  const shared = {
    length: '{x:length}',
    thickness: '{x:thickness}',
    mass: '{x:mass}',
    point: '{x:point}',
    size: '{x:size}',
    quoted: '{x:quoted}',
    few: '{x:few}',
    lines: 'Faults:{x:lines}',
    sentences: '{x:sentences}',
    pair: '{x} {y}',
    parts: '{x:count} {x|part|parts}',
    remedy: 'Raise line.window.',
    'remedy@cli': 'Raise --window.',
  };
  const extended = (texts) => new Map([...texts, ...Object.entries(shared)]);
  return { CATALOGUE: { en: extended(CATALOGUE.en), 'zh-CN': extended(CATALOGUE['zh-CN']) } };
});

const say = (code, x?, audience = {}) => word({ code, params: { x } }, { language: 'en', units: 'mm', ...audience });

describe('word', () => {
  it.each([
    ['length', 12.7, '12.7 mm', '0.5 in'],
    ['length', 0.0254, '0.0254 mm', '0.001 in'],
    ['thickness', 2.65684, '2.657 mm', '0.1046 in'],
    ['mass', 0.90718474, '0.907 kg', '2 lb'],
    ['point', [25.4, 50.8], '(25.4, 50.8)', '(1, 2) in'],
    ['size', [254, 127], '254 × 127 mm', '10 × 5 in'],
  ])("shows a %s of %j in the reader's units", (code, value, metric, imperial) => {
    expect([say(code, value), say(code, value, { units: 'inch' })]).toEqual([metric, imperial]);
  });

  it('chooses the singular for one only', () => {
    expect([0, 1, 12000].map((n) => say('parts', n))).toEqual(['0 parts', '1 part', '12,000 parts']);
  });

  it("takes the reader's own remedy, or else the default", () => {
    const remedies = [undefined, 'cli', 'window'].map((ui) => say('remedy', undefined, { ui }));
    expect(remedies).toEqual(['Raise line.window.', 'Raise --window.', 'Raise line.window.']);
  });

  it('words a message inside another for the same reader', () => {
    const inner = [{ code: 'remedy' }, { code: 'length', params: { x: 25.4 } }];
    expect(say('sentences', inner, { ui: 'cli', units: 'inch' })).toBe('Raise --window. 1 in');
  });

  it('joins and shortens lists as each language does', () => {
    const items = [...'abcdefghij'];
    expect(say('few', items)).toBe('a, b, c, d, e and 5 more');
    expect(say('few', items, { language: 'zh-CN' })).toBe('a、b、c、d、e，另有 5 项');
    expect(say('lines', items).split('\n  ')).toEqual(['Faults:', ...'abcdefgh', 'And 2 more.']);
  });

  it("leaves a user's text as it is, whatever it looks like", () => {
    const tricky = fc.array(fc.constantFrom('{y}', '{x:length}', '$&', '$1', '|', '@cli', 'a')).map((a) => a.join(''));
    fc.assert(
      fc.property(tricky, (x) => {
        expect(english({ code: 'pair', params: { x, y: 'end' } })).toBe(`${x} end`);
        expect(english(verbatim(x))).toBe(x);
      }),
      { seed: 1 },
    );
  });

  it('keeps a quoted name short and on one line', () => {
    expect(say('quoted', 'a\n\x1b[2Jb')).toBe('"a  [2Jb"');
    expect(say('quoted', 'x'.repeat(100))).toBe(`"${'x'.repeat(57)}..."`);
  });
});
