import fs from 'node:fs';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Backups } from './backups';
import { DataFile } from './data-file';

const schema = z.object({ version: z.literal(1), count: z.number().default(0) });

let folder: string;
let path: string;

async function opened() {
  const file = new DataFile(folder, 'things', schema);
  return { file, ...(await file.load()) };
}

async function saveCounts(...counts: number[]) {
  const { file } = await opened();
  await Promise.all(counts.map((count) => file.save({ version: 1, count })));
  return file;
}

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'coilnest-'));
  path = join(folder, 'things.json');
});

afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

describe('a data file', () => {
  it('starts empty, and keeps the last of many saves', async () => {
    expect(await opened()).toEqual({ file: expect.anything(), value: { version: 1, count: 0 } });
    await saveCounts(1, 2, 3);
    expect((await opened()).value.count).toBe(3);
  });

  it('refuses a value that it could not read again', async () => {
    await expect((await saveCounts(1)).save({ version: 1, count: 'many' })).rejects.toThrow('count');
    expect((await opened()).value.count).toBe(1);
  });

  it.each(['', '{"version": 1, "cou', '\0\0\0\0', 'null', '{"version": 1, "count": []}'])(
    'sets %j aside and offers the backup',
    async (text) => {
      await saveCounts(1, 2);
      await writeFile(path, text);
      const { file, failure } = await opened();
      expect(failure).toMatchObject({ kind: 'damaged', backupTime: expect.any(String) });
      expect(await readFile(failure!.path, 'utf8')).toBe(text);
      expect((await file.restore()).count).toBe(2);
      expect((await opened()).failure).toBeUndefined();
    },
  );

  it('offers the backup again where the question was never answered, passing over a damaged one', async () => {
    await saveCounts(1, 2);
    const backups = join(folder, 'backups/things');
    await writeFile(join(backups, (await readdir(backups)).sort()[1]), '{');
    await writeFile(path, '{');
    await opened();
    const { file, failure } = await opened();
    expect(failure?.kind).toBe('damaged');
    expect((await file.restore()).count).toBe(1);
  });

  it('leaves a newer file untouched', async () => {
    await saveCounts(1);
    await writeFile(path, '{"version": 2}');
    const { file, failure } = await opened();
    expect(failure).toEqual({ kind: 'newer', path });
    await expect(file.save({ version: 1 })).rejects.toThrow('not written');
    await expect(file.restore()).rejects.toThrow('not written');
    expect(await readFile(path, 'utf8')).toBe('{"version": 2}');
  });

  it.each([
    ['ENOSPC', 'write', 'the disk is full'],
    ['EROFS', 'open', 'read-only'],
    ['EACCES', 'open', 'no permission'],
  ] as const)('names the cause %s and keeps the file', async (code, step, cause) => {
    const file = await saveCounts(1);
    vi.spyOn(fs, step).mockImplementation((...args) => args.at(-1)(Object.assign(new Error(code), { code })));
    await expect(file.save({ version: 1, count: 2 })).rejects.toThrow(cause);
    vi.restoreAllMocks();
    expect(await readdir(folder)).toEqual(['backups', 'things.json']);
    expect((await opened()).value.count).toBe(1);
  });
});

it('keeps the latest five backups and the last of each of ten days', async () => {
  const backups = new Backups(folder);
  const hour = 3_600_000;
  for (let day = 1; day <= 12; day++) for (let h = 0; h < 7; h++) await backups.add('{}', (24 * day + h) * hour);
  const kept = (await readdir(folder)).map((name) => parseInt(name) / hour).sort((a, b) => a - b);
  expect(kept).toEqual([...[3, 4, 5, 6, 7, 8, 9, 10, 11].map((day) => 24 * day + 6), 290, 291, 292, 293, 294]);
});
