import { shallowRef, type ShallowRef } from 'vue';
import { inTurn } from '../../app/common/in-turn';
import {
  DATA_FILES,
  versionOf,
  type DataFileContent,
  type DataFileName,
  type LoadedFile,
  type LoadFailure,
} from '../../app/desktop/data-files';
import { merge } from '../../app/desktop/merge';
import { msg, type Message } from '../../app/messages/message';
import { InputError, UserError } from '../../app/model/errors';
import { call } from '../foundation/bridge';
import { ask } from '../foundation/notices';
import { formatTime } from '../foundation/time';

/** A change as a function, so that it can be made again on what another workstation saved. It throws to refuse. */
export type DataChange<T> = (current: T) => T;

/** The window's copy of one file of the data folder. */
export interface DataFileCopy<T> {
  data: ShallowRef<T>;
  load(): Promise<void>;
  /** Shows the change at once. Where it cannot be saved, it is taken back and this rejects. */
  change(step: DataChange<T>): Promise<void>;
  /** Makes the change that leads to `value` from `base`, by default what is shown. */
  save(value: T, base?: T): Promise<void>;
}

/** How often a change is made again before it is given up. */
const MAX_ATTEMPTS = 10;

/** The data files that could not be read, and so are not written, each with the reason. */
export const lockedFiles = shallowRef<Partial<Record<DataFileName, Message>>>({});

const pendingSaves = new Set<Promise<unknown>>();

export async function allSaved(): Promise<void> {
  await Promise.allSettled(pendingSaves);
}

/** Of each data file that was loaded. */
const reloads = new Map<DataFileName, () => Promise<void>>();

/** Takes up what other workstations have saved. */
export async function reloadDataFiles(): Promise<void> {
  await Promise.all([...reloads.values()].map((reload) => reload()));
}

export function describeLoadFailure(failure: LoadFailure): Message {
  switch (failure.kind) {
    case 'newer':
      return msg('shell.newerFile', { path: failure.path });
    case 'unreadable':
      return msg('shell.unreadableFile', { reason: failure.reason });
    case 'damaged':
      return failure.reason;
  }
}

async function wantsBackup(name: DataFileName, failure: LoadFailure & { kind: 'damaged' }): Promise<boolean> {
  const { backupTime, path, reason } = failure;
  const empty = msg('shell.startEmpty');
  const choice = await ask<string>({
    title: msg(`shell.damaged.${name}`),
    text: backupTime ? msg('shell.backupOffer', { time: formatTime(backupTime) }) : msg('shell.noBackup'),
    details: [reason, msg('shell.setAside', { path })],
    choices: backupTime ? { empty, restore: msg('shell.restore') } : { empty },
  });
  // Escape restores the backup too, since that loses nothing.
  return !!backupTime && choice !== 'empty';
}

export function useDataFile<Name extends DataFileName>(name: Name): DataFileCopy<DataFileContent<Name>> {
  type Content = DataFileContent<Name>;
  /** The file as it was last read or written. */
  let saved = DATA_FILES[name].parse({ version: versionOf(DATA_FILES[name]) }) as Content;
  const data = shallowRef(saved) as ShallowRef<Content>;
  /** The changes that are shown but not saved yet, oldest first. */
  const pending: DataChange<Content>[] = [];
  const enqueue = inTurn();

  function show(): void {
    data.value = pending.reduce((value, step) => {
      try {
        return step(value);
      } catch {
        // It is refused when its turn comes.
        return value;
      }
    }, saved);
  }

  async function adopt({ value, failure }: LoadedFile<unknown>): Promise<void> {
    const { [name]: _, ...others } = lockedFiles.value;
    if (failure && failure.kind !== 'damaged') {
      lockedFiles.value = { ...others, [name]: describeLoadFailure(failure) };
      return;
    }
    lockedFiles.value = others;
    if (failure) {
      if (await wantsBackup(name, failure)) return adopt(await call('restoreDataFile', name));
      if ((await call('saveDataFile', { name, value })) === 'changed') return read();
    }
    saved = value as Content;
    show();
  }

  const read = async (): Promise<void> => adopt(await call('loadDataFile', name));

  async function reload(): Promise<void> {
    const loaded = await call('reloadDataFile', name);
    if (loaded) await adopt(loaded);
  }

  async function write(step: DataChange<Content>): Promise<void> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      let value: Content;
      try {
        value = step(saved);
      } catch (error) {
        if (attempt === 0 || !(error instanceof UserError)) throw error;
        throw new InputError(msg('shell.sharing.refused', { reason: error.reason }));
      }
      if ((await call('saveDataFile', { name, value })) !== 'changed') return void (saved = value);
      await read();
    }
    throw new InputError(msg('shell.sharing.busy'));
  }

  async function change(step: DataChange<Content>): Promise<void> {
    // As long as nothing else changes, what is saved is the very value that is shown.
    let last = { from: data.value, to: step(data.value) };
    const remembered: DataChange<Content> = (from) =>
      (from === last.from ? last : (last = { from, to: step(from) })).to;
    pending.push(remembered);
    data.value = last.to;
    const saving = enqueue(() =>
      write(remembered).finally(() => {
        pending.shift();
        show();
      }),
    );
    pendingSaves.add(saving);
    await saving.finally(() => pendingSaves.delete(saving));
  }

  function load(): Promise<void> {
    reloads.set(name, () => enqueue(reload));
    return enqueue(read);
  }

  return { data, load, change, save: (value, base = data.value) => change((now) => merge(base, value, now)) };
}
