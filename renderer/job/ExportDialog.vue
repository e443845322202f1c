<script setup lang="ts">
import { NButton, NCheckbox, NCheckboxGroup } from 'naive-ui';
import { computed, reactive, ref, shallowRef } from 'vue';
import { FILE_KINDS, type ExportFileKind, type ExportOptions } from '../../app/export/options';
import { parsePost, postName } from '../../app/export/posts';
import { msg } from '../../app/messages/message';
import ChoiceField from '../common/ChoiceField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NumberField from '../common/NumberField.vue';
import SelectField from '../common/SelectField.vue';
import { call } from '../foundation/bridge';
import { say, t } from '../foundation/i18n';
import { confirm } from '../foundation/notices';
import { useJob } from '../stores/job';
import { useLines } from '../stores/lines';
import { useSettings } from '../stores/settings';

const KINDS = ['program', 'drawing', 'stacker', 'report', 'picture'] satisfies ExportFileKind[];

const emit = defineEmits<{ close: [] }>();
const [job, lines, settings] = [useJob(), useLines(), useSettings()];
const { job: nested, plan } = job.outcome!;

const only = ref<ExportFileKind[]>([...FILE_KINDS]);
const post = ref(nested.line.post);
const choices = reactive({ units: nested.line.programUnits, dxfVersion: 'r2007' as 'r2007' | 'r12', dxfCycles: 1 });
const restart = reactive<{ run: number; cycle?: number }>({ run: 1 });
const busy = ref(false);
const done = shallowRef<{ folder: string; written: string[] }>();

const posts = computed(() => lines.posts.map((one) => ({ value: one.id, label: say(postName(one)) })));
const runs = plan.runs.map(({ coil }, i) => ({ value: i + 1, label: t('job.exporting.run', { n: i + 1, coil }) }));
const wantsProgram = computed(() => only.value.includes('program'));

function options(): ExportOptions {
  const chosen = lines.posts.find(({ id }) => id === post.value);
  return {
    ...choices,
    only: [...only.value],
    post: chosen && parsePost(chosen),
    restart: wantsProgram.value && restart.cycle ? { run: restart.run, cycle: restart.cycle } : undefined,
    language: settings.language === 'en' ? 'en' : 'zh',
  };
}

async function write(folder: string, overwrite: boolean): Promise<void> {
  const named = { ...nested, name: job.title };
  const result = await call('exportPlan', { job: named, plan, options: options(), folder, overwrite });
  if ('written' in result) done.value = { folder, written: result.written };
  else {
    const question = {
      title: msg('job.exporting.replaceTitle'),
      text: msg('job.exporting.replaceText', { folder }),
      details: result.existing,
      danger: true,
    };
    if (await confirm(question, msg('job.exporting.replace'))) await write(folder, true);
  }
}

async function begin(): Promise<void> {
  const folder = await call('chooseFolder');
  if (!folder) return;
  busy.value = true;
  await write(folder, false).finally(() => (busy.value = false));
}
</script>

<template>
  <ModalDialog
    v-if="done"
    :title="t('job.exporting.done', { n: done.written.length })"
    :width="560"
    @close="emit('close')"
  >
    <div class="stack">
      <p class="message">{{ done.folder }}</p>
      <ul class="written muted small">
        <li v-for="name in done.written" :key="name" class="clip">{{ name }}</li>
      </ul>
    </div>
    <template #actions>
      <NButton @click="call('showFolder', done.folder)">{{ t('job.exporting.show') }}</NButton>
      <NButton type="primary" data-autofocus @click="emit('close')">{{ t('common.close') }}</NButton>
    </template>
  </ModalDialog>
  <ModalDialog v-else :title="t('job.exporting.title')" :width="700" @close="busy || emit('close')">
    <div class="columns">
      <NCheckboxGroup v-model:value="only" class="stack">
        <NCheckbox v-for="kind in KINDS" :key="kind" :value="kind">
          {{ t(`job.exporting.kind.${kind}`) }}
          <p class="muted small">{{ t(`job.exporting.kindHint.${kind}`) }}</p>
        </NCheckbox>
      </NCheckboxGroup>
      <div class="pairs">
        <ChoiceField
          class="wide"
          :label="t('common.units')"
          :choices="{ mm: t('common.mm'), inch: t('common.inch') }"
          :value="choices.units"
          @change="choices.units = $event"
        />
        <template v-if="wantsProgram">
          <SelectField
            class="wide"
            captioned
            :label="t('job.exporting.post')"
            :options="posts"
            :value="post"
            @change="post = $event"
          />
          <NumberField
            v-model="restart.cycle"
            captioned
            optional
            :max="plan.runs[restart.run - 1].cycles"
            :label="t('job.exporting.restart')"
            :placeholder="t('job.exporting.noRestart')"
          />
          <SelectField
            v-if="runs.length > 1"
            captioned
            :label="t('job.exporting.ofRun')"
            :options="runs"
            :value="restart.run"
            @change="restart.run = $event"
          />
          <span v-else />
        </template>
        <template v-if="only.includes('drawing')">
          <ChoiceField
            :label="t('job.exporting.dxfVersion')"
            :choices="{ r2007: '2007', r12: 'R12' }"
            :value="choices.dxfVersion"
            @change="choices.dxfVersion = $event"
          />
          <NumberField v-model="choices.dxfCycles" captioned :label="t('job.exporting.dxfCycles')" />
        </template>
      </div>
    </div>
    <template #actions>
      <span class="grow muted small">{{ t('job.exporting.always') }}</span>
      <NButton :disabled="busy" @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" data-autofocus :loading="busy" @click="busy || begin()">{{
        t('job.exporting.begin')
      }}</NButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 24px;
  align-items: start;
}
.written {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 2px 12px;
  max-height: 200px;
  overflow: auto;
}
</style>
