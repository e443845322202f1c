// The file readers, with their warnings as English strings.
import type { ImportOptions } from '../../app/import/options';
import { english } from '../../app/messages/word';
import type { Job } from '../../app/model/job';
import type { Part } from '../../app/model/part';
import { readJobFile as readJob, type JobSources } from '../files/read-job';
import { readPartsFile as readParts } from '../files/read-parts';

/** A job file with its drawings read. Throws an InputError that names the file, the field and the remedy. */
export async function readJobFile(path: string, sources?: JobSources): Promise<{ job: Job; warnings: string[] }> {
  const { job, warnings } = await readJob(path, sources);
  return { job, warnings: warnings.map(english) };
}

/** The parts of a drawing, named after the file. */
export async function readPartsFile(
  path: string,
  quantity: number,
  options?: ImportOptions,
): Promise<{ parts: Part[]; warnings: string[] }> {
  const { parts, warnings } = await readParts(path, quantity, options);
  return { parts, warnings: warnings.map(english) };
}
