import { utils, write } from '@e965/xlsx';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bundle } from '../../build/bundle.mjs';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SCRIPT = `require('./tables.cjs').readCoilsFile('stock.xls').then(({ coils }) =>
  console.log(coils[0].width, Object.keys(require.cache).some((path) => path.endsWith('sheetjs.cjs'))))`;

test('the bundle loads SheetJS for a workbook, and not for text of the same name', async () => {
  await bundle({ tables: 'main/files/read-tables.ts' }, folder);
  const read = (content: string | Buffer) => {
    writeFileSync(join(folder, 'stock.xls'), content);
    return execFileSync(process.execPath, ['-e', SCRIPT], {
      cwd: folder,
      encoding: 'utf8',
      env: { NO_COLOR: '1' },
    }).trim();
  };
  const book = utils.book_new(utils.aoa_to_sheet([['Width (mm)'], [900]]));
  expect(read('Coil\tWidth (mm)\na\t800')).toBe('800 false');
  expect(read(write(book, { type: 'buffer', bookType: 'xls' }))).toBe('900 true');
});
