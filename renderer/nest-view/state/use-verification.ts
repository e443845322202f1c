import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Job } from '../../../app/model/job';
import type { Plan } from '../../../app/model/plan';
import type { Violation } from '../../../app/model/violation';
import { checkLayout, checkPlan, useAnswer } from '../worker/requests';

export interface Verdict {
  violations: Ref<Violation[]>;
  /** Whether the whole check of the plan as it is shown has ended. */
  settled: Ref<boolean>;
}

/** The whole check of `plan`; while that is awaited or there is a `draft`, the quick check of the layout. */
export function useVerdict(job: Ref<Job>, plan: Ref<Plan | undefined>, draft: Ref<Plan | undefined>): Verdict {
  const whole = useAnswer((signal) => plan.value && checkPlan(job.value, plan.value, signal));
  const quick = shallowRef<Violation[]>([]);
  watch([job, () => draft.value ?? plan.value], ([, shown], _, onCleanup) => {
    if (!shown) return;
    const controller = new AbortController();
    onCleanup(() => controller.abort());
    // An answer that a drag has overtaken is still newer than the one on show.
    checkLayout(job.value, shown, controller.signal).then(
      (violations) => (quick.value = violations),
      () => undefined,
    );
  });
  const settled = computed(() => !draft.value && !!whole.value);
  return { settled, violations: computed(() => (!plan.value ? [] : settled.value ? whole.value! : quick.value)) };
}
