import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { dwg, dwgCircle, dwgPlate } from '../../app/import/testing/dwg';
import { circle, dxf } from '../../app/import/testing/dxf';
import { english } from '../../app/messages/word';
import { bundle } from '../../build/bundle.mjs';
import { noticesFor } from '../../build/notices.mjs';
import { run } from '../cli/testing/run';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-dwg-'));
const load = (...path) => createRequire(import.meta.url)(join(folder, ...path));
const plate = dwg(dwgPlate());

beforeAll(async () => {
  const entries = { coilnest: 'main/cli/coilnest.ts', library: 'main/library.ts', thread: 'main/dwg/thread.ts' };
  await bundle(entries, folder);
  writeFileSync(join(folder, 'plate.dwg'), plate);
  writeFileSync(join(folder, 'Disc.DWG'), dwg([dwgCircle(0, 0, 60)], 'AC1015'));
  writeFileSync(join(folder, 'short.dwg'), plate.subarray(0, 2000));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe('a DWG file', () => {
  it('is inspected, and a damaged one does not stop the others', async () => {
    const { status, out, err } = await run(folder, folder, ['inspect', 'short.dwg', 'plate.dwg', '--json']);
    expect(status).toBe(2);
    expect(err).toMatch(/short.dwg: the DWG file is damaged or incomplete. Copy it again/);
    expect(JSON.parse(out.split('\n')[1]).parts).toMatchObject([{ width: 200, height: 100, holes: 1 }]);
  });

  it('is nested', async () => {
    const flags = ['--quantity', '50', '--widths', '500', '--time', '1', '--threads', '1', '--out', 'out'];
    expect(await run(folder, folder, ['nest', 'plate.dwg', ...flags])).toMatchObject({ status: 0 });
    expect(JSON.parse(readFileSync(join(folder, 'out/plan.json'), 'utf8')).runs[0].placements[0].part).toBe('plate');
  });

  it('is found beside an order, where no DXF has its name', async () => {
    writeFileSync(join(folder, 'both.dwg'), plate);
    writeFileSync(join(folder, 'both.dxf'), dxf([circle(0, 0, 40)]));
    writeFileSync(join(folder, 'order.csv'), 'Part,Quantity,File\ndisc,5,\nboth,5,\n,5,plate.dwg\n');
    writeFileSync(join(folder, 'coils.json'), JSON.stringify({ version: 1, coils: [{ id: 'w', width: 500 }] }));
    const { job } = await load('library.cjs').readJobFile(join(folder, 'coils.json'), {
      order: join(folder, 'order.csv'),
    });
    expect(job.parts.map(({ id, outline }) => `${id} ${outline.length}`)).toEqual(['disc 2', 'both 2', 'plate 4']);
  });

  it("is read by the library, as a job's file and several at once", async () => {
    const { readJobFile, readPartsFile } = load('library.cjs');
    const job = { version: 1, coils: [{ id: 'w', width: 500 }], parts: [{ id: 'p', quantity: 5, file: 'plate.dwg' }] };
    writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
    const [read, disc] = await Promise.all([
      readJobFile(join(folder, 'job.json')),
      readPartsFile(join(folder, 'Disc.DWG'), 3),
    ]);
    expect([read.job.parts[0].outline.length, disc.parts[0].outline.length]).toEqual([4, 2]);
  });
});

it('keeps the library out of the other bundles, and its licence in the notices', () => {
  const holdsIt = (name) => readFileSync(join(folder, name), 'utf8').includes('DwgObjectReader');
  expect(['dwg-worker.cjs', 'coilnest.cjs', 'library.cjs'].map(holdsIt)).toEqual([true, false, false]);
  expect(noticesFor(['app', 'main'])).toMatch(/@node-projects\/acad-ts [\d.]+ \(MIT\)\n\nMIT License/);
});

describe('the thread', () => {
  /** Stands in for the decoder, and misbehaves as the file's one byte says. */
  const WORKER = `
    const { parentPort } = require('node:worker_threads');
    const kept = [];
    parentPort.on('message', ([kind]) => {
      while (kind === 1);
      while (kind === 2) if (kept.length < 1000) kept.push(new Uint8Array(2 ** 20).fill(1));
      while (kind === 3) kept.push({ n: kept.length + 0.5 });
      parentPort.postMessage({ codes: [] });
    });`;

  beforeAll(() => {
    mkdirSync(join(folder, 'stand-in'));
    writeFileSync(join(folder, 'stand-in/thread.cjs'), readFileSync(join(folder, 'thread.cjs')));
    writeFileSync(join(folder, 'stand-in/dwg-worker.cjs'), WORKER);
  });

  it.each([
    ['an endless loop', 1, { seconds: 2, megabytes: 500 }, /limit of 2 s/],
    ['typed arrays', 2, { seconds: 60, megabytes: 100 }, /limit of 100 MB/],
    ['a growing heap', 3, { seconds: 60, megabytes: 100 }, /limit of 100 MB/],
  ])('is ended for %s, and another reads the next file', async (_, kind, limits, message) => {
    const thread = new (load('stand-in/thread.cjs').DwgThread)(limits);
    const { refusal } = await thread.decode(Uint8Array.of(kind));
    expect(english(refusal.sentences[0])).toMatch(message);
    limits.seconds = 60;
    expect(await thread.decode(Uint8Array.of(0))).toEqual({ codes: [] });
  });
});
