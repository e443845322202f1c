import { beforeEach, describe, expect, it } from 'vitest';
import { CallError } from '../../app/desktop/call-error';
import { msg } from '../../app/messages/message';
import { InfeasibleError } from '../../app/model/errors';
import { releasePlan } from '../../app/stock/ledger';
import { useJob } from './job';
import { useSearch } from './search';
import { useStock } from './stock';
import { main, settled, shownToast } from './testing/fake-main';
import { inventory, plan, resultOf, savedJob } from './testing/jobs';

const crash = new CallError({ kind: 'died', reason: msg('desktop.process.optimizerDied', { code: 9 }) });
let job, search, searches;

beforeEach(async () => {
  main.files.inventory = inventory();
  await useStock().load();
  [job, search, searches] = [useJob(), useSearch(), main.hold('nest')];
  job.replace(savedJob());
});

it('shows the best plan so far, and gives the result to the job', async () => {
  job.change({}, { time: 3, seed: 5 });
  const nesting = search.nest();
  await main.send('progress', { fraction: 0.2, plan: plan(160) });
  await main.send('progress', { fraction: 0.5 });
  expect([search.fraction, search.running.plan, job.outcome]).toEqual([0.5, plan(160), undefined]);
  searches[0].resolve(resultOf(plan()));
  await nesting;
  expect([search.running, job.outcome.plan, job.stale]).toEqual([undefined, plan(), undefined]);
  expect(main.argumentsOf('nest')).toMatchObject([{ time: 3, seed: 5 }]);
});

it('gives a stale plan where the job was changed during the search', async () => {
  const nesting = search.nest();
  job.editPart('plate', { quantity: 500 });
  searches[0].resolve(resultOf(plan()));
  await nesting;
  expect(job.stale).toBe('inputs');
});

it('nests on what is free of a stock coil today', async () => {
  const other = { job: 'other', plan: 'p', name: 'other', uses: [{ coil: 'A', length: 20_000 }] };
  await useStock().book((stock, time) => releasePlan(stock, other, time));
  void search.nest();
  expect(main.argumentsOf('nest')[0].job.coils[0].length).toBe(30_000);
});

it.each([
  [{ parts: [] }, 'Add a part'],
  [{ coils: [] }, 'Add a coil'],
])('does not start with %o', async (change, words) => {
  job.change(change);
  await search.nest();
  expect([searches.length, shownToast()]).toEqual([0, expect.stringContaining(words)]);
});

it('runs one search at a time, and stops it once', async () => {
  void search.nest();
  await search.nest();
  search.stop();
  search.stop();
  expect([searches.length, main.argumentsOf('stop').length]).toEqual([1, 1]);
});

it('starts the next search when an abandoned one has ended, and keeps nothing of that', async () => {
  void search.nest();
  search.abandon();
  void search.nest();
  await main.send('progress', { fraction: 0.5, plan: plan() });
  expect([searches.length, search.running.plan]).toEqual([1, undefined]);
  searches[0].resolve(resultOf(plan()));
  await settled();
  expect([searches.length, job.outcome]).toEqual([2, undefined]);
});

describe('a search that fails', () => {
  async function failAfterPlan(error: Error) {
    await main.send('progress', { fraction: 0.5, plan: plan() });
    searches[0].reject(error);
    await settled();
  }

  it('keeps a refusal, and no plan, until the inputs change', async () => {
    const reason = msg('stock.refused.short', { id: 'A', shortage: 5 });
    void search.nest();
    await failAfterPlan(new InfeasibleError(reason));
    job.change({ name: 'Another' });
    expect([search.failure, job.outcome]).toEqual([{ died: false, reason }, undefined]);
    job.editPart('plate', { quantity: 1 });
    expect(search.failure).toBeUndefined();
  });

  it('keeps the best plan so far when the optimizer dies', async () => {
    void search.nest();
    await failAfterPlan(crash);
    expect([search.failure.died, job.outcome.plan, job.outcome.result.stopped]).toEqual([true, plan(), true]);
  });

  it('reports nothing where the optimizer had to be ended after Stop', async () => {
    void search.nest();
    search.stop();
    await failAfterPlan(crash);
    expect([search.failure, job.outcome.plan]).toEqual([undefined, plan()]);
  });
});

it('keeps slitting advice only for the inputs that it was worked out for', async () => {
  const [range, advice] = [
    { from: 200, to: 400, step: 50 },
    { curve: [], best: [] },
  ];
  main.handlers.advise = () => advice;
  await search.advise(range);
  expect(search.advice.advice).toEqual(advice);
  const advising = search.advise(range);
  job.editPart('plate', { quantity: 1 });
  await advising;
  expect(search.advice).toBeUndefined();
});
