import { describe, expect, it } from 'vitest';
import { word } from '../../messages/word';
import { jobOf, rectangle } from '../testing/jobs';
import { orderOf } from './order';

const plate = (length, width, more = {}) => ({
  id: 'p',
  quantity: 5,
  outline: rectangle(length, width),
  rotations: [0],
  ...more,
});

function refusalOf(job, audience = {}) {
  try {
    orderOf(job);
  } catch (error) {
    return word(error.reason, { language: 'en', units: 'mm', ...audience });
  }
}

describe('a part that cannot be made', () => {
  it.each([
    [
      { window: 1500, maxFeed: 800 },
      /too wide .*, and 507.1 mm too long for the window of 1500 mm with the lead margin\./,
    ],
    [{ maxFeed: 800 }, /114 mm too wide .*, and 1204 mm too long for the longest feed of 800 mm\./],
    [{ minWidth: 900 }, /takes coils at least 900 mm wide/],
    [{ minWidth: 900, maxWidth: 1200 }, /takes coils at least 900 mm and at most 1200 mm wide/],
  ])('is told what it misses on a line with %o', (line, text) => {
    expect(refusalOf(jobOf([plate(2000, 900)], [800], { line }))).toMatch(text);
  });

  it('is told only the remedies that can help', () => {
    const flags = (part, line) => refusalOf(jobOf([part], [800], { line }), { ui: 'cli' }).match(/--[a-z-]+/g);
    expect(flags(plate(200, 900))).toEqual(['--widths', '--edge', '--rotations', '--units']);
    expect(flags(plate(900, 900, { rotations: 'any' }))).toEqual(['--widths', '--edge', '--units']);
    expect(flags(plate(2000, 200), { window: 1500 })).toEqual(['--window', '--lead', '--rotations', '--units']);
    expect(flags(plate(2000, 200), { maxFeed: 500 })).toEqual(['--max-feed', '--rotations', '--units']);
  });

  it('is told the sheet that it needs', () => {
    const coils = [{ id: 'c', width: 800, material: 'S355', thickness: 3 }];
    const needing = (sheet) => refusalOf(jobOf([plate(200, 100, sheet)], [], { coils }));
    expect(needing({ material: 'DC04', thickness: 2 })).toMatch('is of DC04, 2 mm, which');
    expect(needing({ material: 'DC04' })).toMatch('is of DC04, which');
    expect(needing({ thickness: 2 })).toMatch('is of 2 mm, which');
  });

  it('is told the nearest coil', () => {
    const sheets = [
      ['5052', 2],
      ['DC01', 2.5],
      ['DC04', 3],
      ['DC 04', 1.5],
      ['DC04', 1],
    ];
    const coils = sheets.map(([material, thickness], i) => ({ id: `c${i}`, width: 800, material, thickness }));
    const needing = (material) => refusalOf(jobOf([plate(200, 100, { material, thickness: 2.1 })], [], { coils }));
    expect(needing('DC04')).toMatch('The nearest is coil "c3", of DC 04, 1.5 mm.');
    expect(needing('S235')).toMatch('The nearest is coil "c1"');
    expect(needing('Brass')).toMatch('The nearest is coil "c0"');
  });

  it("is refused in the reader's language and units, with a remedy that the reader can reach", () => {
    const job = jobOf([plate(200, 811.4)], [800]);
    expect(refusalOf(job, { units: 'inch' })).toMatch('1 in too wide');
    expect(refusalOf(job, { ui: 'cli' })).toMatch('--rotations');
    const chinese = refusalOf(job, { language: 'zh-CN', ui: 'window' });
    expect(chinese).toMatch('超宽 25.4 mm');
    expect(chinese).not.toMatch(/[a-z]{3}/i);
  });
});
