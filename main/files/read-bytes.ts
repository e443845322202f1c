import { readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { isExportName } from '../../app/export/names';
import { oversize } from '../../app/import/limits';
import { readJson } from '../../app/import/json';
import { msg, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Warn } from '../../app/model/parse-with';
import { restoreExport } from './export/swap';

const CAUSES: Record<string, 'missing' | 'denied' | 'locked' | undefined> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EACCES: 'denied',
  EPERM: 'denied',
  EBUSY: 'locked',
};

/** Why the file system would not give a file or a folder. A rare cause is named by its code, such as EIO. */
export function readFailure(path: string, error: unknown): Message {
  const { name, code = name } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code];
  return cause ? msg(`file.${cause}`, { path }) : msg('file.failed', { path, code });
}

let pathsRead: Set<string> | undefined;

/** The path of every file that is read from the first call on. The set grows. */
export function trackReads(): ReadonlySet<string> {
  return (pathsRead ??= new Set());
}

export async function readBytes(path: string): Promise<Uint8Array> {
  pathsRead?.add(path);
  try {
    if (isExportName(basename(path))) await restoreExport(dirname(path));
    const stats = await stat(path);
    if (!stats.isFile()) throw new InputError(msg(stats.isDirectory() ? 'file.folder' : 'file.special', { path }));
    const tooLarge = oversize(stats.size);
    if (tooLarge) throw new InputError(msg('file.at', { place: path, problem: tooLarge }));
    return await readFile(path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(readFailure(path, error));
  }
}

export async function readJsonFile(path: string, warn?: Warn): Promise<unknown> {
  return readJson(await readBytes(path), path, warn);
}
