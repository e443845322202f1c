import { defineStore } from 'pinia';
import { computed } from 'vue';
import { msg, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { sheetsTaken } from '../../app/plan/sheets-taken';
import { isStaleByStock } from '../../app/stock/job-coils';
import { coilUsesOf, releasePlan } from '../../app/stock/ledger';
import { ask, confirm, showToast } from '../foundation/notices';
import { commitFields } from '../foundation/typed-fields';
import { format } from '../foundation/units';
import { checkPlan, useAnswer } from '../nest-view/worker/requests';
import { useJob } from './job';
import { useJobFiles } from './job-files';
import { useSearch } from './search';
import { useShell } from './shell';
import { useStock } from './stock';

/** Whether the job's plan may go to the line, and its release. */
export const useProduction = defineStore('production', () => {
  const [job, search, stock] = [useJob(), useSearch(), useStock()];
  /** Undefined while the plan is being checked. */
  const violations = useAnswer((signal) => job.outcome && checkPlan(job.outcome.job, job.outcome.plan, signal));

  /** The job's release in the inventory, which may be of an earlier plan. */
  const booking = computed(() => stock.data.releases.find((release) => release.job === job.data.workbench.id));
  const planReleased = computed(() => !!booking.value && booking.value.plan === job.outcome?.id);

  /** Why the plan cannot be exported or released. */
  const blockedBy = computed((): Message | undefined => {
    if (search.running?.kind === 'nest') return msg('job.blocked.running');
    if (!job.outcome) return msg('job.blocked.none');
    if (job.stale) return msg(`job.stale.${job.stale}`);
    if (!violations.value) return msg('job.blocked.checking');
    return violations.value.length ? msg('job.blocked.violations') : undefined;
  });

  function beginExport(): void {
    if (!commitFields()) return;
    if (blockedBy.value) showToast(blockedBy.value);
    else useShell().$patch({ page: 'job', dialog: 'export' });
  }

  async function release(): Promise<void> {
    if (!commitFields()) return;
    if (blockedBy.value) return showToast(blockedBy.value);
    if (booking.value) return showToast(msg('stock.refused.released', { name: job.title }));
    const { data, title: name } = job;
    const { id, stockCoils } = data.workbench;
    const outcome = job.outcome!;
    const uses = coilUsesOf(outcome.plan);
    const notInStock = uses.map(({ coil }) => coil).filter((coil) => !stockCoils.includes(coil));
    if (notInStock.length)
      return void ask({ title: msg('job.notStock'), text: msg('job.notStockText'), details: notInStock });
    const reserved = uses.map(({ coil, length }) =>
      msg('stock.coilUse', { coil, length: format('coilLength', length) }),
    );
    const chosen = sheetsTaken(outcome.job, outcome.plan);
    const question = {
      title: msg('job.releaseTitle', { name: job.title }),
      text: msg('job.releaseText'),
      details: chosen ? [...reserved, chosen] : reserved,
    };
    if (!(await confirm(question, msg('job.release')))) return;
    await stock.book((inventory, time) => {
      const released = releasePlan(inventory, { job: id, plan: outcome.id, name, uses }, time);
      // Another workstation may have changed a coil since the plan was checked.
      if (isStaleByStock(inventory, data)) throw new InputError(msg('job.stale.stock'));
      return released;
    });
    if (job.path && job.dirty) await useJobFiles().save();
  }

  return { booking, planReleased, blockedBy, beginExport, release };
});
