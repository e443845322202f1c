import { describe, expect, it } from 'vitest';
import { massOf, sheetsMatch } from './coil';

const inches = (figure) => figure * 25.4;
const match = (field, a, b) => [
  sheetsMatch({ [field]: a }, { [field]: b }),
  sheetsMatch({ [field]: b }, { [field]: a }),
];

describe('sheetsMatch', () => {
  it.each([
    [inches(0.059), 1.5],
    [inches(0.0591), 1.5],
    [inches(0.0598), 1.52],
    [inches(0.0598), inches(0.06)],
    [inches(0.02), 0.5],
    [inches(1 / 16), inches(0.063)],
    [inches(1 / 8), 3.18],
  ])('takes %d mm for %d mm', (a, b) => expect(match('thickness', a, b)).toEqual([true, true]));

  it.each([
    [1.5, 1.52],
    [1.5, 1.51],
    [0.5, 0.55],
    [0.12, 0.125],
    [inches(0.06), 1.5],
    [inches(0.059), inches(0.06)],
    [inches(1 / 8), 3],
  ])('tells %d mm from %d mm', (a, b) => expect(match('thickness', a, b)).toEqual([false, false]));

  it('takes each size in millimetres for its figure in inches, and not for the next size', () => {
    for (let size = 20; size <= 2500; size += 5) {
      for (const decimals of [3, 4]) {
        const figure = inches(Number((size / 2540).toFixed(decimals)));
        expect(match('thickness', figure, size / 100)).toEqual([true, true]);
        expect(match('thickness', figure, (size + 5) / 100)).toEqual([false, false]);
      }
    }
  });

  it.each(['DC 04', 'dc-04', 'ＤＣ０４', 'DC\u300004', 'DC–04', ' dc_04 '])('takes %s for DC04', (name) =>
    expect(match('material', name, 'DC04')).toEqual([true, true]),
  );

  it.each(['DC01', 'DC04+ZE', 'DC4'])('tells %s from DC04', (name) =>
    expect(match('material', name, 'DC04')).toEqual([false, false]),
  );
});

describe('massOf', () => {
  it('takes the density given, or that of the grade, or that of steel', () => {
    const sheets = [{ material: '5052', density: 2000 }, { material: '5052' }, { material: 'XK-7' }, {}];
    expect(sheets.map((sheet) => Math.round(massOf(1e9, { ...sheet, thickness: 1 })))).toEqual([
      2000, 2680, 7850, 7850,
    ]);
  });
});
