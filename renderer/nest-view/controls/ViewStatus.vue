<!-- Beside the legend: the run in a few words, or over it, what the tool does next or what it found. -->
<script setup lang="ts">
import { computed } from 'vue';
import { distance } from '../../../app/geometry/segment';
import { format, formatNumber } from '../../foundation/units';
import { t } from '../../foundation/i18n';
import type { Viewer } from '../state/use-viewer';

const { viewer } = defineProps<{ viewer: Viewer }>();
const { tool, scene, layout, adjusting } = viewer;

const about = computed(() => {
  const { run } = layout.value;
  return `${run.coil} · ${t('nest-view.partsInCycle', { parts: formatNumber(run.placements.length), n: run.placements.length })}`;
});

const hint = computed((): string | undefined => {
  const { measure, adjustment } = scene.value;
  if (tool.value === 'measure') {
    if (measure.length < 2) return t('nest-view.hint.measure');
    const [along, across] = [0, 1].map((axis) => format('length', Math.abs(measure[1][axis] - measure[0][axis])));
    return t('nest-view.hint.measured', { length: format('length', distance(measure[0], measure[1])), along, across });
  }
  if (tool.value !== 'adjust') return undefined;
  if (!adjustment || adjustment.requested) return t(`nest-view.hint.${adjustment ? 'held' : 'select'}`);
  return t(`nest-view.hint.${adjustment.pickable ? adjusting.target.value : 'partOnly'}`);
});
</script>

<template>
  <div class="status small">
    <p class="muted clip" :title="about">{{ about }}</p>
    <p v-if="hint" class="hint" role="status" data-testid="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.status {
  position: relative;
  flex: none;
  max-width: 35%;
  margin: 7px 12px 0 0;
  line-height: 20px;
}
/* It takes no room, so that the canvas keeps its size during a drag. */
.hint {
  position: absolute;
  top: 0;
  right: 0;
  min-width: 100%;
  padding: 0 8px;
  border-radius: 4px;
  background: var(--accent-soft);
  color: var(--accent);
  white-space: nowrap;
}
</style>
