import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { circle, dxf, PLATE } from '../../app/import/testing/dxf';
import { ENCODINGS } from '../../app/import/testing/tables';
import { checkChinese } from '../../app/import/testing/translation';
import { english } from '../../app/messages/word';
import { readJobFile } from './read-job';
import { readCoilsFile, readOrderFile } from './read-tables';

const folder = mkdtempSync(join(tmpdir(), 'coilnest 读 '));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const jobText = (...parts: object[]) =>
  JSON.stringify({ version: 1, coils: [{ id: 'a', width: 800 }], parts }, null, 1);

mkdirSync(join(folder, 'parts'));
file('parts/板.dxf', dxf(PLATE));
file('Disc.DXF', dxf([circle(0, 0, 2)], { units: 0 }));
file('open.dxf', dxf(PLATE.slice(1)));

test.each(Object.keys(ENCODINGS))('a job in %s finds its drawing', async (encoding) => {
  const path = file(
    'job.json',
    ENCODINGS[encoding](jobText({ id: '支架', quantity: 5, file: 'parts\\板.dxf', mirror: true })),
  );
  expect((await readJobFile(path)).job.parts).toMatchObject([
    { id: '支架', quantity: 5, mirror: true, holes: { length: 1 } },
  ]);
});

test("a part's own import options go before the caller's", async () => {
  const path = file(
    'job.json',
    jobText(
      { id: 'a', quantity: 1, file: 'Disc.DXF', import: { units: 'inch' } },
      { id: 'b', quantity: 1, file: 'Disc.DXF' },
    ),
  );
  const { job } = await readJobFile(path, { import: { units: 'cm' } });
  expect(job.parts.map(({ outline }) => outline[0][0])).toEqual([50.8, 20]);
});

test('every bad drawing of a job is named at once', async () => {
  const path = file(
    'job.json',
    jobText({ id: 'a', quantity: 1, file: 'lost.dxf' }, { id: 'b', quantity: 1, file: 'open.dxf' }),
  );
  await expect(readJobFile(path)).rejects.toThrow(
    /parts\[0\]: Cannot read .*lost.dxf: there is no such file.*\n.*parts\[1\]: .*open.dxf: .* open/,
  );
});

test.each([
  ['{\n "version": 1,\n}', /line 3, column 1: JSON allows no comma before }/],
  ['{"version": 1, "version": 1}', /column 16: the field "version" is given twice/],
  ['{"name": "C:\\jobs"}', /lone backslash/],
  ['// mine\n{}', /no comments/],
  ['{"version": 1, "parts": [', /ends too early/],
  [' ', /is empty/],
  ['{\n"name": "C:\\\\users\\users"}', /line 2, column 19: .* bad \\u escape/],
  [jobText({ id: 'a', quantity: 1 }), /parts\[0\].outline \(id "a"\) is missing. Add it, or a "file"/],
  [
    jobText({
      id: 'a',
      quantity: 1,
      file: 'Disc.DXF',
      holes: [
        [
          [0, 0, 1],
          [1, 0, 1],
        ],
      ],
    }),
    /Keep either the file or the contours/,
  ],
  [jobText({ id: 'a', quantity: 1, file: 'Disc.DXF', import: { unit: 'inch' } }), /Did you mean "units"/],
])('a bad job file is refused with the place (%#)', async (text, message) => {
  const reading = readJobFile(file('job.json', text));
  await expect(reading).rejects.toThrow(message);
  await reading.catch(({ reason }) => checkChinese(reason));
});

test("an order takes shapes from the job's parts, or from drawings beside it", async () => {
  const path = file(
    'job.json',
    JSON.stringify({ version: 1, parts: [{ id: 'plate', file: 'parts/板.dxf', rotations: [0] }] }),
  );
  const { job } = await readJobFile(path, {
    order: file('order.csv', 'Part,Qty\nplate,7\ndisc,9'),
    coils: [{ id: 'c', width: 500 }],
  });
  expect(job.parts).toMatchObject([
    { id: 'plate', quantity: 7, rotations: [0] },
    { id: 'disc', quantity: 9, rotations: 'any' },
  ]);
  await expect(readOrderFile(file('order.csv', 'Part,Qty\nnone,7'))).rejects.toThrow(
    /row 2: there is no drawing of "none"/,
  );
});

test('the samples read without a repair', async () => {
  const sample = (name: string) => join('resources/samples', name);
  const [all, one] = await Promise.all(['job.json', 'one-part.json'].map((name) => readJobFile(sample(name))));
  const [order, stock] = await Promise.all([readOrderFile(sample('order.csv')), readCoilsFile(sample('coils.csv'))]);
  expect([all.job.parts, one.job.parts, order.parts, stock.coils].map(({ length }) => length)).toEqual([8, 1, 5, 5]);
  expect([all, one, stock].flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(order.warnings.map(english)).toEqual(Array(2).fill(expect.stringMatching(/Kept as marks/)));
});
