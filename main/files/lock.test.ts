import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { withLock } from './lock';

let home: string;
let lock: string;
beforeEach(() => void (lock = join((home = mkdtempSync(join(tmpdir(), 'coilnest-'))), 'lock')));
afterEach(() => rmSync(home, { recursive: true }));

/** Ten takers at once. Gives the most that held the lock together. */
async function contend(options = {}) {
  let [inside, most] = [0, 0];
  async function work(workspace) {
    most = Math.max(most, ++inside);
    await rm(join(workspace, 'half'), { force: true });
    await pause(2);
    inside--;
  }
  await Promise.all(Array.from({ length: 10 }, () => withLock(lock, work, options)));
  return most;
}

function leaveHolder() {
  const workspace = join(lock, '00000000-1-00000000');
  mkdirSync(workspace, { recursive: true });
  writeFileSync(join(workspace, 'half'), '');
  return workspace;
}

it('has one holder at a time, and leaves nothing behind', async () => {
  expect([await contend(), readdirSync(home)]).toEqual([1, []]);
});

it('is taken from another computer that has gone silent, by one at a time', async () => {
  leaveHolder();
  writeFileSync(join(lock, '.DS_Store'), '');
  expect([await contend({ staleAfter: 1000 }), readdirSync(home)]).toEqual([1, []]);
});

it('hands over what the silent holder left, and lets it write no more', async () => {
  const frozen = leaveHolder();
  expect(await withLock(lock, async (workspace) => readdirSync(workspace), { staleAfter: 10 })).toEqual(['half']);
  await expect(writeFile(join(frozen, 'late'), '')).rejects.toMatchObject({ code: 'ENOENT' });
});

it('is taken sooner where the last heartbeat is hours old', async () => {
  utimesSync(leaveHolder(), 0, 0);
  expect(await withLock(lock, async () => 'taken', { staleAfter: 4000, patience: 3500 })).toBe('taken');
});

it('gives up on a holder that is alive, and when told to', async () => {
  await withLock(lock, async () => {
    const work = async () => 'taken';
    await expect(withLock(lock, work, { patience: 50 })).rejects.toMatchObject({ code: 'ELOCKED' });
    await expect(withLock(lock, work, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'ABORT_ERR' });
  });
});
