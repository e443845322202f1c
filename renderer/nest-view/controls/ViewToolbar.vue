<script setup lang="ts">
import { MousePointer2, Move, Play, Ruler, Scan, UnfoldVertical, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { NRadioButton, NRadioGroup, NSelect } from 'naive-ui';
import { computed } from 'vue';
import type { Plan } from '../../../app/model/plan';
import { t } from '../../foundation/i18n';
import KeyHelp from './KeyHelp.vue';
import { ZOOM_STEP } from '../input/keys';
import LayerMenu from './LayerMenu.vue';
import type { Tool } from '../scene';
import ToolButton from './ToolButton.vue';
import type { Viewer } from '../state/use-viewer';

const { viewer, plan } = defineProps<{ viewer: Viewer; plan: Plan; dark: boolean }>();
const emit = defineEmits<{ used: [] }>();
const { runIndex, tool, editable, layers, viewpoint, playback, operations } = viewer;

const MAX_TABS = 8;
const TOOLS = [
  { name: 'inspect', icon: MousePointer2, keys: 'V' },
  { name: 'measure', icon: Ruler, keys: 'M' },
  { name: 'adjust', icon: Move, keys: 'A' },
] as const;

const runs = computed(() =>
  plan.runs.map(({ placements }, value) => {
    const parts = [...new Set(placements.map(({ part }) => part))];
    return { value, label: t('nest-view.runWithParts', { n: value + 1, parts }) };
  }),
);

function choose(name: Tool): void {
  viewer.choose(name);
  emit('used');
}

function play(): void {
  if (playback.open.value) playback.close();
  else viewer.play();
  emit('used');
}
</script>

<template>
  <div class="toolbar" :class="{ crowded: runs.length > 1 }">
    <NSelect
      v-if="runs.length > MAX_TABS"
      v-model:value="runIndex"
      class="run-list"
      size="small"
      :options="runs"
      :aria-label="t('nest-view.run')"
    />
    <template v-else-if="runs.length > 1">
      <span class="muted caption">{{ t('nest-view.run') }}</span>
      <NRadioGroup v-model:value="runIndex" name="run" size="small" role="radiogroup" :aria-label="t('nest-view.run')">
        <NRadioButton v-for="{ value, label } in runs" :key="value" :value :title="label">{{ value + 1 }}</NRadioButton>
      </NRadioGroup>
    </template>
    <span v-if="runs.length > 1" class="divider apart" />

    <ToolButton
      v-for="{ name, icon, keys } in TOOLS"
      :key="name"
      :icon
      :keys
      :label="t(`nest-view.tools.${name}`)"
      text
      :pressed="tool === name && !playback.open.value"
      :disabled="name === 'adjust' && !editable"
      @click="choose(name)"
    />
    <ToolButton
      :icon="Play"
      :keys="t('nest-view.keys.space')"
      :label="t('nest-view.tools.playback')"
      text
      :pressed="playback.open.value"
      :disabled="!operations"
      @click="play"
    />
    <span class="grow" />
    <LayerMenu v-model="layers" :dark />
    <span class="divider" />
    <ToolButton :icon="ZoomOut" keys="−" :label="t('nest-view.zoomOut')" @click="viewpoint.zoom(1 / ZOOM_STEP)" />
    <ToolButton :icon="ZoomIn" keys="+" :label="t('nest-view.zoomIn')" @click="viewpoint.zoom(ZOOM_STEP)" />
    <ToolButton :icon="Scan" keys="F" :label="t('nest-view.fitCycle')" @click="viewpoint.fit('cycle')" />
    <ToolButton :icon="UnfoldVertical" keys="W" :label="t('nest-view.fitWidth')" @click="viewpoint.fit('width')" />
    <KeyHelp />
  </div>
</template>

<style scoped>
.toolbar {
  position: relative;
  display: flex;
  align-items: center;
  gap: 2px;
  flex-wrap: wrap;
  padding: 5px 8px;
}
.caption {
  flex: none;
  margin: 0 6px 0 8px;
}
.run-list {
  flex: none;
  width: 240px;
}
.toolbar > .divider.apart {
  margin-inline: 10px 6px;
}
@container nest-view (max-width: 900px) {
  .crowded :deep(.label) {
    display: none;
  }
}
</style>
