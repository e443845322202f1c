import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { same } from '../../app/common/same';
import { CallError } from '../../app/desktop/call-error';
import { msg, type Message } from '../../app/messages/message';
import { reasonOf } from '../../app/model/errors';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import type { NestResult, SlittingAdvice, WidthRange } from '../../app/model/result';
import { currentCoils } from '../../app/stock/job-coils';
import { call, on } from '../foundation/bridge';
import { showToast } from '../foundation/notices';
import { commitFields } from '../foundation/typed-fields';
import { inputsOf, useJob } from './job';
import { useShell } from './shell';
import { useStock } from './stock';

interface RunningSearch {
  kind: 'nest' | 'advise';
  job: Job;
  /** The best so far. */
  plan?: Plan;
  stopping?: boolean;
  /** Its job was closed, so nothing of it is kept. */
  abandoned?: boolean;
}

/** The optimizer's work for the open job. */
export const useSearch = defineStore('search', () => {
  const [job, stock] = [useJob(), useStock()];
  const running = shallowRef<RunningSearch>();
  const fraction = ref(0);
  /** Why the last search gave no plan, or ended early. `died` is a crash, as opposed to a refusal of the job. */
  const failure = shallowRef<{ died: boolean; reason: Message }>();
  const advice = shallowRef<{ job: Job; advice: SlittingAdvice }>();
  let ended: Promise<unknown> = Promise.resolve();

  on('progress', (progress) => {
    fraction.value = progress.fraction;
    if (running.value?.kind === 'nest' && progress.plan && !running.value.abandoned) {
      running.value = { ...running.value, plan: progress.plan };
    }
  });

  watch(
    () => inputsOf(job.data),
    (inputs, before) => {
      if (same(inputs, before)) return;
      failure.value = undefined;
      if (!same(advice.value?.job, inputs)) advice.value = undefined;
    },
    { flush: 'sync' },
  );

  /** The job's inputs, with its coils brought up to date with the stock. */
  function freshInputs(): Job | undefined {
    const missing = (['parts', 'coils'] as const).find((list) => !job.data[list].length);
    if (missing) return void showToast(msg(`job.needs.${missing}`));
    const coils = currentCoils(stock.data, job.data);
    if (!same(coils, job.data.coils)) job.change({ coils });
    return inputsOf(job.data);
  }

  async function search(kind: RunningSearch['kind'], work: (inputs: Job) => Promise<void>): Promise<void> {
    if (running.value?.abandoned) await ended;
    const inputs = running.value ? undefined : freshInputs();
    if (!inputs) return;
    [running.value, fraction.value, failure.value] = [{ kind, job: inputs }, 0, undefined];
    useShell().page = 'job';
    ended = work(inputs)
      .catch((error) => {
        const died = error instanceof CallError && error.failure.kind !== 'refused';
        const { plan, stopping, abandoned } = running.value ?? {};
        if (plan && died)
          setOutcome(inputs, { plan, alternatives: [], coils: [], savings: {}, work: 0, seconds: 0, stopped: true });
        if (!abandoned && !(stopping && died)) failure.value = { died, reason: reasonOf(error) };
      })
      .finally(() => (running.value = undefined));
    await ended;
  }

  function setOutcome(inputs: Job, result: NestResult): void {
    if (!running.value?.abandoned)
      job.change({}, { outcome: { id: crypto.randomUUID(), job: inputs, result, plan: result.plan } });
  }

  async function nest(): Promise<void> {
    if (!commitFields()) return;
    const { time, seed } = job.data.workbench;
    await search('nest', async (inputs) => setOutcome(inputs, await call('nest', { job: inputs, time, seed })));
  }

  function advise(range: WidthRange): Promise<void> {
    return search('advise', async (inputs) => {
      const found = await call('advise', { job: inputs, range });
      if (same(inputs, inputsOf(job.data))) advice.value = { job: inputs, advice: found };
    });
  }

  function stop(): void {
    if (!running.value || running.value.stopping) return;
    running.value = { ...running.value, stopping: true };
    void call('stop');
  }

  /** Stops the search and discards what it finds, for when its job is closed. */
  function abandon(): void {
    stop();
    if (running.value) running.value = { ...running.value, plan: undefined, abandoned: true };
    failure.value = undefined;
  }

  return { running, fraction, failure, advice, nest, advise, stop, abandon };
});
