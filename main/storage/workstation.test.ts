import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { workstationFolder } from './workstation';

it('leaves the data folder to the first workstation, and gives each other a folder in it', () => {
  const data = mkdtempSync(join(tmpdir(), 'coilnest-'));
  const folders = ['office', '车间', 'OFFICE', '../line'].map((name) => relative(data, workstationFolder(data, name)));
  rmSync(data, { recursive: true });
  expect(folders).toEqual(['', join('workstations', '车间'), '', join('workstations', '___line')]);
});
