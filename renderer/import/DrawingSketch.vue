<!-- The drawing as it was read, with its faults and repairs marked. -->
<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Preview } from '../../app/desktop/preview';
import { sketchPoint } from '../../app/desktop/sketch';
import { boxSize } from '../../app/geometry/box-measure';
import type { Point } from '../../app/geometry/types';
import IconButton from '../common/IconButton.vue';
import { formatSize } from '../foundation/units';
import { t } from '../foundation/i18n';

/** Zoom 1 shows the whole drawing. Going to a marked place zooms in at least to `place`. */
const ZOOM = { min: 0.2, max: 5000, place: 12, buttonStep: 2 };
/** Pixels of wheel travel that zoom by a factor of e. */
const WHEEL_TRAVEL = 400;
/** At zoom 1 the view is this many times the drawing's size. */
const FIT_MARGIN = 1.25;
/** Millimetres, so that a single straight line still has a view. */
const MIN_SIDE = 0.01;

const props = defineProps<{ preview: Preview }>();
const svg = useTemplateRef('svg');

const size = computed(() => boxSize(props.preview.box));
const centre = ref<Point>([0, 0]);
const zoom = ref(1);

const viewBox = computed(() => {
  const [width, height] = size.value.map((side) => (Math.max(side, MIN_SIDE) * FIT_MARGIN) / zoom.value);
  return `${centre.value[0] - width / 2} ${centre.value[1] - height / 2} ${width} ${height}`;
});

/** Lines of no length, whose round ends keep their size at any zoom. */
function spots(points: Point[]): string {
  return points.map((point) => `M${sketchPoint(point, props.preview.box).join(' ')}h0`).join('');
}

const marks = computed(() => {
  const { repairs, warnings, fault } = props.preview;
  return {
    warn: spots([
      ...repairs.map(({ at }) => at),
      ...warnings.flatMap(({ at, code }) => (code === 'repairs' ? [] : at)),
    ]),
    bad: spots(fault?.at ?? []),
  };
});

function fit(): void {
  [centre.value, zoom.value] = [[size.value[0] / 2, size.value[1] / 2], 1];
}

function zoomBy(factor: number, [x, y] = centre.value): void {
  const next = Math.min(ZOOM.max, Math.max(ZOOM.min, zoom.value * factor));
  const shrink = zoom.value / next;
  [centre.value, zoom.value] = [[x + (centre.value[0] - x) * shrink, y + (centre.value[1] - y) * shrink], next];
}

function onWheel({ clientX, clientY, deltaY }: WheelEvent): void {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.value?.getScreenCTM()?.inverse());
  zoomBy(Math.exp(-deltaY / WHEEL_TRAVEL), [x, y]);
}

function onMove({ buttons, movementX, movementY }: PointerEvent): void {
  const scale = svg.value?.getScreenCTM()?.a ?? 1;
  if (buttons) centre.value = [centre.value[0] - movementX / scale, centre.value[1] - movementY / scale];
}

function goTo(point: Point): void {
  [centre.value, zoom.value] = [sketchPoint(point, props.preview.box), Math.max(zoom.value, ZOOM.place)];
}

watch(() => size.value.join(), fit, { immediate: true });
defineExpose({ goTo });
</script>

<template>
  <div class="drawing">
    <svg
      ref="svg"
      :viewBox="viewBox"
      role="img"
      :aria-label="preview.name"
      @wheel.prevent="onWheel"
      @pointermove="onMove"
      @dblclick="fit"
    >
      <path
        v-for="role in ['ignore', 'parts', 'cut', 'mark'] as const"
        :key="role"
        :class="role"
        :d="preview.sketch[role]"
      />
      <g v-for="(d, kind) in marks" :key="kind" :class="kind" :data-testid="d ? `marked-${kind}` : undefined">
        <path class="halo" :d="d" />
        <path class="spot" :d="d" />
      </g>
    </svg>
    <span v-if="size[0] || size[1]" class="size">{{ formatSize(...size) }}</span>
    <span class="tools">
      <IconButton :icon="ZoomIn" :label="t('import.zoomIn')" @click="zoomBy(ZOOM.buttonStep)" />
      <IconButton :icon="ZoomOut" :label="t('import.zoomOut')" @click="zoomBy(1 / ZOOM.buttonStep)" />
      <IconButton :icon="Maximize" :label="t('import.fit')" @click="fit" />
    </span>
  </div>
</template>

<style scoped>
.drawing {
  position: relative;
  flex: 1;
  min-height: 160px;
  background: var(--page);
}
.drawing > svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
}
path {
  fill: none;
  vector-effect: non-scaling-stroke;
}
.parts {
  fill: var(--accent-soft);
  fill-rule: evenodd;
}
.cut {
  stroke: var(--accent);
}
.mark {
  stroke: var(--good);
}
.ignore {
  stroke: var(--muted);
  opacity: 0.4;
}
.halo,
.spot {
  stroke-linecap: round;
}
.halo {
  stroke: currentColor;
  stroke-width: 26;
  opacity: 0.25;
}
.spot {
  stroke: currentColor;
  stroke-width: 7;
}
.size,
.tools {
  position: absolute;
  top: 8px;
  display: flex;
  border-radius: 5px;
  background: var(--panel);
}
.size {
  left: 10px;
  padding: 4px 10px;
  font-weight: 600;
}
.tools {
  right: 10px;
}
</style>
