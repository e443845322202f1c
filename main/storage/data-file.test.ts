import fs from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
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
      expect((await file.restore()).value.count).toBe(2);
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
    expect((await file.restore()).value.count).toBe(1);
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

describe('a data file that two workstations share', () => {
  it('is not saved over the other’s save until it is read again', async () => {
    const [ours, theirs] = [await saveCounts(1), (await opened()).file];
    expect(await ours.reload()).toBeUndefined();
    await theirs.save({ version: 1, count: 2 });
    expect(await ours.save({ version: 1, count: 3 })).toBe('changed');
    expect((await ours.reload())!.value.count).toBe(2);
    expect(await ours.save({ version: 1, count: 3 })).toBe('saved');
  });

  it('loses no count where several add at once', async () => {
    async function addFive() {
      const { file } = await opened();
      for (let added = 0; added < 5;) {
        const { value } = await file.load();
        if ((await file.save({ ...value, count: value.count + 1 })) === 'saved') added++;
      }
    }
    await Promise.all([addFive(), addFive(), addFive(), addFive()]);
    expect((await opened()).value.count).toBe(20);
  });

  it('is neither restored nor started empty over what the other has saved since', async () => {
    await saveCounts(1);
    await writeFile(path, '{');
    const [first, second] = [await opened(), await opened()];
    await writeFile(path, '{"version": 1, "count": 7}');
    expect((await first.file.restore()).value.count).toBe(7);
    expect(await second.file.save(second.value)).toBe('changed');
    expect((await opened()).value.count).toBe(7);
  });

  it('is not taken for empty while its drive is away', async () => {
    const file = await saveCounts(1);
    await rename(folder, `${folder} away`);
    expect((await file.reload())!.failure).toMatchObject({ kind: 'unreadable' });
    await rename(`${folder} away`, folder);
    expect(await file.reload()).toEqual({ value: { version: 1, count: 1 } });
  });

  it('is read without waiting for the other’s lock, and clears one that is known to be abandoned', async () => {
    await saveCounts(1);
    const [held, left] = [join(`${path}.lock`, '00000000-1-00000000'), join(`${path}.lock`, 'left')];
    await mkdir(held, { recursive: true });
    await writeFile(join(held, 'things.json'), '{');
    expect([(await opened()).value.count, fs.existsSync(held)]).toEqual([1, true]);
    await rename(held, left);
    await opened();
    expect(await readdir(folder)).toEqual(['backups', 'things.json']);
  });

  it('keeps the permissions that let both write it', async () => {
    const file = await saveCounts(1);
    await chmod(path, 0o666);
    await file.save({ version: 1, count: 2 });
    expect((await stat(path)).mode & 0o777).toBe(0o666);
  });
});

it('takes the version that is too new from the file’s own schema', async () => {
  const file = new DataFile(folder, 'things', schema.extend({ version: z.literal([1, 2]) }));
  const kinds = [];
  for (const version of [1, 2, 3]) {
    await writeFile(path, JSON.stringify({ version }));
    kinds.push((await file.load()).failure?.kind);
  }
  expect(kinds).toEqual([undefined, undefined, 'newer']);
});

it('keeps the latest five backups and the last of each of ten days', async () => {
  const backups = new Backups(folder);
  const hour = 3_600_000;
  for (let day = 1; day <= 12; day++) for (let h = 0; h < 7; h++) await backups.add('{}', (24 * day + h) * hour);
  const kept = (await readdir(folder)).map((name) => parseInt(name) / hour).sort((a, b) => a - b);
  expect(kept).toEqual([...[3, 4, 5, 6, 7, 8, 9, 10, 11].map((day) => 24 * day + 6), 290, 291, 292, 293, 294]);
});
