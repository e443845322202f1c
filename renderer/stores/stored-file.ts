import { shallowRef, type ShallowRef } from 'vue';
import { STORES, type Stored, type StoreName, type Trouble } from '../../app/desktop/data-files';
import { formatTime } from '../foundation/time';
import { call } from '../foundation/bridge';
import { t } from '../foundation/i18n';
import { ask } from '../foundation/notices';

export interface StoredFile<T> {
  data: ShallowRef<T>;
  load(): Promise<void>;
  /** Shows the value at once. Where it cannot be saved, the last saved one returns and this rejects. */
  save(value: T): Promise<void>;
}

/** Stores whose files could not be read, and so are not written. */
export const lockedStores = shallowRef<Partial<Record<StoreName, string>>>({});

const saves = new Set<Promise<unknown>>();

export async function allSaved(): Promise<void> {
  await Promise.allSettled(saves);
}

export function troubleText(trouble: Trouble): string {
  return trouble.kind === 'unreadable'
    ? t('shell.trouble.unreadable', trouble)
    : trouble.kind === 'newer'
      ? t('shell.trouble.newer', trouble)
      : trouble.reason;
}

export function useStoredFile<Name extends StoreName>(store: Name): StoredFile<Stored<Name>> {
  let saved = STORES[store].parse({ version: 1 }) as Stored<Name>;
  const data = shallowRef(saved) as ShallowRef<Stored<Name>>;

  async function save(value: Stored<Name>): Promise<void> {
    data.value = value;
    const saving = call('saveStore', { store, value });
    saves.add(saving);
    try {
      await saving;
      saved = value;
    } catch (error) {
      // A later save holds this change too, and has the last word.
      if (data.value !== value) return;
      data.value = saved;
      throw error;
    } finally {
      saves.delete(saving);
    }
  }

  async function mend({ backupTime, path, reason }: Trouble & { kind: 'damaged' }): Promise<void> {
    const empty = t('shell.startEmpty');
    const choice = await ask<string>({
      title: t('shell.damagedTitle', { store: t(`shell.store.${store as StoreName}`) }),
      text: backupTime ? t('shell.backupOffer', { time: formatTime(backupTime) }) : t('shell.noBackup'),
      details: [reason, t('shell.setAside', { path })],
      choices: backupTime ? { empty, restore: t('shell.restore') } : { empty },
    });
    // Escape takes the way that loses nothing.
    if (backupTime && choice !== 'empty') data.value = saved = (await call('restoreStore', store)) as Stored<Name>;
    else await save(saved);
  }

  async function load(): Promise<void> {
    const { value, trouble } = await call('loadStore', store);
    data.value = saved = value as Stored<Name>;
    if (trouble?.kind === 'damaged') await mend(trouble);
    else if (trouble) lockedStores.value = { ...lockedStores.value, [store]: troubleText(trouble) };
  }

  return { data, load, save };
}
