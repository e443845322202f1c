import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readBytes } from '../read-bytes';
import { restoreExport } from './swap';
import { contentsOf, filesOf, put } from './testing/folders';
import { writeExport } from './write';

/** The change to the disk that fails, counted down. A process that is `dead` makes no change after it either. */
const fault = vi.hoisted(() => ({ in: Infinity, dead: false, code: 'ENOSPC' }));

vi.mock('node:fs/promises', async (original) => {
  const real = await original<any>();
  const faulty =
    (name) =>
    (...args) =>
      --fault.in === 0 || (fault.dead && fault.in < 0)
        ? Promise.reject(Object.assign(new Error(fault.code), { code: fault.code }))
        : real[name](...args);
  const changes = ['mkdir', 'open', 'rename', 'rm', 'rmdir'];
  return { ...real, ...Object.fromEntries(changes.map((name) => [name, faulty(name)])) };
});

const OLD = { 'plan.json': 'old', 'plan-job.json': 'same', 'run-1.nc': 'a', 'run-2.nc': 'b' };
const NEW = { 'plan.json': 'new', 'plan-job.json': 'same', 'run-1.nc': 'c', 'run-1.dxf': 'd' };
const whole = (files) => ({ ...files, 'notes.txt': 'mine', 'plan-files.json': expect.any(String) });

let home: string;
let folder: string;
const replace = () => writeExport(folder, filesOf(NEW), { overwrite: true });

async function startAgain() {
  rmSync(folder, { recursive: true, force: true });
  put(folder, { 'notes.txt': 'mine' });
  await writeExport(folder, filesOf(OLD));
}

/** Runs `work` with a fault at this step. `reached` is false where it has fewer steps. */
async function failAt(step: number, dead: boolean, work: () => Promise<unknown>) {
  Object.assign(fault, { in: step, dead });
  const error = await work().then(
    () => undefined,
    (thrown) => thrown,
  );
  const reached = fault.in <= 0;
  fault.in = Infinity;
  // The holder's name has this process's id, and would count as alive.
  const lock = join(folder, '.coilnest-lock');
  if (dead && existsSync(lock)) for (const name of readdirSync(lock)) renameSync(join(lock, name), join(lock, 'left'));
  return { reached, error };
}

/** Kept, since it takes many exports to find. */
let stepOfPlan = 1;

/** Dies when all of the new export but its plan is in place. */
async function dieBeforePlan() {
  for (; ; stepOfPlan++) {
    await startAgain();
    await failAt(stepOfPlan, true, replace);
    if (existsSync(join(folder, 'run-1.dxf')) && existsSync(join(folder, 'plan-job.json'))) break;
  }
  expect(existsSync(join(folder, 'plan.json'))).toBe(false);
}

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'coilnest 导出 '));
  folder = join(home, 'out');
  fault.code = 'ENOSPC';
});
afterEach(() => rmSync(home, { recursive: true }));

describe('at every step of an export', () => {
  it('a failure leaves the export that the outcome says', async () => {
    const outcomes = new Set();
    for (let step = 1; ; step++) {
      await startAgain();
      const { reached, error } = await failAt(step, false, replace);
      if (!reached) break;
      if (error) expect(error.message).toMatch(/the disk is full/);
      else expect(await restoreExport(folder)).toBe(false);
      expect(contentsOf(folder), `step ${step}`).toEqual(whole(error ? OLD : NEW));
      outcomes.add(!error);
    }
    expect(outcomes.size).toBe(2);
  });

  it('a failure leaves no new folder', async () => {
    for (let step = 1; ; step++) {
      const { reached, error } = await failAt(step, false, replace);
      if (!reached) break;
      expect(readdirSync(home), `step ${step}`).toEqual(error ? [] : ['out']);
      rmSync(folder, { recursive: true, force: true });
    }
  });

  it('a kill leaves no plan among wrong files, and reading the folder makes it whole', async () => {
    const plans = new Set();
    for (let step = 1; ; step++) {
      await startAgain();
      if (!(await failAt(step, true, replace)).reached) break;
      const { '.coilnest-lock': _, ...left } = contentsOf(folder);
      const expected = whole(left['plan.json'] === 'new' ? NEW : OLD);
      if (left['plan.json']) expect(left).toEqual(expected);
      await readBytes(join(folder, 'plan-job.json'));
      expect(contentsOf(folder), `step ${step}`).toEqual(expected);
      plans.add(left['plan.json']);
    }
    expect(plans).toEqual(new Set(['old', undefined, 'new']));
  });
});

describe('restoring', () => {
  it('may itself be killed at every step', async () => {
    let [step, reached] = [0, true];
    while (reached) {
      await dieBeforePlan();
      ({ reached } = await failAt(++step, true, () => restoreExport(folder)));
      await restoreExport(folder);
      expect(contentsOf(folder), `step ${step}`).toEqual(whole(OLD));
    }
    expect(step).toBeGreaterThan(10);
  });

  it('keeps a file that the user has put there since, and the earlier one too', async () => {
    await dieBeforePlan();
    put(folder, { 'run-1.nc': 'mine' });
    await expect(replace()).rejects.toThrow(/cannot be undone: another file named run-1\.nc/);
    renameSync(join(folder, 'run-1.nc'), join(home, 'run-1.nc'));
    expect(await restoreExport(folder)).toBe(true);
    expect([contentsOf(folder), contentsOf(home)['run-1.nc']]).toEqual([whole(OLD), 'mine']);
  });
});

describe('a lock that was left behind', () => {
  it.each(['plan.json', 'run-1.dxf'])('by another computer does not hold up reading %s', async (name) => {
    put(folder, { [name]: 'text' });
    mkdirSync(join(folder, '.coilnest-lock', '00000000-1-00000000'), { recursive: true });
    expect(String(await readBytes(join(folder, name)))).toBe('text');
    expect(readdirSync(join(folder, '.coilnest-lock'))).toEqual(['00000000-1-00000000']);
  });

  it('in a read-only folder is not waited for', async () => {
    mkdirSync(join(folder, '.coilnest-lock', 'left'), { recursive: true });
    fault.code = 'EROFS';
    expect((await failAt(2, true, replace)).error.message).toMatch(/read-only/);
  });
});
