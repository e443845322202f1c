// A lock between processes and between computers. It needs only mkdir and rename, which are atomic on a network
// share too. The lock is a folder with one folder in it, the holder's workspace, whose name says who holds it.
// An abandoned lock is taken over by renaming that workspace: only one can succeed, the new holder finds what the
// old one left, and an old one that was merely frozen can no longer move anything out of it.
import { randomBytes } from 'node:crypto';
import { chmod, lstat, mkdir, readdir, rename, rmdir, stat, unlink, utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { digestOf } from './digest';
import { codeOf, ifMissing } from './write-failure';

export interface LockOptions {
  /** Ends the wait for the lock. It does not end the work. */
  signal?: AbortSignal;
  /** Milliseconds without a heartbeat after which a holder counts as gone. */
  staleAfter?: number;
  /** Milliseconds after which the wait fails with the code ELOCKED. With 0 there is one try. */
  patience?: number;
}

const STALE_MILLISECONDS = 15_000;
const PATIENCE_MILLISECONDS = 60_000;
const HEARTBEATS_UNTIL_STALE = 30;
/** A heartbeat this old by our clock is watched only briefly, in case the holder's clock is wrong. */
const LONG_AGO_MILLISECONDS = 300_000;
const HEARTBEATS_WATCHED_BRIEFLY = 4;
const MAX_RETRY_MILLISECONDS = 50;

/** Computer, process and a token. Short, since Windows limits the length of a path. */
const HOLDER = /^([\da-f]{8})-(\d+)-[\da-f]{8}$/;
/** A workspace that its holder could not empty. */
const LEFT = 'left';

const thisComputer = (): string => digestOf(hostname()).slice(0, 8);
const failure = (code: string): Error => Object.assign(new Error(code), { code });
const ignore = (): undefined => undefined;

/** Another taker may have been quicker, and then it is worth trying again. In a read-only folder it is not. */
function unlessReadOnly(error: unknown): void {
  if (['EACCES', 'EROFS'].includes(codeOf(error))) throw error;
}

function hasEnded(holder: string): boolean {
  const [, computer, pid] = HOLDER.exec(holder) ?? [];
  if (computer !== thisComputer()) return holder === LEFT;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Makes a folder that is as open as its parent, so that another user can clear up after a crash. */
export async function makeSharedFolder(path: string): Promise<void> {
  await mkdir(path);
  await stat(dirname(path))
    .then(({ mode }) => chmod(path, mode))
    .catch(ignore);
}

class Lock {
  private readonly holder = `${thisComputer()}-${process.pid}-${randomBytes(4).toString('hex')}`;
  readonly workspace: string;
  /** Another holder's last heartbeat, and when it was first seen by our clock: two computers' clocks may differ. */
  private seen = { beat: '', since: 0 };

  constructor(
    private readonly path: string,
    private readonly staleAfter: number,
  ) {
    this.workspace = join(path, this.holder);
  }

  async tryToTake(): Promise<boolean> {
    try {
      await makeSharedFolder(this.path);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      return (await this.takeOver().catch(ifMissing)) ?? false;
    }
    // While the lock was empty, another may have removed it and made it anew.
    const holders = await makeSharedFolder(this.workspace).then(() => readdir(this.path), ifMissing);
    if (holders?.length === 1) return true;
    await this.release();
    return false;
  }

  private async takeOver(): Promise<boolean> {
    if (!(await lstat(this.path)).isDirectory()) throw failure('ENOTDIR');
    for (const entry of await readdir(this.path, { withFileTypes: true })) {
      const other = join(this.path, entry.name);
      // File managers leave files such as .DS_Store.
      if (!entry.isDirectory()) await unlink(other);
      else if (!hasEnded(entry.name) && !(await this.isSilent(other))) return false;
      else if ((await readdir(other)).length === 0) await rmdir(other).catch(unlessReadOnly);
      else return rename(other, this.workspace).then(() => true);
    }
    await rmdir(this.path).catch(unlessReadOnly);
    return false;
  }

  private async isSilent(workspace: string): Promise<boolean> {
    // Listing a folder makes an NFS client ask the server for its time.
    await readdir(workspace);
    const { mtimeMs } = await stat(workspace);
    const beat = `${workspace} ${mtimeMs}`;
    if (beat !== this.seen.beat) this.seen = { beat, since: performance.now() };
    const missed = ((performance.now() - this.seen.since) / this.staleAfter) * HEARTBEATS_UNTIL_STALE;
    const longAgo = Date.now() - mtimeMs > LONG_AGO_MILLISECONDS;
    return missed > (longAgo ? HEARTBEATS_WATCHED_BRIEFLY : HEARTBEATS_UNTIL_STALE);
  }

  async release(): Promise<void> {
    await rmdir(this.workspace)
      .catch(() => rename(this.workspace, join(this.path, LEFT)))
      .catch(ignore);
    await rmdir(this.path).catch(ignore);
  }
}

/**
 * Runs `work` while holding the lock at `path`, whose parent must exist. The workspace holds what an earlier holder
 * left there, and what `work` leaves goes to the next. To write safely, write there and rename into place.
 */
export async function withLock<T>(
  path: string,
  work: (workspace: string) => Promise<T>,
  { signal, staleAfter = STALE_MILLISECONDS, patience = PATIENCE_MILLISECONDS }: LockOptions = {},
): Promise<T> {
  const lock = new Lock(path, staleAfter);
  const deadline = performance.now() + patience;
  let heartbeat: NodeJS.Timeout | undefined;
  try {
    while (!(await lock.tryToTake())) {
      if (performance.now() >= deadline) throw failure('ELOCKED');
      await pause(Math.random() * MAX_RETRY_MILLISECONDS, undefined, { signal });
    }
    const beat = (): void => void utimes(lock.workspace, new Date(), new Date()).catch(ignore);
    heartbeat = setInterval(beat, staleAfter / HEARTBEATS_UNTIL_STALE);
    return await work(lock.workspace);
  } finally {
    clearInterval(heartbeat);
    await lock.release();
  }
}
