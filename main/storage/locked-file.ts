import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { digestOf } from '../files/digest';
import { withLock } from '../files/lock';
import { codeOf, ifMissing } from '../files/write-failure';
import { saveFailure } from './disk';

/** A file that no other Coilnest can write for now. */
export interface LockedFile {
  /** The digest of its contents; undefined where it is missing. */
  revision(): Promise<string | undefined>;
  /** Replaces it whole or not at all. Fails where the lock was lost meanwhile. */
  replace(text: string): Promise<void>;
}

/** Windows replaces no file that is open, as it is for a moment while another workstation reads it. */
const OPEN_ELSEWHERE = ['EPERM', 'EBUSY'];
const RENAME_ATTEMPTS = 10;
const RENAME_PAUSE_MILLISECONDS = 100;

async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (attempt === RENAME_ATTEMPTS || !OPEN_ELSEWHERE.includes(codeOf(error))) throw error;
      await pause(RENAME_PAUSE_MILLISECONDS);
    }
  }
}

function lockedFile(path: string, workspace: string): LockedFile {
  return {
    revision: () => readFile(path).then(digestOf, ifMissing),
    async replace(text) {
      const staged = join(workspace, basename(path));
      await writeFileAtomic(staged, text, { mode: (await stat(path).catch(ifMissing))?.mode });
      await renamePatiently(staged, path);
    },
  };
}

async function clear(workspace: string): Promise<void> {
  for (const name of await readdir(workspace)) await rm(join(workspace, name), { recursive: true });
}

const lockOf = (path: string): string => `${path}.lock`;

/** Removes what a killed save has left, if that needs no wait. Otherwise the next save does. */
export async function clearAbandonedLock(path: string): Promise<void> {
  if (existsSync(lockOf(path))) await withLock(lockOf(path), clear, { patience: 0 }).catch(() => undefined);
}

/** Runs `work` as the file's only writer, on any workstation. Rejects with an InputError that names the file. */
export async function withFile<T>(path: string, work: (file: LockedFile) => Promise<T>): Promise<T> {
  try {
    await mkdir(dirname(path), { recursive: true });
    // A link stays a link, and all links to a file share its lock.
    const target = (await realpath(path).catch(ifMissing)) ?? path;
    return await withLock(lockOf(target), (workspace) =>
      work(lockedFile(target, workspace)).finally(() => clear(workspace).catch(() => undefined)),
    );
  } catch (error) {
    throw saveFailure(path, error);
  }
}
