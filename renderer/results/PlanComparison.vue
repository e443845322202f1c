<!-- The plans that a search found and what each coil would reach, side by side. -->
<script setup lang="ts">
import { computed } from 'vue';
import { entriesOf } from '../../app/common/lists';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import type { NestResult } from '../../app/model/result';
import { ResolvedRun } from '../../app/plan/resolved-run';
import { t } from '../foundation/i18n';
import ComparisonRow from './ComparisonRow.vue';
import { comparisonRows } from './rows';
import { percent } from './wording';

const props = defineProps<{ job: Job; result: NestResult; plan: Plan; dark: boolean; readonly?: boolean }>();
const emit = defineEmits<{ choose: [plan: Plan] }>();

/** A smaller saving would be shown as 0.0%. */
const MIN_SAVING = 0.0005;

const groups = computed(() =>
  entriesOf(comparisonRows(props.job, props.result, props.plan)).filter(([, rows]) => rows.length),
);
const widest = computed(() => {
  const runs = groups.value.flatMap(([, rows]) => rows.flatMap(({ plan }) => plan?.runs ?? []));
  return Math.max(...runs.map((run) => new ResolvedRun(props.job, run).coil.width));
});
/** Each sentence in three pieces, so that its figure can stand out wherever the language puts it. */
const savings = computed(() =>
  entriesOf(props.result.savings)
    .filter(([, saving]) => saving >= MIN_SAVING)
    .map(([name, saving]) => {
      const share = percent(saving, 1);
      const [before, after] = t(`results.savings.${name}`, { share }).split(share);
      return { name, before, share, after };
    }),
);
const priced = computed(() => props.job.coils.some(({ price }) => price !== undefined));
</script>

<template>
  <div class="comparison" data-testid="plan-comparison">
    <ul v-if="savings.length" class="savings">
      <li v-for="{ name, before, share, after } in savings" :key="name">
        <span>{{ before }}</span>
        <strong :class="name === 'mixing' ? 'good' : 'warn'">{{ share }}</strong>
        <span>{{ after }}</span>
      </li>
    </ul>
    <table>
      <tbody v-for="[name, rows] in groups" :key="name" :data-testid="`compare-${name}`">
        <tr class="heads">
          <th colspan="2" scope="col" class="group">{{ t(`results.${name}`) }}</th>
          <th scope="col" class="left">{{ t('results.utilization') }}</th>
          <th v-for="column in ['length', 'mass', 'cost', 'time', 'runs'] as const" :key="column" scope="col">
            {{ t(`results.${column}`) }}
          </th>
          <td />
        </tr>
        <ComparisonRow
          v-for="(row, i) in rows"
          :key="i"
          :job
          :row
          :best="result.plan.utilization"
          :widest
          :dark
          :readonly
          @choose="emit('choose', $event)"
        />
      </tbody>
    </table>
    <p v-if="!priced" class="muted small">{{ t('results.needsPrices') }}</p>
  </div>
</template>

<style scoped>
.comparison {
  height: 100%;
  overflow: auto;
  background: var(--panel);
}
.savings {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  padding: 14px 16px 0;
}
.savings li {
  flex: 0 1 330px;
  list-style: none;
  padding: 8px 14px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--raised);
  line-height: 1.35;
}
.savings strong {
  font-size: 20px;
  font-weight: 600;
}
table {
  width: 100%;
  border-collapse: collapse;
}
tbody {
  border-bottom: 1px solid var(--line);
}
.heads th {
  padding: 16px 10px 6px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
.heads .left {
  text-align: left;
}
.heads .group {
  padding-left: 16px;
  color: var(--text);
  font-size: 13px;
  font-weight: 600;
  text-align: left;
}
p {
  padding: 10px 16px;
}
</style>
