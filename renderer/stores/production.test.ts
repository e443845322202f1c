import { beforeEach, describe, expect, it, vi } from 'vitest';
import { savedJobSchema } from '../../app/model/saved-job';
import { movePart, withAdjustedRun } from '../../app/plan/adjust/edit';
import { reservedLength } from '../../app/stock/ledger';
import { checkPlan } from '../nest-view/worker/requests';
import { inputsOf, useJob } from './job';
import { useProduction } from './production';
import { useSearch } from './search';
import { useShell } from './shell';
import { useStock } from './stock';
import { answer, main, settled, shownQuestion, shownToast } from './testing/fake-main';
import { inventory, nestedJob, plan, resultOf, savedJob } from './testing/jobs';

let job, production;

/** Waits for the verifier. */
async function verified() {
  await settled();
  await vi.waitUntil(() => production.blockedBy?.code !== 'job.blocked.checking', { timeout: 60_000 });
}

async function release(choice = 'yes') {
  void production.release();
  return answer(choice);
}

beforeEach(async () => {
  main.files.inventory = inventory();
  await useStock().load();
  [job, production] = [useJob(), useProduction()];
  job.replace(nestedJob());
  await verified();
});

describe('the gate to export and release', () => {
  it('opens for a verified plan', () => {
    production.beginExport();
    expect([production.blockedBy, useShell().dialog]).toEqual([undefined, 'export']);
  });

  it.each([
    ['Nest the job first', () => job.replace(savedJob())],
    ['the job has changed', () => job.editPart('plate', { quantity: 21 })],
    ['Wait for the search', () => void (main.hold('nest'), useSearch().nest())],
    ['The plan is being checked', () => job.choosePlan(plan(160))],
    ['The plan breaks a rule', () => (job.choosePlan(plan(60)), verified())],
  ])('stays shut with "%s"', async (words, arrange) => {
    await arrange();
    production.beginExport();
    void production.release();
    expect(shownToast()).toContain(words);
    expect([useShell().dialog, shownQuestion(), useStock().data.releases]).toEqual([undefined, undefined, []]);
  });

  it('stays shut for a stored plan that cuts one part from two sheets, however it is adjusted', async () => {
    const saved = nestedJob();
    const [run] = plan().runs;
    const coils = [...saved.coils, { id: 'B', width: 300, thickness: 3 }];
    const mixed = { ...plan(), runs: ['A', 'B'].map((coil) => ({ ...run, coil, cycles: 5, length: 550 })) };
    const outcome = {
      ...saved.workbench.outcome,
      job: { ...inputsOf(saved), coils },
      result: resultOf(mixed),
      plan: mixed,
    };
    job.replace(savedJobSchema.parse({ ...saved, coils, workbench: { ...saved.workbench, outcome } }));
    expect([job.outcome.plan, job.stale]).toEqual([mixed, undefined]);
    const adjusted = withAdjustedRun(outcome.job, mixed, 1, movePart(mixed.runs[1], 1, [0, 5]));
    for (const shown of [mixed, adjusted]) {
      job.choosePlan(shown);
      await verified();
      expect(production.blockedBy.code).toBe('job.blocked.violations');
      expect(await checkPlan(outcome.job, shown)).toMatchObject([{ code: 'two-sheets' }]);
    }
  });

  it('opens again when the change that broke a rule is undone', async () => {
    job.choosePlan(plan(60));
    await verified();
    job.undo();
    await verified();
    expect(production.blockedBy).toBeUndefined();
  });
});

describe('a release', () => {
  it.each([
    ['yes', 1100],
    ['no', 0],
  ])('reserves the plan’s coil only if the user agrees: %s', async (choice, reserved) => {
    expect(await release(choice)).toContain('A: 1.1 m');
    expect([reservedLength(main.files.inventory, 'A'), production.planReleased]).toEqual([reserved, reserved > 0]);
  });

  it('is made once for a job, even with another plan', async () => {
    await release();
    job.choosePlan(plan(160));
    await verified();
    void production.release();
    expect([shownToast(), shownQuestion()]).toEqual(['“Order 1” is released already.', undefined]);
    expect([production.booking.plan, production.planReleased]).toEqual(['plan 1', false]);
  });

  it('is refused where another workstation has changed the coil', async () => {
    main.files.inventory = { ...inventory(), coils: [{ ...inventory().coils[0], width: 200 }] };
    const outcome = production.release().catch((error) => error.message);
    await answer('yes');
    expect(await outcome).toMatch(/Another workstation.*has changed in stock/);
    expect(main.files.inventory.releases).toEqual([]);
  });

  it('is refused on a coil that is not from stock', async () => {
    job.change({}, { stockCoils: [] });
    await verified();
    expect(await release()).toContain('coil that is not in stock');
    expect(main.files.inventory.releases).toEqual([]);
  });

  it('saves the job’s file, so that the file holds the released plan', async () => {
    job.replace(nestedJob(), { path: 'a.coilnest' });
    job.choosePlan(plan(160));
    await verified();
    await release();
    const [saved] = main.argumentsOf('saveJob');
    expect(saved.job.workbench.outcome.id).toBe(main.files.inventory.releases[0].plan);
  });
});
