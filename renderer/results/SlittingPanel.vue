<!-- Which width of coil to buy for the order. -->
<script setup lang="ts">
import { ChartSpline } from 'lucide-vue-next';
import { NButton, NProgress } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Job } from '../../app/model/job';
import type { SlittingAdvice, WidthRange } from '../../app/model/result';
import { MAX_SLITTING_WIDTHS } from '../../app/nesting/limits';
import EmptyState from '../common/EmptyState.vue';
import NumberField from '../common/NumberField.vue';
import { format, units } from '../foundation/units';
import { t } from '../foundation/i18n';
import { commitFields } from '../foundation/typed-fields';
import WidthChart from './WidthChart.vue';
import { percent } from './wording';

const props = defineProps<{ job: Job; advice?: SlittingAdvice; busy: boolean; progress?: number }>();
const emit = defineEmits<{ advise: [range: WidthRange]; stop: [] }>();

/** The default step, and the multiple to which the default range is rounded: 10 and 50 mm, or 0.5 and 2 in. */
const DEFAULT_STEPS = { mm: { step: 10, round: 50 }, inch: { step: 12.7, round: 50.8 } };
/** The default range, as shares of the narrowest and the widest coil in stock. */
const DEFAULT_RANGE = { from: 0.8, to: 1.2 };

const stocked = computed(() => [...new Set(props.job.coils.map(({ width }) => width))]);
const typed = ref<Partial<WidthRange>>({});

/** Until it is typed over: somewhat more than the widths in stock, within what the line takes. */
const range = computed((): WidthRange => {
  const { minWidth = 0, maxWidth = Infinity } = props.job.line;
  const { step, round } = DEFAULT_STEPS[units.value];
  const from = Math.max(minWidth, round, Math.floor((DEFAULT_RANGE.from * Math.min(...stocked.value)) / round) * round);
  const to = Math.min(maxWidth, Math.ceil((DEFAULT_RANGE.to * Math.max(...stocked.value)) / round) * round);
  return { from, to, step, ...typed.value };
});

const problem = computed((): string | undefined => {
  const { from, to, step } = range.value;
  if (from > to) return t('results.slitting.order');
  return (to - from) / step >= MAX_SLITTING_WIDTHS
    ? t('results.slitting.tooMany', { max: MAX_SLITTING_WIDTHS })
    : undefined;
});

function advise(): void {
  if (commitFields() && !problem.value) emit('advise', range.value);
}
</script>

<template>
  <div class="slitting" data-testid="slitting">
    <div class="range">
      <NumberField
        v-for="name in ['from', 'to', 'step'] as const"
        :key="name"
        class="length"
        captioned
        :measure="name === 'step' ? 'clearance' : 'width'"
        :label="t(`results.slitting.${name}`)"
        :model-value="range[name]"
        @update:model-value="typed[name] = $event"
      />
      <NButton v-if="busy" size="small" @click="emit('stop')">{{ t('results.slitting.stop') }}</NButton>
      <NButton v-else size="small" type="primary" secondary :disabled="!!problem" @click="advise">{{
        t('results.slitting.advise')
      }}</NButton>
      <NProgress
        v-if="busy"
        class="progress"
        :percentage="100 * (progress ?? 0)"
        :show-indicator="false"
        :height="4"
        processing
      />
      <span v-else-if="problem" class="bad problem" role="alert">{{ problem }}</span>
    </div>
    <EmptyState
      v-if="!advice"
      :icon="ChartSpline"
      :title="t('results.slitting.empty')"
      :text="t('results.slitting.emptyHint')"
    />
    <EmptyState v-else-if="!advice.curve.length" :icon="ChartSpline" :title="t('results.slitting.none')" />
    <div v-else class="advice">
      <WidthChart class="grow" :advice :stocked />
      <aside>
        <h3>{{ t('results.slitting.toBuy') }}</h3>
        <table data-testid="widths-to-buy">
          <thead>
            <tr class="muted small">
              <th colspan="2">{{ t('results.slitting.width') }}</th>
              <th>{{ t('results.utilization') }}</th>
              <th>{{ t('results.slitting.saving') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="({ width, utilization, saving }, i) in advice.best" :key="width">
              <td>
                <span class="rank">{{ i + 1 }}</span>
              </td>
              <th scope="row">{{ format('length', width) }}</th>
              <td>{{ percent(utilization) }}</td>
              <td :class="{ good: saving && saving > 0 }">{{ saving && saving > 0 ? percent(saving, 1) : '–' }}</td>
            </tr>
          </tbody>
        </table>
        <template v-if="advice.stock">
          <h3>{{ t('results.slitting.bestInStock') }}</h3>
          <p class="message">
            {{ advice.stock.coil }} · {{ format('length', advice.stock.width) }} ·
            {{ percent(advice.stock.utilization) }}
          </p>
          <p class="muted small">{{ t('results.slitting.note') }}</p>
        </template>
      </aside>
    </div>
  </div>
</template>

<style scoped>
.slitting {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--panel);
}
.range {
  display: flex;
  align-items: flex-end;
  gap: 10px;
  padding: 10px 16px 12px;
  border-bottom: 1px solid var(--line);
}
.length {
  flex: none;
  width: 116px;
}
.progress {
  width: 180px;
  margin-bottom: 12px;
}
.problem {
  margin-bottom: 4px;
}
.advice {
  display: flex;
  flex: 1;
  min-height: 0;
  padding: 12px 0 6px 4px;
}
aside {
  flex: none;
  width: 280px;
  padding: 0 16px 0 8px;
  overflow-y: auto;
}
table {
  width: 100%;
  margin: 4px 0 18px;
  border-collapse: collapse;
}
th,
td {
  padding: 6px 0;
  border-bottom: 1px solid var(--line);
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
th:first-child,
td:first-child,
tbody th {
  text-align: left;
}
tbody th {
  font-weight: 600;
}
td:first-child {
  width: 24px;
}
.rank {
  display: block;
  width: 16px;
  border-radius: 50%;
  background: var(--good);
  color: var(--panel);
  font-size: 11px;
  font-weight: 600;
  line-height: 16px;
  text-align: center;
}
p {
  margin-top: 6px;
}
</style>
