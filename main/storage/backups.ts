import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { saveText } from './disk';

const LATEST_KEPT = 5;
const DAYS_KEPT = 10;
const DAY_MILLISECONDS = 86_400_000;

/** Copies of one file as it was saved: the latest few, and the last of each recent day of use. */
export class Backups {
  constructor(private readonly folder: string) {}

  private pathOf(time: number): string {
    return join(this.folder, `${time}.json`);
  }

  /** Newest first. */
  private async times(): Promise<number[]> {
    const names = await readdir(this.folder).catch(() => []);
    return names
      .filter((name) => /^\d+\.json$/.test(name))
      .map((name) => parseInt(name))
      .sort((a, b) => b - a);
  }

  async add(text: string, now = Date.now()): Promise<void> {
    const earlier = await this.times();
    // The newest must sort first even where the clock was set back.
    const times = [Math.max(now, (earlier[0] ?? 0) + 1), ...earlier];
    await saveText(this.pathOf(times[0]), text);
    const lastOfDay = times.filter(
      (time, i) => i === 0 || Math.floor(time / DAY_MILLISECONDS) < Math.floor(times[i - 1] / DAY_MILLISECONDS),
    );
    const kept = new Set([...times.slice(0, LATEST_KEPT), ...lastOfDay.slice(0, DAYS_KEPT)]);
    for (const time of times) if (!kept.has(time)) await rm(this.pathOf(time), { force: true });
  }

  /** The newest that `parse` accepts. */
  async newest<T>(parse: (value: unknown) => T): Promise<{ value: T; time: string } | undefined> {
    for (const time of await this.times()) {
      try {
        return {
          value: parse(JSON.parse(await readFile(this.pathOf(time), 'utf8'))),
          time: new Date(time).toISOString(),
        };
      } catch {
        continue;
      }
    }
    return undefined;
  }
}
