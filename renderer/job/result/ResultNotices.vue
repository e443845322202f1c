<!-- What the user must know about the plan in view: a failed or faulty search, stale inputs, its release. -->
<script setup lang="ts">
import { CircleAlert, Layers, PackageCheck, TriangleAlert } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { sheetsTaken } from '../../../app/plan/sheets-taken';
import { say, t } from '../../foundation/i18n';
import { formatTime } from '../../foundation/time';
import ReleaseButtons from '../../stock/ReleaseButtons.vue';
import { useJob } from '../../stores/job';
import { useJobFiles } from '../../stores/job-files';
import { useProduction } from '../../stores/production';
import { useSearch } from '../../stores/search';
import RefusalButtons from './RefusalButtons.vue';

const [job, search, production] = [useJob(), useSearch(), useProduction()];

const sheets = computed(() => job.outcome && sheetsTaken(job.outcome.job, job.outcome.plan));
</script>

<template>
  <div v-if="search.failure" class="notice row bad" role="alert">
    <CircleAlert :size="16" />
    <p class="grow message">
      {{ search.failure.died ? t('job.diedKept', { reason: search.failure.reason }) : say(search.failure.reason) }}
    </p>
    <NButton v-if="search.failure.died" size="small" @click="search.nest()">{{ t('job.nestAgain') }}</NButton>
    <RefusalButtons v-else size="small" :reason="search.failure.reason" />
  </div>
  <div v-if="job.stale && search.running?.kind !== 'nest'" class="notice row warn" role="status" data-testid="stale">
    <TriangleAlert :size="16" />
    <p class="grow">{{ t(`job.stale.${job.stale}`) }}</p>
    <NButton v-if="!search.failure" size="small" @click="search.nest()">{{ t('job.nestAgain') }}</NButton>
  </div>
  <div
    v-if="job.outcome?.result.rejections && search.running?.kind !== 'nest'"
    class="notice row warn"
    role="status"
    data-testid="rejections"
  >
    <TriangleAlert :size="16" />
    <p class="grow">{{ t('job.rejections', { n: job.outcome.result.rejections }) }}</p>
  </div>
  <div
    v-if="sheets && !job.stale && search.running?.kind !== 'nest'"
    class="notice row muted"
    role="status"
    data-testid="sheets"
  >
    <Layers :size="16" />
    <p class="grow message">{{ say(sheets) }}</p>
  </div>
  <div
    v-if="production.booking"
    class="notice row"
    :class="production.planReleased ? 'good' : 'warn'"
    role="status"
    data-testid="booking"
  >
    <PackageCheck :size="16" />
    <p class="grow">
      {{
        t(`job.${production.planReleased ? 'booked' : 'bookedEarlier'}.${production.booking.state}`, {
          time: formatTime(production.booking.time),
        })
      }}
    </p>
    <NButton
      v-if="!production.planReleased || production.booking.state === 'completed'"
      size="small"
      @click="useJobFiles().repeat()"
      >{{ t('job.repeat') }}</NButton
    >
    <ReleaseButtons :release="production.booking" />
  </div>
</template>

<style scoped>
.notice {
  flex: none;
  min-height: 40px;
  padding: 5px 16px;
  border-bottom: 1px solid var(--line);
  background: color-mix(in srgb, currentColor 11%, var(--panel));
}
p {
  max-height: 100px;
  overflow: auto;
  color: var(--text);
}
</style>
