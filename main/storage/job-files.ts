import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { OpenedJob } from '../../app/desktop/calls';
import type { LoadFailure } from '../../app/desktop/data-files';
import { readJson } from '../../app/import/json';
import { msg, type Message } from '../../app/messages/message';
import { InputError, reasonOf } from '../../app/model/errors';
import { parseWith } from '../../app/model/parse-with';
import { savedJobSchema, type SavedJob } from '../../app/model/saved-job';
import { readBytes } from '../files/read-bytes';
import { readJobFile } from '../files/read-job';
import { Backups } from './backups';
import { isNewer } from './data-file';
import { saveText, setAside } from './disk';

/** Where a job lies, and the data folder that keeps its backups. */
export interface JobLocation {
  path: string;
  dataFolder: string;
}

function backupsOf({ path, dataFolder }: JobLocation): Backups {
  return new Backups(join(dataFolder, 'backups', 'jobs', createHash('sha256').update(path).digest('hex').slice(0, 16)));
}

/** A saved job, even one that is not fit to nest yet, or any job that the command line reads. */
async function parseJobFile(value: unknown, path: string): Promise<OpenedJob> {
  if (savedJobSchema.safeParse(value).success) {
    const unknown: Message[] = [];
    return { job: parseWith(savedJobSchema, value, path, (warning) => unknown.push(warning)), warnings: unknown };
  }
  const { job, warnings } = await readJobFile(path);
  const { workbench } = value as { workbench?: unknown };
  return { job: workbench ? parseWith(savedJobSchema, { ...job, workbench }, path) : job, warnings };
}

export async function openJob(location: JobLocation): Promise<OpenedJob | { failure: LoadFailure }> {
  const { path } = location;
  const bytes = await readBytes(path);
  try {
    const value = readJson(bytes, path) as { workbench?: unknown } | null;
    if (isNewer(value) || isNewer(value?.workbench)) return { failure: { kind: 'newer', path } };
    return await parseJobFile(value, path);
  } catch (error) {
    const backup = await backupsOf(location).newest(savedJobSchema.parse);
    if (!backup) throw error;
    return { failure: { kind: 'damaged', path, reason: reasonOf(error), backupTime: backup.time } };
  }
}

export async function saveJob(location: JobLocation, job: SavedJob): Promise<void> {
  const text = `${JSON.stringify(job)}\n`;
  await saveText(location.path, text);
  await backupsOf(location).add(text).catch(console.error);
}

/** Sets the damaged file aside and puts its newest backup in its place. */
export async function restoreJob(location: JobLocation): Promise<OpenedJob> {
  const backup = await backupsOf(location).newest(savedJobSchema.parse);
  if (!backup) throw new InputError(msg('desktop.storage.noBackup', { path: location.path }));
  await setAside(location.path);
  await saveJob(location, backup.value);
  return { job: backup.value, warnings: [] };
}
