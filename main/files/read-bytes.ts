import { readFile, stat } from 'node:fs/promises';
import { oversize } from '../../app/import/limits';
import { readJson } from '../../app/import/json';
import { msg, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Warn } from '../../app/model/parse-with';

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

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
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
