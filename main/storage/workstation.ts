import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { basename, join } from 'node:path';

function thisWorkstation(): string {
  // A Mac's host name takes the domain of whichever network it is on.
  return process.env.COILNEST_WORKSTATION || `${basename(homedir())}@${hostname().split('.')[0]}`;
}

/**
 * Where a workstation keeps what it must not share: its unsaved work, its window's state, and Chromium's profile
 * with the lock that admits one instance. The first to use a data folder keeps them in the folder itself.
 */
export function workstationFolder(dataFolder: string, workstation = thisWorkstation()): string {
  const name = workstation.toLowerCase().replace(/[^\p{L}\p{N}@_-]/gu, '_');
  const [others, first] = [join(dataFolder, 'workstations'), join(dataFolder, 'workstations', 'first.txt')];
  try {
    mkdirSync(others, { recursive: true });
    writeFileSync(first, name, { flag: 'wx' });
  } catch {
    // Another was first, or the folder is read-only.
  }
  try {
    if (readFileSync(first, 'utf8') === name) return dataFolder;
    mkdirSync(join(others, name), { recursive: true });
    return join(others, name);
  } catch {
    return dataFolder;
  }
}
