import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import type { LoadedFile, LoadFailure } from '../../app/desktop/data-files';
import { readJson } from '../../app/import/json';
import { msg } from '../../app/messages/message';
import { InputError, reasonOf } from '../../app/model/errors';
import { Backups } from './backups';
import { readIfExists, saveText, setAside } from './disk';
import { parseOwn } from './parse-own';

const VERSION = 1;

export function isNewer(value: unknown): boolean {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  return typeof version === 'number' && version > VERSION;
}

/** One versioned file of the data folder, with its backups. Its reads and writes run one at a time. */
export class DataFile<T> {
  private readonly path: string;
  private readonly backups: Backups;
  private writable = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly name: string,
    private readonly schema: z.ZodType<T>,
    /** Replaces the schema's check on saving, for values so large that one check would stall the main process. */
    private readonly checkInSteps?: (value: T) => Promise<T>,
  ) {
    this.path = join(folder, `${name}.json`);
    this.backups = new Backups(join(folder, 'backups', name));
  }

  private enqueue<R>(work: () => Promise<R>): Promise<R> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private readonly parse = (value: unknown): T => parseOwn(this.schema, value, this.path);

  load(): Promise<LoadedFile<T>> {
    return this.enqueue(async () => {
      const found = await this.read().catch((error): { failure: LoadFailure } => ({
        failure: { kind: 'unreadable', path: this.path, reason: reasonOf(error) },
      }));
      this.writable = !found.failure || found.failure.kind === 'damaged';
      return { value: this.parse({ version: VERSION }), ...found };
    });
  }

  private async read(): Promise<Partial<LoadedFile<T>>> {
    await this.removeHalfWritten();
    const bytes = await readIfExists(this.path);
    let damage = { path: this.path, reason: msg('desktop.storage.missing', { path: this.path }) };
    if (bytes) {
      try {
        const value = readJson(bytes, this.path);
        return isNewer(value) ? { failure: { kind: 'newer', path: this.path } } : { value: this.parse(value) };
      } catch (error) {
        damage = { path: await setAside(this.path), reason: reasonOf(error) };
      }
    }
    const backup = await this.backups.newest(this.parse);
    return bytes || backup ? { failure: { kind: 'damaged', ...damage, backupTime: backup?.time } } : {};
  }

  /** A save that was killed leaves its temporary file. */
  private async removeHalfWritten(): Promise<void> {
    const names = await readdir(this.folder).catch(() => []);
    for (const name of names.filter((one) => new RegExp(`^${this.name}\\.json\\.\\d+$`).test(one))) {
      await rm(join(this.folder, name)).catch(() => undefined);
    }
  }

  save(value: unknown): Promise<void> {
    return this.enqueue(async () => {
      if (!this.writable) throw new InputError(msg('desktop.storage.locked', { path: this.path }));
      const text = JSON.stringify(await (this.checkInSteps ?? this.parse)(value as T));
      await saveText(this.path, text);
      // A failed backup is only logged. The file is saved, and an error would make the user repeat the booking.
      await this.backups.add(text).catch(console.error);
    });
  }

  async restore(): Promise<T> {
    const backup = await this.backups.newest(this.parse);
    if (!backup) throw new InputError(msg('desktop.storage.noBackup', { path: this.path }));
    await this.save(backup.value);
    return backup.value;
  }
}
