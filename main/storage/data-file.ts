import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import type { Loaded, Trouble } from '../../app/desktop/data-files';
import { readJson } from '../../app/import/json';
import { InputError } from '../../app/model/errors';
import { Backups } from './backups';
import { check } from './check';
import { readIfThere, saveText, setAside } from './disk';

const VERSION = 1;

export function isNewer(value: unknown): boolean {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  return typeof version === 'number' && version > VERSION;
}

/** One versioned file of the data folder, with its backups. Its reads and writes take turns. */
export class Store<T> {
  private readonly path: string;
  private readonly backups: Backups;
  private writable = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly name: string,
    private readonly schema: z.ZodType<T>,
    /** Checks a value to be saved as the schema would, for values so large that the window would wait. */
    private readonly checkInSteps?: (value: T) => Promise<T>,
  ) {
    this.path = join(folder, `${name}.json`);
    this.backups = new Backups(join(folder, 'backups', name));
  }

  private inTurn<R>(work: () => Promise<R>): Promise<R> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private readonly parse = (value: unknown): T => check(this.schema, value, this.path);

  load(): Promise<Loaded<T>> {
    return this.inTurn(async () => {
      const found = await this.read().catch((error: Error): { trouble: Trouble } => ({
        trouble: { kind: 'unreadable', path: this.path, reason: error.message },
      }));
      this.writable = !found.trouble || found.trouble.kind === 'damaged';
      return { value: this.parse({ version: VERSION }), ...found };
    });
  }

  private async read(): Promise<Partial<Loaded<T>>> {
    await this.removeHalfWritten();
    const bytes = await readIfThere(this.path);
    let damage = { path: this.path, reason: `${this.path} is missing.` };
    if (bytes) {
      try {
        const value = readJson(bytes, this.path);
        return isNewer(value) ? { trouble: { kind: 'newer', path: this.path } } : { value: this.parse(value) };
      } catch (error) {
        damage = { path: await setAside(this.path), reason: (error as Error).message };
      }
    }
    const backup = await this.backups.newest(this.parse);
    return bytes || backup ? { trouble: { kind: 'damaged', ...damage, backupTime: backup?.time } } : {};
  }

  /** A save that was killed leaves its temporary file. */
  private async removeHalfWritten(): Promise<void> {
    const names = await readdir(this.folder).catch(() => []);
    for (const name of names.filter((one) => new RegExp(`^${this.name}\\.json\\.\\d+$`).test(one))) {
      await rm(join(this.folder, name)).catch(() => undefined);
    }
  }

  save(value: unknown): Promise<void> {
    return this.inTurn(async () => {
      if (!this.writable) throw new InputError(`${this.path} could not be read, so it is not written to.`);
      const text = JSON.stringify(await (this.checkInSteps ?? this.parse)(value as T));
      await saveText(this.path, text);
      // The file is saved: to report a failure now would have a booking made again.
      await this.backups.add(text).catch(console.error);
    });
  }

  async restore(): Promise<T> {
    const backup = await this.backups.newest(this.parse);
    if (!backup) throw new InputError(`${this.path} has no backup that can be read.`);
    await this.save(backup.value);
    return backup.value;
  }
}
