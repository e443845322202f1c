import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { english } from '../../app/messages/word';
import { TABLE_TASKS } from './table-tasks';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-preview-'));
const path = join(folder, 'stock.csv');
afterAll(() => rmSync(folder, { recursive: true }));

function preview(content: string, stocked: string[] = []) {
  writeFileSync(path, content);
  return TABLE_TASKS.previewTable({ source: { path }, kind: 'stock', saved: [], materials: [], known: [], stocked });
}

test.each([
  ['Length (m)', /row 3: Coil B needs a thickness/],
  ['Thickness (mm)', /row 3: Coil B needs a length, a mass/],
])('a list with only widths and %s may correct coils in stock, but brings no new one', async (header, problem) => {
  const list = `Coil,Grade,Width (mm),${header}\nA,DC04,900,20\nB,DC04,900,20`;
  expect(english((await preview(list, ['A'])).problem!)).toMatch(problem);
  const known = await preview(list, ['A', 'B']);
  expect(known.problem).toBeUndefined();
  expect(known.warnings.map(english).join()).not.toMatch(/unlimited/);
});

test('a file that has changed since its preview is not taken until it is shown again', async () => {
  const list = (length: number) => `Coil,Width (mm),Thickness (mm),Length (m)\nA,900,2,${length}`;
  const take = () => TABLE_TASKS.readCoilTable({ path, mapping: {}, materials: [] });
  await preview(list(100));
  writeFileSync(path, list(200));
  await expect(take()).rejects.toThrow(/has changed since this preview/);
  await preview(list(200));
  expect(await take()).toMatchObject([{ length: 200_000 }]);
});
