import type { Stats } from 'node:fs';
import { lstat, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

export interface FoundFile {
  /** As the folder spells it. */
  name: string;
  stats: Stats;
  read(): Promise<Buffer>;
}

/** The files of an earlier export that are still there, by the folder's names. */
export interface EarlierExport {
  intact: string[];
  /** Edited or replaced since. */
  changed: string[];
}

/** What a folder holds. */
export class Listing {
  private constructor(
    private readonly folder: string,
    readonly names: string[],
  ) {}

  static async of(folder: string): Promise<Listing> {
    return new Listing(folder, (await readdir(folder)).sort());
  }

  /** The plain file of this name, or else of this name in another case: a copy to a FAT drive may change that. */
  async find(wanted: string): Promise<FoundFile | undefined> {
    const name = this.names.includes(wanted)
      ? wanted
      : this.names.find((one) => one.toLowerCase() === wanted.toLowerCase());
    if (name === undefined) return undefined;
    const path = join(this.folder, name);
    const stats = await lstat(path);
    return stats.isFile() ? { name, stats, read: () => readFile(path) } : undefined;
  }

  async text(name: string): Promise<string | undefined> {
    return (await (await this.find(name))?.read())?.toString();
  }
}
