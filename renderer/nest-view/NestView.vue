<!-- A plan on its coil: to look at, measure, play back and adjust. The job and the plan must be plain objects. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { Plan } from '../../app/model/plan';
import AdjustBar from './controls/AdjustBar.vue';
import NestCanvas from './NestCanvas.vue';
import PartLegend from './controls/PartLegend.vue';
import PlaybackBar from './controls/PlaybackBar.vue';
import RunOverview from './controls/RunOverview.vue';
import { useViewer, type ViewerProps } from './state/use-viewer';
import ViewNotices from './controls/ViewNotices.vue';
import ViewStatus from './controls/ViewStatus.vue';
import ViewToolbar from './controls/ViewToolbar.vue';

const props = defineProps<ViewerProps>();
const emit = defineEmits<{ adjust: [plan: Plan] }>();

const viewer = useViewer(props, (plan) => emit('adjust', plan));
const { tool, playback, verification } = viewer;
const canvas = useTemplateRef('canvas');

/** After a click on a button, the keys still work on the drawing. A button that opens something keeps the focus. */
function refocus({ detail, target }: MouseEvent): void {
  if (detail > 0 && (target as Element).closest('button:not([aria-expanded])')) canvas.value?.focus();
}
</script>

<template>
  <div class="nest-view" data-testid="nest-view" :aria-busy="!verification.settled.value" @click="refocus">
    <ViewToolbar class="head" :viewer :plan :dark @used="canvas?.focus()" />
    <NestCanvas ref="canvas" class="canvas" :viewer>
      <ViewNotices :viewer :plan />
    </NestCanvas>
    <PlaybackBar v-if="playback.open.value" class="foot" :playback />
    <AdjustBar v-else-if="tool === 'adjust'" class="foot" :viewer />
    <div class="foot">
      <div class="key">
        <PartLegend class="grow" :viewer :dark />
        <ViewStatus :viewer />
      </div>
      <RunOverview :viewer :dark />
    </div>
  </div>
</template>

<style scoped>
.nest-view {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
  background: var(--panel);
  container: nest-view / inline-size;
}
.head {
  z-index: 3;
  border-bottom: 1px solid var(--line);
}
.canvas {
  flex: 1;
  min-height: 120px;
}
.key {
  display: flex;
}
.foot {
  border-top: 1px solid var(--line);
}
.nest-view :deep(.divider) {
  flex: none;
  width: 1px;
  height: 18px;
  margin: 0 4px;
  background: var(--line);
}
</style>
