import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Job } from '../../../app/model/job';
import type { Plan } from '../../../app/model/plan';
import type { Violation } from '../../../app/model/violation';
import { checkLayout, checkPlan, useAnswer } from '../worker/requests';

export interface Verification {
  violations: Ref<Violation[]>;
  /** Whether the whole check of the plan as it is shown has ended. */
  settled: Ref<boolean>;
}

/** The whole check of `plan`; while that is awaited or there is a `draft`, the quick check of the layout. */
export function useVerification(
  job: Ref<Job>,
  plan: Ref<Plan | undefined>,
  draft: Ref<Plan | undefined>,
): Verification {
  const whole = useAnswer((signal) => plan.value && checkPlan(job.value, plan.value, signal));
  const quick = shallowRef<Violation[]>([]);
  watch([job, () => draft.value ?? plan.value], ([, shown], _, onCleanup) => {
    if (!shown) return;
    const controller = new AbortController();
    onCleanup(() => controller.abort());
    // Even if the drag has moved on, this answer is newer than the one shown.
    checkLayout(job.value, shown, controller.signal).then(
      (violations) => (quick.value = violations),
      () => undefined,
    );
  });
  const settled = computed(() => !draft.value && !!whole.value);
  return { settled, violations: computed(() => (!plan.value ? [] : settled.value ? whole.value! : quick.value)) };
}
