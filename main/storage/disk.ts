import { mkdir, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { readFailure } from '../files/read-bytes';
import { causeOf } from '../files/write-failure';

export function saveFailure(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(msg('desktop.storage.cannotSave', { path, cause: causeOf(error) }));
}

/** Replaces the file whole or not at all. */
export async function saveText(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, text);
  } catch (error) {
    throw saveFailure(path, error);
  }
}

export async function readIfExists(path: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new InputError(readFailure(path, error));
  }
}

/** Moves a damaged file out of the way, and gives its new path. */
export async function setAside(path: string): Promise<string> {
  const aside = `${path}.damaged-${Date.now()}`;
  await rename(path, aside).catch((error) => {
    throw new InputError(msg('desktop.storage.cannotSetAside', { path, cause: causeOf(error) }));
  });
  return aside;
}
