<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { indexOfLeast } from '../../app/common/lists';
import type { SlittingAdvice, WidthPoint } from '../../app/model/result';
import { format, formatNumber, scaleOf } from '../foundation/units';
import { roundStep, ticks } from '../nest-view/canvas/ticks';
import { t } from '../foundation/i18n';
import { percent } from './wording';

/** The curve must have a point. `stocked` are the widths in stock. */
const props = defineProps<{ advice: SlittingAdvice; stocked: number[] }>();

const INSET = { left: 52, right: 24, top: 30, bottom: 46 };

const frame = useTemplateRef('frame');
const size = shallowRef({ width: 600, height: 300 });
const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && (size.value = contentRect));
onMounted(() => observer.observe(frame.value!));
onBeforeUnmount(() => observer.disconnect());

const plot = computed(() => {
  const { curve, stock } = props.advice;
  const [right, bottom] = [size.value.width - INSET.right, size.value.height - INSET.bottom];
  const shares = [...curve, ...(stock ? [stock] : [])].map(({ utilization }) => 100 * utilization);
  const shareStep = roundStep(
    Math.max(0.5, Math.max(...shares) - Math.min(...shares)) / Math.max(2, (bottom - INSET.top) / 56),
  );
  const min = Math.floor(Math.min(...shares) / shareStep - 0.1) * shareStep;
  const max = Math.ceil(Math.max(...shares) / shareStep + 0.4) * shareStep;
  const margin = Math.max(1, 0.015 * (curve.at(-1)!.width - curve[0].width));
  const [from, to] = [curve[0].width - margin, curve.at(-1)!.width + margin];
  const x = (width: number): number => INSET.left + ((right - INSET.left) * (width - from)) / (to - from);
  const y = (share: number): number => bottom - ((bottom - INSET.top) * (100 * share - min)) / (max - min);
  const unit = scaleOf('length').size;
  const line = curve.map(({ width, utilization }) => `${x(width)},${y(utilization)}`).join(' ');
  return {
    ...{ x, y, right, bottom, line },
    area: `${x(curve[0].width)},${bottom} ${line} ${x(curve.at(-1)!.width)},${bottom}`,
    shares: ticks(Math.max(0, min), Math.min(100, max), shareStep),
    widths: ticks(from / unit, to / unit, roundStep((((to - from) / unit) * 70) / (right - INSET.left))).map(
      (value) => ({ label: formatNumber(value, 2), at: x(value * unit) }),
    ),
    stocked: props.stocked.filter((width) => width >= from && width <= to).map(x),
  };
});

const pointed = ref<number>();
const reading = computed((): WidthPoint | undefined => props.advice.curve[pointed.value ?? -1]);
const readingText = computed(
  () => reading.value && `${format('length', reading.value.width)} · ${percent(reading.value.utilization)}`,
);

function point({ clientX }: PointerEvent): void {
  const at = clientX - frame.value!.getBoundingClientRect().left;
  const away = props.advice.curve.map(({ width }) => Math.abs(plot.value.x(width) - at));
  pointed.value = indexOfLeast(away);
}

function step(by: number): void {
  pointed.value = Math.min(props.advice.curve.length - 1, Math.max(0, (pointed.value ?? -by) + by));
}
</script>

<template>
  <div
    ref="frame"
    class="chart"
    tabindex="0"
    role="group"
    data-testid="width-chart"
    :aria-label="t('results.slitting.chart')"
    @pointermove="point"
    @pointerleave="pointed = undefined"
    @blur="pointed = undefined"
    @keydown.left.prevent="step(-1)"
    @keydown.right.prevent="step(1)"
  >
    <svg :width="size.width" :height="size.height" aria-hidden="true">
      <text x="12" y="16">{{ t('results.utilization') }}</text>
      <g v-for="share in plot.shares" :key="share" :transform="`translate(0 ${plot.y(share / 100)})`">
        <line class="grid" :x1="INSET.left" :x2="plot.right" />
        <text :x="INSET.left - 8" y="4" text-anchor="end">{{ share }}%</text>
      </g>
      <g v-for="{ label, at } in plot.widths" :key="label" :transform="`translate(${at} ${plot.bottom})`">
        <line class="axis" y2="4" />
        <text y="18" text-anchor="middle">{{ label }}</text>
      </g>
      <text :x="plot.right" :y="plot.bottom + 36" text-anchor="end">
        {{ t('results.slitting.width') }} ({{ scaleOf('length').symbol }})
      </text>
      <polygon class="area" :points="plot.area" />
      <line class="axis" :x1="INSET.left" :x2="plot.right" :y1="plot.bottom" :y2="plot.bottom" />
      <path v-for="at in plot.stocked" :key="at" class="stocked" :d="`M${at} ${plot.bottom - 9}l5 9h-10z`" />
      <g :transform="`translate(${INSET.left} ${plot.bottom + 36})`">
        <path class="stocked" d="M5 -9l5 9h-10z" />
        <text x="15">{{ t('results.slitting.inStock') }}</text>
        <template v-if="advice.stock">
          <line class="level" x1="100" x2="122" y1="-4" y2="-4" />
          <text x="128">{{ t('results.slitting.bestInStock') }}</text>
        </template>
      </g>
      <line
        v-if="advice.stock"
        class="level"
        :x1="INSET.left"
        :x2="plot.right"
        :y1="plot.y(advice.stock.utilization)"
        :y2="plot.y(advice.stock.utilization)"
      />
      <polyline class="curve" :points="plot.line" />
      <g
        v-for="({ width, utilization }, i) in advice.best"
        :key="width"
        class="best"
        :transform="`translate(${plot.x(width)} ${plot.y(utilization)})`"
      >
        <circle r="3" />
        <circle cy="-15" r="8" />
        <text y="-11" text-anchor="middle">{{ i + 1 }}</text>
      </g>
      <g v-if="reading" :transform="`translate(${plot.x(reading.width)} 0)`">
        <line class="axis" :y1="INSET.top" :y2="plot.bottom" />
        <circle class="pointed" :cy="plot.y(reading.utilization)" r="4" />
      </g>
    </svg>
    <output class="small" :style="{ right: `${INSET.right}px` }">{{ readingText }}</output>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  overflow: hidden;
  outline-offset: -2px;
}
svg {
  position: absolute;
}
text {
  fill: var(--muted);
  font-size: 11px;
}
line {
  shape-rendering: crispEdges;
}
.grid {
  stroke: var(--line);
}
.axis {
  stroke: var(--muted);
}
.level {
  stroke: var(--text);
  stroke-dasharray: 5 4;
}
.stocked {
  fill: var(--text);
}
.area {
  fill: var(--accent);
  opacity: 0.08;
}
.curve {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.75;
  stroke-linejoin: round;
}
.best circle {
  fill: var(--good);
}
.best text {
  fill: var(--panel);
  font-weight: 600;
}
.pointed {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 2;
}
output {
  position: absolute;
  top: 2px;
  font-weight: 600;
}
</style>
