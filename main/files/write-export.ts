import { randomBytes } from 'node:crypto';
import { lstat, mkdir, open, readdir, readFile, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { isExported, PLAN_FILE } from '../../app/export/names';
import type { LabelIn } from '../../app/messages/codes';
import { msg, verbatim, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';

export interface OutputFile {
  name: string;
  content: string | Uint8Array;
}

const CAUSES: Record<string, LabelIn<'output.causes'> | undefined> = {
  EACCES: 'denied',
  EPERM: 'deniedOrOpen',
  EBUSY: 'open',
  EROFS: 'readOnly',
  ENOSPC: 'diskFull',
  EDQUOT: 'diskFull',
  ENOTDIR: 'fileInTheWay',
  EEXIST: 'fileInTheWay',
  ENAMETOOLONG: 'nameTooLong',
  ENOENT: 'noFolder',
};

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Why a write failed, as the end of a sentence. */
export function causeOf(error: unknown): Message {
  const cause = CAUSES[codeOf(error)];
  return cause ? msg(`output.causes.${cause}`) : verbatim((error as Error).message);
}

function refusal(folder: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(msg('output.cannotWrite', { folder, cause: causeOf(error) }));
}

async function namesIn(folder: string): Promise<string[] | undefined> {
  try {
    return await readdir(folder);
  } catch (error) {
    // A link that leads nowhere gives the same code, but no folder can be made in its place.
    if (codeOf(error) === 'ENOENT' && !(await lstat(folder).catch(() => undefined))) return undefined;
    throw error;
  }
}

/** The folder itself, or the nearest one above it that exists. */
async function nearestFolder(folder: string): Promise<string> {
  return dirname(folder) === folder || (await namesIn(folder)) ? folder : nearestFolder(dirname(folder));
}

/** A hidden folder on the target's disk, so that moving files out of it is a rename. */
async function makeStage(parent: string): Promise<string> {
  const stage = join(parent, `.coilnest-${randomBytes(6).toString('hex')}`);
  await mkdir(stage);
  return stage;
}

/** Rejects with an InputError where the folder cannot be made or written. Leaves nothing behind. */
export async function checkFolder(folder: string): Promise<void> {
  try {
    await rmdir(await makeStage(await nearestFolder(resolve(folder))));
  } catch (error) {
    throw refusal(folder, error);
  }
}

/** The files that an export would replace or remove: those of an earlier export, and any of the `names` to come. */
export async function existingExport(folder: string, names: string[] = []): Promise<string[]> {
  try {
    const present = (await namesIn(folder)) ?? [];
    const planText = await readFile(join(folder, PLAN_FILE), 'utf8').catch(() => '');
    const coming = new Set(names.map((name) => name.toLowerCase()));
    return present.filter((name) => coming.has(name.toLowerCase()) || isExported(name, planText)).sort();
  } catch (error) {
    throw refusal(folder, error);
  }
}

async function writeDurably(path: string, content: OutputFile['content']): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

const FILES_AT_ONCE = 16;

async function writeAll(folder: string, files: OutputFile[]): Promise<void> {
  await mkdir(folder);
  for (let i = 0; i < files.length; i += FILES_AT_ONCE) {
    const batch = files
      .slice(i, i + FILES_AT_ONCE)
      .map(({ name, content }) => writeDurably(join(folder, name), content));
    // All must have ended before a failure removes their folder.
    for (const result of await Promise.allSettled(batch)) if (result.status === 'rejected') throw result.reason;
  }
}

/** Makes every move, or undoes those made when one fails. If undoing fails too, it throws `onStuck()`. */
async function moveAll(moves: [from: string, to: string][], onStuck: () => InputError): Promise<void> {
  let done = 0;
  try {
    for (; done < moves.length; done++) await rename(...moves[done]);
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse())
      await rename(to, from).catch(() => Promise.reject(onStuck()));
    throw error;
  }
}

function planFirst(names: string[]): string[] {
  return [...names.filter((name) => name === PLAN_FILE), ...names.filter((name) => name !== PLAN_FILE)];
}

async function checkReplaceable(folder: string, old: string[], overwrite: boolean): Promise<void> {
  if (old.length > 0 && !overwrite) throw new InputError(msg('output.folderTaken', { folder, files: [old[0]] }));
  for (const name of old) {
    const path = join(folder, name);
    if ((await lstat(path)).isDirectory()) throw new InputError(msg('output.folderInTheWay', { path }));
  }
}

/**
 * Writes all the files or none. With `overwrite` they replace the whole of an earlier export, so that no program
 * of another plan stays among them; other files are left alone. The old plan is removed first and the new one
 * is put in place last, so that even after a power cut a folder with a plan is complete.
 */
export async function writeExport(
  folder: string,
  files: OutputFile[],
  { overwrite = false }: { overwrite?: boolean } = {},
): Promise<void> {
  const target = resolve(folder);
  const names = files.map(({ name }) => name);
  let stage: string | undefined;
  try {
    const old = await existingExport(folder, names);
    await checkReplaceable(folder, old, overwrite);
    const home = await nearestFolder(target);
    stage = await makeStage(home);
    const [fresh, aside] = [join(stage, 'new'), join(stage, 'old')];
    await writeAll(fresh, files);
    if (home !== target) {
      await mkdir(dirname(target), { recursive: true });
      await rename(fresh, target);
      return;
    }
    await mkdir(aside);
    const out = planFirst(old).map((name): [string, string] => [join(target, name), join(aside, name)]);
    const into = planFirst(names).map((name): [string, string] => [join(fresh, name), join(target, name)]);
    await moveAll([...out, ...into.reverse()], () => {
      // Keep the stage: it holds the earlier export.
      stage = undefined;
      return new InputError(msg('output.brokeOff', { folder, backup: aside }));
    });
  } catch (error) {
    throw refusal(folder, error);
  } finally {
    // A stage that cannot be removed holds nothing that a machine would read.
    if (stage) await rm(stage, { recursive: true, force: true }).catch(() => undefined);
  }
}
