<script setup lang="ts">
import { SlidersHorizontal } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { same } from '../../../app/common/same';
import type { Spacing } from '../../../app/model/job';
import { lineName } from '../../../app/model/line-name';
import IconButton from '../../common/IconButton.vue';
import NumberField from '../../common/NumberField.vue';
import SelectField from '../../common/SelectField.vue';
import { say, t } from '../../foundation/i18n';
import { useJob } from '../../stores/job';
import { useLines } from '../../stores/lines';
import { useSettings } from '../../stores/settings';
import InputSection from './InputSection.vue';
import JobLineDialog from './JobLineDialog.vue';

const [job, lines, settings] = [useJob(), useLines(), useSettings()];
const editing = ref(false);

const options = computed(() => lines.all.map((line) => ({ value: line.name, label: say(lineName(line)) })));
const profile = computed(() => lines.all.find(({ name }) => name === job.data.line.name));

async function applyProfile(name: string): Promise<void> {
  job.change({ line: lines.all.find((line) => line.name === name) ?? job.data.line });
  await settings.change({ line: name });
}

async function setSpacing(patch: Partial<Spacing>): Promise<void> {
  const spacing = { ...job.data.spacing, ...patch };
  job.change({ spacing });
  await settings.change({ spacing });
}
</script>

<template>
  <InputSection :title="t('job.lineAndSpacing')">
    <div class="line row">
      <SelectField
        class="grow"
        :label="t('job.profile')"
        :options="options"
        :value="job.data.line.name"
        :unlisted-label="say(lineName(job.data.line))"
        @change="applyProfile"
      />
      <IconButton :icon="SlidersHorizontal" :label="t('job.editLine')" @click="editing = true" />
    </div>
    <p v-if="profile && !same(profile, job.data.line)" class="row small">
      <span class="grow warn">{{ t('job.lineDiffers') }}</span>
      <NButton text type="primary" size="tiny" @click="applyProfile(profile.name)">{{ t('job.useProfile') }}</NButton>
    </p>
    <div class="triples">
      <NumberField
        v-for="key in ['gap', 'edge', 'lead'] as const"
        :key="key"
        captioned
        allow-zero
        :measure="key === 'lead' ? 'lead' : 'clearance'"
        :label="t(`job.spacing.${key}`)"
        :title="t(`job.spacingHint.${key}`)"
        :model-value="job.data.spacing[key]"
        @update:model-value="setSpacing({ [key]: $event })"
      />
    </div>
  </InputSection>
  <JobLineDialog v-if="editing" @close="editing = false" />
</template>

<style scoped>
.line {
  gap: 2px;
}
</style>
