import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { lineSchema, type Line } from '../../app/model/line';
import { parseWith } from '../../app/model/parse-with';
import { isRecord } from '../../app/model/unknown-fields';
import { readJsonFile } from '../files/read-bytes';
import { warn } from './terminal';
import { nonNegative, positive } from './values';

export interface LineFlags extends Partial<Pick<Line, 'window' | 'kerf' | 'cup' | 'maxFeed' | 'scrapLength'>> {
  line?: string;
}

export function addLineFlags(command: Command): void {
  const { window, kerf, cup } = lineSchema.parse({});
  command
    .optionsGroup('Line:')
    .option('--line <file>', "a line profile, in place of the job's")
    .option('--window <mm>', `length that the cutter reaches without a feed (default: ${window})`, positive)
    .option('--kerf <mm>', `width of the cut, for every sheet (default: ${kerf})`, nonNegative)
    .option('--cup <mm>', `diameter of a suction cup (default: ${cup})`, nonNegative)
    .option('--max-feed <mm>', 'longest feed of the leveller', positive)
    .option('--scrap-length <mm>', 'sever the skeleton into pieces of at most this length', positive);
}

/** The fields that have a value, to be laid over those of a job. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;
}

export function isPostFile(post: string): boolean {
  return /[./\\]/.test(post);
}

/** A post file that a job or a profile names lies relative to it. */
export function withPostBeside(line: Line, file: string): Line {
  return isPostFile(line.post) ? { ...line, post: resolve(dirname(file), line.post) } : line;
}

async function readProfile(path: string): Promise<Line> {
  const value = await readJsonFile(path, warn);
  // A job holds a profile too.
  const fields = isRecord(value) && isRecord(value.line) ? value.line : value;
  return withPostBeside(parseWith(lineSchema, fields, path, warn), path);
}

/** The job's line, or the profile, with the flags laid over it. */
export async function lineOf(own: Line, { line, window, kerf, cup, maxFeed, scrapLength }: LineFlags): Promise<Line> {
  const base = line === undefined ? own : await readProfile(line);
  const cutting = base.cutting.map((row) => ({ ...row, ...given({ kerf }) }));
  return { ...base, cutting, ...given({ window, kerf, cup, maxFeed, scrapLength }) };
}
