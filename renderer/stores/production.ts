import { defineStore } from 'pinia';
import { computed } from 'vue';
import { releasePlan, usesOf } from '../../app/stock/ledger';
import { format } from '../foundation/units';
import { checkPlan, useAnswer } from '../nest-view/line-work';
import { t } from '../foundation/i18n';
import { ask, confirm, tell } from '../foundation/notices';
import { useShell } from './shell';
import { useStock } from './stock';
import { useJobFiles } from './job-files';
import { useJob } from './job';
import { useSearch } from './search';

/** Whether the job's plan may go to the line, and its release. */
export const useProduction = defineStore('production', () => {
  const [job, search, stock] = [useJob(), useSearch(), useStock()];
  /** Undefined while the plan is being checked. */
  const violations = useAnswer((signal) => job.outcome && checkPlan(job.outcome.job, job.outcome.plan, signal));

  const booking = computed(() => stock.data.releases.find((release) => release.job === job.data.workbench.id));
  /** The plan in view is the one that was released. */
  const frozen = computed(() => !!booking.value && booking.value.plan === job.outcome?.id);

  /** Why the plan cannot be exported or released. */
  const obstacle = computed(() => {
    if (search.running?.kind === 'nest') return t('job.blocked.running');
    if (!job.outcome) return t('job.blocked.none');
    if (job.stale) return t(`job.stale.${job.stale}`);
    if (!violations.value) return t('job.blocked.checking');
    return violations.value.length ? t('job.blocked.violations') : undefined;
  });

  function beginExport(): void {
    if (obstacle.value) tell(obstacle.value);
    else useShell().$patch({ page: 'job', dialog: 'export' });
  }

  async function release(): Promise<void> {
    const { id, outcome, stockCoils } = job.data.workbench;
    if (obstacle.value || !outcome) return tell(obstacle.value ?? '');
    if (booking.value) return tell(t('stock.fault.released', { name: job.title }));
    const uses = usesOf(outcome.plan);
    const strangers = uses.filter(({ coil }) => !stockCoils.includes(coil)).map(({ coil }) => coil);
    if (strangers.length)
      return void ask({ title: t('job.notStock'), text: t('job.notStockText'), details: strangers });
    const details = uses.map(({ coil, length }) => `${coil}: ${format('coilLength', length)}`);
    if (
      !(await confirm(
        { title: t('job.releaseTitle', { name: job.title }), text: t('job.releaseText'), details },
        t('job.release'),
      ))
    )
      return;
    await stock.book((inventory, time) =>
      releasePlan(inventory, { job: id, plan: outcome.id, name: job.title, uses }, time),
    );
    if (job.path && job.dirty) await useJobFiles().save();
  }

  return { booking, frozen, obstacle, beginExport, release };
});
