<script setup lang="ts">
import { CircleSlash, Hourglass } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import EmptyState from '../../common/EmptyState.vue';
import TabStrip from '../../common/TabStrip.vue';
import { say, t } from '../../foundation/i18n';
import NestView from '../../nest-view/NestView.vue';
import PlanComparison from '../../results/PlanComparison.vue';
import PlanSummary from '../../results/PlanSummary.vue';
import SlittingPanel from '../../results/SlittingPanel.vue';
import { inputsOf, useJob } from '../../stores/job';
import { useProduction } from '../../stores/production';
import { useSearch } from '../../stores/search';
import { useSettings } from '../../stores/settings';
import FirstSteps from './FirstSteps.vue';
import RefusalButtons from './RefusalButtons.vue';
import ResultNotices from './ResultNotices.vue';

const VIEW_DELAY_MILLISECONDS = 30;

const [job, search, production, settings] = [useJob(), useSearch(), useProduction(), useSettings()];
const tab = ref<'layout' | 'compare' | 'width'>('layout');

const live = computed(() => search.running?.kind === 'nest' && !search.running.abandoned);
const shown = computed(() => {
  const { job: nested, plan } = (live.value ? search.running : job.outcome) ?? {};
  return nested && plan && { job: nested, plan };
});
const readonly = computed(() => !!job.stale || production.planReleased);
const inputs = computed(() => inputsOf(job.data));
const tabs = computed(() => ({
  layout: t('job.tab.layout'),
  compare: t('job.tab.compare'),
  width: t('job.tab.width'),
}));
const status = computed(() => {
  if (search.running) return t('job.searching', { percent: Math.round(search.fraction * 100) });
  return job.outcome?.result.stopped ? t('job.stopped') : '';
});

// The view is mounted a moment after the summary: both in one frame would stall the window.
const viewMounted = ref(!!shown.value);
watch(
  () => !!shown.value,
  () => window.setTimeout(() => (viewMounted.value = !!shown.value), VIEW_DELAY_MILLISECONDS),
);

watch([live, () => job.data.workbench.id], () => (tab.value = 'layout'));
</script>

<template>
  <div
    class="result page grow"
    :data-state="search.running ? 'running' : job.outcome ? 'done' : 'none'"
    data-testid="result"
  >
    <template v-if="shown">
      <ResultNotices />
      <div class="summary"><PlanSummary v-bind="shown" :live="live" /></div>
      <TabStrip v-model="tab" :tabs="tabs" :disabled="live"
        ><span class="muted small" data-testid="search-status">{{ status }}</span></TabStrip
      >
      <div class="views" role="tabpanel">
        <div class="layer" :class="{ behind: tab !== 'layout' }">
          <NestView
            v-if="viewMounted"
            v-bind="shown"
            :dark="settings.dark"
            :live="live"
            :readonly="readonly"
            @adjust="job.choosePlan"
          />
        </div>
        <div v-if="tab === 'compare' && job.outcome" class="layer">
          <PlanComparison
            v-bind="shown"
            :result="job.outcome.result"
            :dark="settings.dark"
            :readonly="readonly"
            @choose="job.choosePlan"
          />
        </div>
        <div v-if="tab === 'width'" class="layer">
          <SlittingPanel
            :job="inputs"
            :advice="search.advice?.advice"
            :busy="!!search.running"
            :progress="search.fraction"
            @advise="search.advise"
            @stop="search.stop"
          />
        </div>
      </div>
    </template>
    <EmptyState v-else-if="live" :icon="Hourglass" :title="t('job.firstPlan')" />
    <EmptyState
      v-else-if="search.failure"
      role="alert"
      :icon="CircleSlash"
      :title="t(search.failure.died ? 'job.died' : 'job.refused')"
      :text="say(search.failure.reason)"
    >
      <NButton v-if="search.failure.died" type="primary" @click="search.nest()">{{ t('job.nestAgain') }}</NButton>
      <RefusalButtons v-else :reason="search.failure.reason" />
    </EmptyState>
    <template v-else>
      <ResultNotices />
      <FirstSteps />
    </template>
  </div>
</template>

<style scoped>
.summary {
  flex: none;
  padding: 4px 16px 0;
  background: var(--panel);
}
.views {
  position: relative;
  flex: 1;
}
</style>
