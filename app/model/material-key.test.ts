import { expect, it } from 'vitest';
import { materialKey } from './material-key';

/** Each line is one material, and no two lines are. */
const MATERIALS = [
  '304; 304 SS; SS304; ss-304; AISI 304; Type 304; T-304; 304 Stainless Steel; Stainless, Type 304; 304 (SS); 304 S/S; 304 S.S.; 304不锈钢',
  '304L; 304L SS; SS 304L; TP304L',
  '304 2B; 304 SS 2B; SS304-2B; 304-2B stainless',
  '304 #4; 304 SS #4',
  '310; 310 SS; 310 stainless',
  '310S; 310S SS; 310S stainless; 310S SST; 310S steel',
  '5052; 5052 aluminum; Aluminium 5052; AL5052; AA 5052; EN AW-5052; 5052 Alum.; Aluminum Alloy 5052; 5052铝合金',
  '5052-H32; 5052-H32 aluminum; 5052 AL H32',
  '5052-O; 5052-O AL',
  '1008; SAE 1008; 1008 steel; AISI 1008 carbon steel',
  'A36; ASTM A36; A36 steel',
  'A653 G90; ASTM A653 G90',
  ...['SUS304', '1.4301', '409', '409 aluminized', '304 aluminum', 'SS400', '400', 'A1011', 'A1011 SS', 'A653 G60'],
  ...['CRS 1008', 'HRS 1008', '1008 galvanized', '1050', '1050 steel', '1050 aluminum', '1100', '1100 steel'],
  ...['2024', '2024 Alclad', 'AlMg3', 'Mg3', 'XK7', 'XK7 steel', 'SS', 'steel', 'stainless steel', 'aluminum'],
].map((line) => line.split('; '));

it.each(MATERIALS.filter((names) => names.length > 1))('knows the spellings of %s', (first, ...others) => {
  expect(others.filter((name) => materialKey(name) !== materialKey(first))).toEqual([]);
});

it('keeps different materials apart', () => {
  const keys = MATERIALS.map(([name]) => materialKey(name));
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
});

it('does not depend on where a name has spaces', () => {
  for (const name of MATERIALS.flat()) expect(materialKey([...name].join(' '))).toBe(materialKey(name));
});
