// Exchanges a folder's files so that the exchange can be undone after a failure or a kill at any step.
import { lstat, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PLAN_FILE } from '../../../app/export/names';
import { msg } from '../../../app/messages/message';
import { InputError, UserError } from '../../../app/model/errors';
import { digestOf } from '../digest';
import { makeSharedFolder, withLock, type LockOptions } from '../lock';
import { causeOf, ifMissing } from '../write-failure';
import { digestsOf, manifestText, parseManifest } from './manifest';

export interface OutputFile {
  name: string;
  content: string | Uint8Array;
}

const LOCK = '.coilnest-lock';
/** In the lock's workspace: the files to come, those that made way, and the list of those to come. */
const [NEW, OLD, JOURNAL] = ['new', 'old', 'journal.json'];
const FILES_AT_ONCE = 16;

async function writeDurably(path: string, content: OutputFile['content']): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function writeAll(folder: string, files: OutputFile[]): Promise<void> {
  for (let i = 0; i < files.length; i += FILES_AT_ONCE) {
    const batch = files
      .slice(i, i + FILES_AT_ONCE)
      .map(({ name, content }) => writeDurably(join(folder, name), content));
    // All must have ended before a failure removes their folder.
    for (const result of await Promise.allSettled(batch)) if (result.status === 'rejected') throw result.reason;
  }
}

/** The plan leaves first and arrives last, so that a folder with a plan is complete at every moment. */
function planFirst(names: string[]): string[] {
  return [...names.filter((name) => name === PLAN_FILE), ...names.filter((name) => name !== PLAN_FILE)];
}

/** A rename that never replaces a file. */
async function move(name: string, from: string, to: string): Promise<void> {
  if (await lstat(join(to, name)).catch(ifMissing)) throw new UserError(msg('output.causes.nameTaken', { name }));
  await rename(join(from, name), join(to, name));
}

/** Nothing for a link, which could lead out of the workspace. */
async function filesIn(folder: string): Promise<string[]> {
  return (await lstat(folder).catch(ifMissing))?.isDirectory() ? readdir(folder) : [];
}

/** Takes back the files of an unfinished exchange. Any step may be repeated. */
async function undo(folder: string, workspace: string): Promise<boolean> {
  const [fresh, aside] = [join(workspace, NEW), join(workspace, OLD)];
  const journal = parseManifest(await readFile(join(workspace, JOURNAL)).catch(ifMissing));
  const waiting = await filesIn(fresh);
  if (!journal || waiting.length === 0) return false;
  for (const name of await readdir(folder)) {
    if (!journal.has(name) || waiting.includes(name)) continue;
    // A file that the user has put there since stays.
    if (digestOf(await readFile(join(folder, name))) === journal.get(name)) await move(name, folder, fresh);
  }
  for (const name of planFirst(await filesIn(aside)).reverse()) await move(name, aside, folder);
  return true;
}

/** Undoes an exchange unless it is complete, and empties the workspace. Says whether there was one to undo. */
async function settle(folder: string, workspace: string): Promise<boolean> {
  const undone = await undo(folder, workspace).catch((error: Error) => {
    throw new InputError(msg('output.brokeOff', { folder, cause: causeOf(error), backup: join(folder, LOCK) }));
  });
  try {
    await rm(join(workspace, JOURNAL), { force: true });
    for (const name of await readdir(workspace)) await rm(join(workspace, name), { recursive: true });
  } catch {
    // The folder is whole, and the next holder of the lock clears up.
  }
  return undone;
}

/** Removes the files named `old` and adds `files`: all of that, or nothing. */
export type Swap = (old: string[], files: OutputFile[]) => Promise<void>;

/** Runs `work` as the only writer of an existing folder, in which no export is left unfinished. */
export function withFolder<T>(
  folder: string,
  work: (swap: Swap, restored: boolean) => Promise<T>,
  options: LockOptions,
): Promise<T> {
  async function swap(workspace: string, old: string[], files: OutputFile[]): Promise<void> {
    const [fresh, aside] = [join(workspace, NEW), join(workspace, OLD)];
    try {
      for (const path of [fresh, aside]) await makeSharedFolder(path);
      await writeAll(fresh, files);
      await writeDurably(join(workspace, JOURNAL), manifestText(digestsOf(files)));
      for (const name of planFirst(old)) await move(name, folder, aside);
      for (const name of planFirst(files.map((file) => file.name)).reverse()) await move(name, fresh, folder);
    } finally {
      await settle(folder, workspace);
    }
  }

  return withLock(
    join(folder, LOCK),
    async (workspace) => work((old, files) => swap(workspace, old, files), await settle(folder, workspace)),
    options,
  );
}

const exists = (path: string): Promise<boolean> => lstat(path).then(Boolean, () => false);

/** Whether files may have been moved for an exchange that is not complete. */
async function isHalfDone(folder: string): Promise<boolean> {
  if (await exists(join(folder, PLAN_FILE))) return false;
  const holders = await readdir(join(folder, LOCK)).catch(() => []);
  return (await Promise.all(holders.map((holder) => exists(join(folder, LOCK, holder, JOURNAL))))).includes(true);
}

/** Waits for an export that is being moved into the folder, or undoes one that broke off. Says whether it undid one. */
export async function restoreExport(folder: string, signal?: AbortSignal): Promise<boolean> {
  const lock = join(folder, LOCK);
  if (!(await exists(lock))) return false;
  const restore = (options: LockOptions): Promise<boolean> =>
    withFolder(folder, (_, restored) => Promise.resolve(restored), options);
  // A whole folder can be read whoever holds the lock, and where it cannot be written.
  if (!(await isHalfDone(folder))) return restore({ patience: 0 }).catch(() => false);
  return restore({ signal }).catch((error) => {
    if (error instanceof InputError) throw error;
    throw new InputError(msg('output.brokeOff', { folder, cause: causeOf(error), backup: lock }));
  });
}
