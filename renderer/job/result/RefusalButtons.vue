<!-- What mends a refused job in one step. Each button changes the job, which can be undone, and nests it. -->
<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Message } from '../../../app/messages/message';
import type { Job } from '../../../app/model/job';
import { coilsForEachSheet, isBareWidth } from '../../../app/model/width-coils';
import { smallPartsIn } from '../../../app/nesting/problem/small-parts';
import { t } from '../../foundation/i18n';
import { useJob } from '../../stores/job';
import { useSearch } from '../../stores/search';

const props = defineProps<{ reason: Message; size?: 'small' }>();
const [job, search] = [useJob(), useSearch()];

const remedies = computed((): { label: string; patch: Partial<Job> }[] => {
  const { parts, coils, line } = job.data;
  const small = smallPartsIn(props.reason);
  if (small) {
    const { ids, cup } = small;
    const dropping = parts.map((part) => (ids.includes(part.id) ? { ...part, drop: true } : part));
    return [
      { label: t('nesting.button.drop', { n: ids.length }), patch: { parts: dropping } },
      { label: t('nesting.button.cup', { cup }), patch: { line: { ...line, cup } } },
    ];
  }
  const more = props.reason.code === 'nesting.tooFewCoils' ? coilsForEachSheet(coils, parts, isBareWidth) : coils;
  return more.length > coils.length ? [{ label: t('nesting.button.coils'), patch: { coils: more } }] : [];
});

function nestWith(patch: Partial<Job>): Promise<void> {
  job.change(patch);
  return search.nest();
}
</script>

<template>
  <NButton v-for="{ label, patch } in remedies" :key="label" :size @click="nestWith(patch)">{{ label }}</NButton>
</template>
