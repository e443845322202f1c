import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { savedJobSchema } from '../../app/model/saved-job';
import { openJob, restoreJob, saveJob } from './job-files';

// As in a later release, whose jobs have version 2 while their workbench still has version 1.
vi.mock('../../app/model/job', async (original) => {
  const [real, { z }] = [await original<any>(), await import('zod')];
  return { ...real, JOB_VERSION: 2, jobSchema: real.jobSchema.extend({ version: z.literal([1, 2]) }) };
});

const job = (name: string) =>
  savedJobSchema.parse({ version: 1, name, coils: [], parts: [], workbench: { version: 1, id: 'job' } });

let location;
const nameOnDisk = () => JSON.parse(readFileSync(location.path, 'utf8')).name;

beforeEach(() => {
  const dataFolder = mkdtempSync(join(tmpdir(), 'coilnest-'));
  location = { dataFolder, path: join(dataFolder, 'week.coilnest') };
});
afterEach(() => rmSync(location.dataFolder, { recursive: true }));

it('lets only one of two saves from the same revision through', async () => {
  await saveJob(location, job('first'));
  const { revision } = await openJob(location);
  const saved = await Promise.all(['a', 'b'].map((name) => saveJob(location, job(name), revision)));
  expect(saved.filter(Boolean)).toHaveLength(1);
  expect(nameOnDisk()).toBe(saved[0] ? 'a' : 'b');
  expect(readdirSync(location.dataFolder)).toEqual(['backups', 'week.coilnest']);
});

it('saves a job whose file was deleted', async () => {
  const revision = await saveJob(location, job('first'));
  rmSync(location.path);
  await saveJob(location, job('again'), revision);
  expect(nameOnDisk()).toBe('again');
});

it('restores no backup over a job that another has mended', async () => {
  await saveJob(location, job('backup'));
  writeFileSync(location.path, JSON.stringify(job('mended')));
  expect([(await restoreJob(location)).job.name, nameOnDisk()]).toEqual(['mended', 'mended']);
});

it.each([
  [2, 1, undefined],
  [3, 1, 'newer'],
  [2, 2, 'newer'],
])('judges version %i of a job and %i of its workbench each by its own format', async (version, workbench, kind) => {
  writeFileSync(location.path, JSON.stringify({ ...job('a'), version, workbench: { version: workbench, id: 'job' } }));
  expect((await openJob(location)).failure?.kind).toBe(kind);
});
