<!-- The line from above, with its flow and the machine's axes. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Line } from '../../app/model/line';
import { t } from '../foundation/i18n';

const { line } = defineProps<{ line: Line }>();

/** The side on which the strip enters: 1 for the right, -1 for the left. */
const entry = computed(() => (line.flow === 'right-to-left' ? 1 : -1));

const axes = computed(() => {
  const [right, back] = [line.origin.endsWith('right'), line.origin.startsWith('back')];
  const inward = line.axes === 'inward';
  return { x: right ? 85 : -85, y: back ? -26 : 26, along: inward && right ? -1 : 1, up: inward && back ? 1 : -1 };
});
</script>

<template>
  <svg viewBox="-230 -66 460 136" aria-hidden="true">
    <g :transform="`scale(${entry} 1)`">
      <rect class="strip" x="-205" y="-26" width="410" height="52" />
      <rect class="station" x="196" y="-30" width="26" height="60" rx="4" />
      <rect v-for="x in [140, 150, 160]" :key="x" class="station" :x y="-32" width="7" height="64" rx="2" />
      <rect class="window" x="-85" y="-26" width="170" height="52" />
      <rect class="station" x="-214" y="-32" width="78" height="64" rx="4" />
      <template v-for="x in [-194, -175, -156]" :key="x">
        <circle v-for="y in [-12, 12]" :key="y" class="station" :cx="x" :cy="y" r="5" />
      </template>
      <path class="flow" d="M30 0H-30m10-6-10 6 10 6" />
    </g>
    <text :x="176 * entry" y="-42">{{ t('lines.sketch.leveller') }}</text>
    <text y="-42">{{ t('lines.sketch.cutter') }}</text>
    <text :x="-175 * entry" y="-42">{{ t('lines.sketch.stacker') }}</text>
    <text y="58">{{ t('lines.sketch.front') }}</text>
    <g class="axes" :transform="`translate(${axes.x} ${axes.y})`">
      <path d="M0 0H36m-6-3.5 6 3.5-6 3.5" :transform="`scale(${axes.along} 1)`" />
      <path d="M0 0V30m-3.5-6 3.5 6 3.5-6" :transform="`scale(1 ${axes.up})`" />
      <circle r="3.5" />
      <text :x="32 * axes.along" :y="axes.y > 0 ? 17 : -8">X</text>
      <text :x="axes.x > 0 ? 12 : -12" :y="26 * axes.up + 4">Y</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  max-height: 140px;
}
text {
  fill: var(--muted);
  font-size: 12px;
  text-anchor: middle;
}
.strip {
  fill: var(--line);
  opacity: 0.6;
}
.station {
  fill: var(--raised);
  stroke: var(--muted);
}
.window {
  fill: var(--accent-soft);
  stroke: var(--muted);
}
.flow {
  fill: none;
  stroke: var(--muted);
  stroke-width: 1.5;
}
.axes path {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}
.axes circle,
.axes text {
  fill: var(--accent);
  font-weight: 600;
}
</style>
