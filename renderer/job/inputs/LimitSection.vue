<script setup lang="ts">
import { computed } from 'vue';
import type { Limits } from '../../../app/model/job';
import NumberField from '../../common/NumberField.vue';
import { t } from '../../foundation/i18n';
import { scaleOf } from '../../foundation/units';
import { useJob } from '../../stores/job';
import InputSection from './InputSection.vue';

const COUNTS = ['maxRuns', 'maxPartTypes', 'maxPallets', 'maxSurplus'] as const;

const job = useJob();
const limitCount = computed(() => Object.values(job.data.limits).filter((limit) => limit !== undefined).length);
const priced = computed(() => job.data.coils.length > 0 && job.data.coils.every(({ price }) => price !== undefined));

function setLimits(patch: Limits): void {
  job.change({ limits: { ...job.data.limits, ...patch } });
}
</script>

<template>
  <InputSection
    folded
    :title="t('job.limits')"
    :summary="limitCount ? t('job.limitsSet', { n: limitCount }) : t('job.noLimitsSet')"
  >
    <div class="pairs">
      <NumberField
        v-for="key in COUNTS"
        :key="key"
        captioned
        optional
        :allow-zero="key === 'maxSurplus'"
        :label="t(`job.limit.${key}`)"
        :placeholder="t('common.noLimit')"
        :model-value="job.data.limits[key]"
        @update:model-value="setLimits({ [key]: $event })"
      />
      <NumberField
        captioned
        optional
        allow-zero
        :measure="priced ? 'money' : 'squareMetres'"
        :label="t('job.limit.changeover')"
        :title="t('job.changeoverHint', { unit: scaleOf('coilArea').symbol })"
        :placeholder="t('job.automatic')"
        :model-value="job.data.limits.changeover"
        @update:model-value="setLimits({ changeover: $event })"
      />
      <NumberField
        captioned
        optional
        allow-zero
        :label="t('job.seed')"
        :title="t('job.seedHint')"
        :placeholder="t('job.automatic')"
        :model-value="job.data.workbench.seed"
        @update:model-value="job.change({}, { seed: $event })"
      />
    </div>
  </InputSection>
</template>
