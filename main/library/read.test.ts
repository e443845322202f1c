import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { dxf, PLATE } from '../../app/import/testing/dxf';
import { readJobFile, readPartsFile } from './read';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-'));
afterAll(() => rmSync(folder, { recursive: true }));

const [drawing, job] = [join(folder, 'plate.dxf'), join(folder, 'job.json')];
writeFileSync(drawing, dxf(PLATE, { units: 0 }));
const parts = ['a', 'b'].map((id) => ({ id, quantity: 1, file: 'plate.dxf' }));
writeFileSync(job, JSON.stringify({ version: 1, coils: [{ id: 'c', width: 800 }], parts, customer: 'x' }));

const NO_UNITS = `${drawing}: The drawing declares no units, and was read as millimetres. Set its units if that is wrong.`;

test("a drawing's warnings come as English strings", async () => {
  expect(await readPartsFile(drawing, 5)).toMatchObject({
    parts: [{ id: 'plate', quantity: 5 }],
    warnings: [NO_UNITS],
  });
  expect((await readPartsFile(drawing, 5, { units: 'mm' })).warnings).toEqual([]);
});

test("a job's do too, once for a drawing that two parts use", async () => {
  expect((await readJobFile(job)).warnings).toEqual([`${job}: 1 unknown field ignored: customer.`, NO_UNITS]);
});
