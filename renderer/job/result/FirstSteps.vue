<!-- In place of a result: what to do next. -->
<script setup lang="ts">
import { Check, FileInput, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import { stemOf } from '../../../app/desktop/file-names';
import ActionButton from '../../common/ActionButton.vue';
import { t } from '../../foundation/i18n';
import { useImport } from '../../stores/import';
import { useJob } from '../../stores/job';
import { useJobFiles } from '../../stores/job-files';
import { useSearch } from '../../stores/search';
import { useShell } from '../../stores/shell';

const MAX_RECENT_SHOWN = 5;

const [job, files, search, shell] = [useJob(), useJobFiles(), useSearch(), useShell()];

const steps = computed(() => ({ parts: job.data.parts.length > 0, coils: job.data.coils.length > 0, nest: false }));
const next = computed(() => Object.entries(steps.value).find(([, done]) => !done)?.[0]);

async function nestSample(): Promise<void> {
  if (await files.openSample()) await search.nest();
}
</script>

<template>
  <div class="first-steps">
    <div class="sheet">
      <h1>{{ t('job.welcome') }}</h1>
      <ol>
        <li v-for="(done, step, i) in steps" :key="step" :class="{ done, next: step === next }">
          <span class="mark"
            ><Check v-if="done" :size="14" /><template v-else>{{ i + 1 }}</template></span
          >
          <div class="grow">
            <h2>{{ t(`job.step.${step}`) }}</h2>
            <p class="muted">{{ t(`job.stepHint.${step}`) }}</p>
          </div>
        </li>
      </ol>
      <div class="row">
        <template v-if="next === 'parts'">
          <ActionButton :icon="FileInput" type="primary" @click="useImport().choose('files')">{{
            t('job.chooseDrawing')
          }}</ActionButton>
          <ActionButton :icon="Play" data-testid="sample" @click="nestSample">{{ t('job.nestSample') }}</ActionButton>
        </template>
        <ActionButton v-else-if="next === 'nest'" :icon="Play" type="primary" @click="search.nest()">{{
          t('job.nestThis')
        }}</ActionButton>
      </div>
      <div v-if="next === 'parts' && shell.recent.length" class="recent">
        <h2>{{ t('job.recent') }}</h2>
        <button
          v-for="path in shell.recent.slice(0, MAX_RECENT_SHOWN)"
          :key="path"
          class="item"
          :title="path"
          @click="files.open(path)"
        >
          <span class="name clip">{{ stemOf(path) }}</span>
          <span class="grow clip muted small">{{ path }}</span>
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.first-steps {
  display: flex;
  flex: 1;
  min-height: 0;
  padding: 20px;
  overflow: auto;
}
.sheet {
  display: flex;
  flex-direction: column;
  gap: 22px;
  width: 560px;
  max-width: 100%;
  margin: auto;
  padding: 32px 36px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--panel);
}
.sheet > .row:empty {
  display: none;
}
h1 {
  font-size: 20px;
}
li {
  display: flex;
  gap: 14px;
}
li + li {
  margin-top: 16px;
}
.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  border: 1px solid var(--line);
  border-radius: 50%;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
.next .mark {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--panel);
}
.done .mark {
  border-color: var(--good);
  color: var(--good);
}
.recent {
  margin: 0 -8px -8px;
}
.recent h2 {
  margin: 0 8px 4px;
}
.name {
  max-width: 50%;
  color: var(--accent);
}
</style>
