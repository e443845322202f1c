<script setup lang="ts">
import { FileOutput, FolderOpen, PackageCheck, PanelLeft, Play, Save, Square } from 'lucide-vue-next';
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import ActionButton from '../common/ActionButton.vue';
import IconButton from '../common/IconButton.vue';
import TextField from '../common/TextField.vue';
import UndoButtons from '../common/UndoButtons.vue';
import { say, t } from '../foundation/i18n';
import { useJob } from '../stores/job';
import { useJobFiles } from '../stores/job-files';
import { useProduction } from '../stores/production';
import { useSearch } from '../stores/search';

const SEARCH_SECONDS = [1, 3, 10, 30, 60, 300, 900];

const inputsShown = defineModel<boolean>('inputsShown');
const [job, files, search, production] = [useJob(), useJobFiles(), useSearch(), useProduction()];

const times = computed(() =>
  [...new Set([...SEARCH_SECONDS, job.data.workbench.time])]
    .sort((a, b) => a - b)
    .map((value) => ({
      value,
      label: value % 60 ? t('job.seconds', { n: value }) : t('job.minutes', { n: value / 60 }),
    })),
);
const hasCurrentPlan = computed(() => !!job.outcome && !job.stale && !search.running);
</script>

<template>
  <header class="page-bar">
    <IconButton
      :icon="PanelLeft"
      :label="t('job.inputs')"
      :aria-pressed="inputsShown"
      @click="inputsShown = !inputsShown"
    />
    <TextField
      class="name"
      :label="t('job.name')"
      :value="job.data.name"
      :placeholder="job.title"
      @change="job.change({ name: $event })"
    />
    <IconButton :icon="FolderOpen" :label="t('job.open')" @click="files.choose()" />
    <IconButton :icon="Save" :label="t('job.save')" @click="files.save()" />
    <UndoButtons :of="job" />
    <span class="grow clip muted small" data-testid="save-state">{{ job.dirty ? t('job.unsaved') : job.path }}</span>
    <NSelect
      class="time"
      role="combobox"
      :aria-label="t('job.time')"
      :title="t('job.time')"
      :value="job.data.workbench.time"
      :options="times"
      :disabled="!!search.running"
      @update:value="job.change({}, { time: $event })"
    />
    <ActionButton
      class="go"
      :icon="search.running ? Square : Play"
      :type="hasCurrentPlan || search.running ? 'default' : 'primary'"
      :data-testid="search.running ? 'stop' : 'nest'"
      :disabled="search.running?.stopping"
      @click="search.running ? search.stop() : search.nest()"
      >{{ t(search.running ? 'job.stop' : 'job.nest') }}</ActionButton
    >
    <span class="rule" />
    <span class="row" :title="production.blockedBy && say(production.blockedBy)">
      <ActionButton
        :icon="PackageCheck"
        :disabled="!!production.blockedBy || !!production.booking"
        @click="production.release()"
        >{{ t('job.release') }}</ActionButton
      >
      <ActionButton
        :icon="FileOutput"
        :type="hasCurrentPlan ? 'primary' : 'default'"
        data-testid="export"
        :disabled="!!production.blockedBy"
        @click="production.beginExport()"
        >{{ t('job.export') }}</ActionButton
      >
    </span>
    <div
      v-if="search.running"
      class="progress"
      role="progressbar"
      :aria-label="t('job.nest')"
      :aria-valuenow="Math.round(search.fraction * 100)"
      :style="{ transform: `scaleX(${search.fraction})` }"
    />
  </header>
</template>

<style scoped>
header {
  position: relative;
  padding-left: 10px;
}
.name {
  width: 220px;
}
.name :deep(.n-input__placeholder) {
  color: var(--muted);
}
.name :deep(.n-input) {
  font-weight: 600;
}
.time {
  flex: none;
  width: 136px;
}
.go {
  width: 96px;
}
.rule {
  height: 24px;
  margin: 0 4px;
  border-left: 1px solid var(--line);
}
.progress {
  position: absolute;
  z-index: 3;
  inset: auto 0 -2px;
  height: 3px;
  background: var(--accent);
  transform-origin: left;
}
</style>
