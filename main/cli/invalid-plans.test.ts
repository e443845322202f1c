import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { INVALID_PLANS } from '../../app/export/testing/invalid-plans';
import { planned, type PlannedJob } from '../../app/export/testing/plans';
import { contentsOf } from '../files/export/testing/folders';
import { nest } from '../optimizer/search';
import { addExportCommand } from './export';
import { addNestCommand } from './nest';

// The real search gives only valid plans, so it is replaced by one that gives the plan under test.
vi.mock('../optimizer/search');

let home: string;
let printed: { out: string; err: string };
const at = (...names: string[]) => join(home, ...names);

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'coilnest-invalid-'));
  printed = { out: '', err: '' };
  vi.spyOn(process, 'on').mockReturnValue(process);
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => !!(printed.out += text));
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => !!(printed.err += text));
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(home, { recursive: true });
});

async function coilnest(command: string, { job, plan }: PlannedJob, flags: string[] = [], result = {}) {
  writeFileSync(at('plan-job.json'), JSON.stringify(job));
  writeFileSync(at('plan.json'), JSON.stringify(plan));
  const empty = { alternatives: [], coils: [], savings: {}, work: 1, seconds: 1, stopped: false, rejections: 0 };
  vi.mocked(nest).mockResolvedValue({ plan, ...empty, ...result });
  const root = new Command().exitOverride();
  addNestCommand(root);
  addExportCommand(root);
  const input = at(command === 'nest' ? 'plan-job.json' : 'plan.json');
  await root.parseAsync([command, input, '--out', at('out'), ...flags], { from: 'user' });
}

describe.each(['nest', 'export'])('%s', (command) => {
  it('writes a valid plan', async () => {
    await coilnest(command, planned());
    expect(readdirSync(at('out'))).toContain('run-1.nc');
    expect(printed.err).not.toContain('Warning');
  });

  it.each(INVALID_PLANS)('writes and prints nothing for $fault', async (example) => {
    for (const flags of [[], ['--only', 'plan']]) {
      await expect(coilnest(command, example, flags)).rejects.toThrow(/not valid for this job/);
    }
    expect([existsSync(at('out')), printed.out]).toEqual([false, '']);
  });

  it.each(INVALID_PLANS)('keeps an earlier export, even with --force, for $fault', async (example) => {
    await coilnest(command, planned());
    const earlier = contentsOf(at('out'));
    await expect(coilnest(command, example, ['--force'])).rejects.toThrow(/not valid for this job/);
    expect(contentsOf(at('out'))).toEqual(earlier);
  });
});

it('nest warns of layouts that the verifier rejected, and still writes the plan', async () => {
  await coilnest('nest', planned(), [], { rejections: 2 });
  expect(printed.err).toMatch(/^Warning: The verifier rejected 2 layouts.*report it/m);
  expect(readdirSync(at('out'))).toContain('run-1.nc');
});
