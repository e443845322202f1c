<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { planFigures } from '../../app/plan/figures';
import { massOf } from '../../app/model/coil';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import { withLikelySheet } from '../../app/nesting/planner/cost-model';
import { format } from '../foundation/units';
import { useAnswer } from '../nest-view/worker/requests';
import { t } from '../foundation/i18n';
import { lineTimeOf } from './line-time';
import PlanThumbnail from './PlanThumbnail.vue';
import type { ComparisonEntry } from './rows';
import { coilWidths, duration, money, percent, refusalText } from './wording';

const props = defineProps<{
  job: Job;
  row: ComparisonEntry;
  best: number;
  widest: number;
  dark: boolean;
  readonly?: boolean;
}>();
const emit = defineEmits<{ choose: [plan: Plan] }>();

/** A smaller difference, in points of utilization, would be shown as 0.00. */
const MIN_DIFFERENCE = 0.005;

const plan = computed(() => props.row.plan);
const time = useAnswer((signal) => plan.value && lineTimeOf(props.job, plan.value, signal));
const coil = computed(() => props.job.coils.find(({ id }) => id === props.row.coil?.coil));
const name = computed(() => {
  const kinds = [props.row.kind, props.row.also].flatMap((kind) => (kind ? t(`results.kinds.${kind}`) : []));
  return coil.value?.id ?? kinds.join(' · ');
});
const width = computed(() => (plan.value ? coilWidths(props.job, plan.value) : format('length', coil.value?.width)));

const figures = computed((): { utilization?: number; length?: number; mass?: number; cost?: number } => {
  if (plan.value) return planFigures(props.job, plan.value);
  const { utilization, length } = props.row.coil ?? {};
  const mass =
    coil.value && length ? massOf(coil.value.width * length, withLikelySheet(props.job, coil.value)) : undefined;
  return {
    utilization,
    length,
    mass,
    cost: mass && coil.value?.price !== undefined ? mass * coil.value.price : undefined,
  };
});

const difference = computed(() => {
  const points = 100 * ((figures.value.utilization ?? 0) - props.best);
  return Math.abs(points) < MIN_DIFFERENCE
    ? ''
    : t('results.points', { n: `${points < 0 ? '−' : '+'}${Math.abs(points).toFixed(2)}` });
});
</script>

<template>
  <tr :class="{ chosen: row.inUse }" data-testid="comparison-row">
    <td class="picture"><PlanThumbnail v-if="plan" :job :plan :widest :dark /></td>
    <th scope="row">
      <div class="clip" :title="name">{{ name }}</div>
      <div class="muted small">{{ width }}</div>
    </th>
    <td v-if="figures.utilization === undefined" colspan="7" class="refusal muted small message">
      {{ refusalText(row.coil) }}
    </td>
    <template v-else>
      <td class="share">
        <div class="numbers">
          <strong>{{ percent(figures.utilization) }}</strong>
          <span class="muted small">{{ difference }}</span>
        </div>
        <div class="meter"><div :style="{ width: percent(Math.min(1, figures.utilization)) }" /></div>
      </td>
      <td>{{ format('coilLength', figures.length) }}</td>
      <td>{{ format('mass', figures.mass, 0) }}</td>
      <td>{{ money(figures.cost) }}</td>
      <td data-testid="line-time">{{ plan && !time ? '…' : duration(time?.seconds) }}</td>
      <td>{{ plan?.runs.length ?? '–' }}</td>
      <td class="choice">
        <span v-if="row.inUse" class="in-use"><Check :size="14" />{{ t('results.inUse') }}</span>
        <NButton
          v-else-if="plan"
          size="small"
          :disabled="readonly"
          :aria-label="t('results.useThis', { name })"
          @click="emit('choose', plan)"
        >
          {{ t('results.use') }}
        </NButton>
      </td>
    </template>
  </tr>
</template>

<style scoped>
td,
th {
  padding: 6px 10px;
  border-top: 1px solid var(--line);
  text-align: right;
  white-space: nowrap;
}
th {
  max-width: 190px;
  font-weight: 500;
  text-align: left;
}
th .muted {
  font-weight: 400;
  white-space: normal;
}
.chosen {
  background: color-mix(in srgb, var(--accent-soft) 55%, transparent);
}
.picture {
  width: 176px;
  padding-left: 16px;
}
.refusal {
  text-align: left;
  white-space: normal;
}
.share {
  width: 20%;
}
.numbers {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 10px;
}
strong {
  font-weight: 600;
}
.meter {
  margin-top: 3px;
  border-radius: 2px;
  background: var(--line);
}
.meter div {
  height: 4px;
  border-radius: 2px;
  background: var(--accent);
}
.choice {
  padding-right: 16px;
}
.in-use {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  color: var(--accent);
  vertical-align: middle;
}
</style>
