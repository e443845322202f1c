import { shallowRef, type ShallowRef } from 'vue';
import { DATA_FILES, type DataFileContent, type DataFileName, type LoadFailure } from '../../app/desktop/data-files';
import { msg, type Message } from '../../app/messages/message';
import { call } from '../foundation/bridge';
import { ask } from '../foundation/notices';
import { formatTime } from '../foundation/time';

/** The window's copy of one file of the data folder. */
export interface DataFileCopy<T> {
  data: ShallowRef<T>;
  load(): Promise<void>;
  /** Shows the value at once. Where it cannot be saved, the last saved one returns and this rejects. */
  save(value: T): Promise<void>;
}

/** The data files that could not be read, and so are not written, each with the reason. */
export const lockedFiles = shallowRef<Partial<Record<DataFileName, Message>>>({});

const pendingSaves = new Set<Promise<unknown>>();

export async function allSaved(): Promise<void> {
  await Promise.allSettled(pendingSaves);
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

export function useDataFile<Name extends DataFileName>(name: Name): DataFileCopy<DataFileContent<Name>> {
  let saved = DATA_FILES[name].parse({ version: 1 }) as DataFileContent<Name>;
  const data = shallowRef(saved) as ShallowRef<DataFileContent<Name>>;

  async function save(value: DataFileContent<Name>): Promise<void> {
    data.value = value;
    const saving = call('saveDataFile', { name, value });
    pendingSaves.add(saving);
    try {
      await saving;
      saved = value;
    } catch (error) {
      // A later save includes this change, so its outcome decides.
      if (data.value !== value) return;
      data.value = saved;
      throw error;
    } finally {
      pendingSaves.delete(saving);
    }
  }

  async function offerBackup({ backupTime, path, reason }: LoadFailure & { kind: 'damaged' }): Promise<void> {
    const empty = msg('shell.startEmpty');
    const choice = await ask<string>({
      title: msg(`shell.damaged.${name as DataFileName}`),
      text: backupTime ? msg('shell.backupOffer', { time: formatTime(backupTime) }) : msg('shell.noBackup'),
      details: [reason, msg('shell.setAside', { path })],
      choices: backupTime ? { empty, restore: msg('shell.restore') } : { empty },
    });
    // Escape restores the backup too, since that loses nothing.
    if (backupTime && choice !== 'empty')
      data.value = saved = (await call('restoreDataFile', name)) as DataFileContent<Name>;
    else await save(saved);
  }

  async function load(): Promise<void> {
    const { value, failure } = await call('loadDataFile', name);
    data.value = saved = value as DataFileContent<Name>;
    if (failure?.kind === 'damaged') await offerBackup(failure);
    else if (failure) lockedFiles.value = { ...lockedFiles.value, [name]: describeLoadFailure(failure) };
  }

  return { data, load, save };
}
