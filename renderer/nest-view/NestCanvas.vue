<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Point } from '../../app/geometry/types';
import { units } from '../foundation/units';
import { language, t } from '../foundation/i18n';
import { pressKey } from './input/keys';
import PartDetails from './controls/PartDetails.vue';
import { Pointer } from './input/pointer';
import { Stage } from './paint/scene-renderer';
import type { Viewer } from './state/use-viewer';

const { viewer } = defineProps<{ viewer: Viewer }>();
const { scene, viewpoint, tool, hover, selected, adjusting, playback } = viewer;

const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const pointer = new Pointer(viewer);
const cursor = shallowRef<Point>([0, 0]);
let stage: Stage | undefined;
let request = 0;

function redraw(): void {
  request ||= requestAnimationFrame(() => {
    request = 0;
    const { width, height } = scene.value.camera;
    if (!canvas.value || width === 0 || height === 0) return;
    stage ??= new Stage(canvas.value);
    const complete = stage.draw(scene.value, devicePixelRatio);
    canvas.value.style.width = `${canvas.value.width / devicePixelRatio}px`;
    canvas.value.style.height = `${canvas.value.height / devicePixelRatio}px`;
    canvas.value.ariaBusy = String(!complete);
    if (!complete) redraw();
  });
}

const observer = new ResizeObserver(([{ contentRect }]) => {
  // A hidden tab has no size, and its view stays as it is.
  if (contentRect.width > 0 && contentRect.height > 0) viewpoint.resize(contentRect.width, contentRect.height);
});

onMounted(() => observer.observe(frame.value!, { box: 'device-pixel-content-box' }));
onBeforeUnmount(() => {
  observer.disconnect();
  cancelAnimationFrame(request);
  stage?.dispose();
});
watch([scene, units, language], redraw);

const pixelOf = ({ offsetX, offsetY }: MouseEvent): Point => [offsetX, offsetY];

function onDown(event: PointerEvent): void {
  canvas.value?.setPointerCapture(event.pointerId);
  pointer.down(pixelOf(event), event.button === 0);
}

function onMove(event: PointerEvent): void {
  pointer.move(pixelOf(event), event.altKey);
  if (hover.value) cursor.value = pixelOf(event);
}

function onWheel(event: WheelEvent): void {
  const { deltaX, deltaY, shiftKey, ctrlKey } = event;
  pointer.leave();
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) viewpoint.pan([-(deltaX || deltaY), 0]);
  // A pinch comes as small steps with Ctrl.
  else viewpoint.zoom(Math.exp(Math.max(-0.4, Math.min(0.4, -deltaY * (ctrlKey ? 0.01 : 0.002)))), pixelOf(event));
}

function onKey(event: KeyboardEvent): void {
  if ((event.key === 'Escape' && pointer.cancel()) || pressKey(viewer, event)) event.preventDefault();
}

/** A held key is one step to undo. */
function onKeyUp(): void {
  if (!pointer.dragging) adjusting.finish();
}

const pinned = computed(() =>
  selected.value === undefined || tool.value !== 'inspect' || playback.open.value
    ? undefined
    : { cycle: viewpoint.cycle.value, placement: selected.value },
);

/** The card keeps to the side of the pointer that has more room. */
const besideCursor = computed(() => {
  const [[x, y], { width, height }] = [cursor.value, viewpoint.camera.value];
  return {
    ...(x < width - 280 ? { left: `${x + 18}px` } : { right: `${width - x + 18}px` }),
    ...(y < height / 2 ? { top: `${y + 14}px` } : { bottom: `${height - y + 14}px` }),
  };
});

defineExpose({ focus: (): void => canvas.value?.focus() });
</script>

<template>
  <div ref="frame" class="frame">
    <canvas
      ref="canvas"
      :class="[tool, { over: hover }]"
      tabindex="0"
      role="application"
      data-testid="nest-canvas"
      :aria-label="t('nest-view.canvas')"
      @pointerdown="onDown"
      @pointermove="onMove"
      @pointerup="pointer.up(pixelOf($event))"
      @pointercancel="pointer.cancel()"
      @pointerleave="pointer.leave()"
      @wheel.prevent="onWheel"
      @keydown="onKey"
      @keyup="onKeyUp"
      @blur="onKeyUp"
    />
    <div class="ring" />
    <PartDetails v-if="hover && tool === 'inspect'" :viewer :subject="hover" :style="besideCursor" />
    <PartDetails v-else-if="pinned" :viewer :subject="pinned" class="pinned" aria-live="polite" />
    <slot />
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: hidden;
}
canvas {
  position: absolute;
  inset: 0 auto auto 0;
  outline: none;
  touch-action: none;
  cursor: grab;
}
canvas:active {
  cursor: grabbing;
}
canvas.inspect.over:not(:active) {
  cursor: default;
}
canvas.measure {
  cursor: crosshair;
}
canvas.adjust.over {
  cursor: move;
}
.ring {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
canvas:focus-visible + .ring {
  box-shadow: inset 0 0 0 1px var(--accent);
}
.pinned {
  right: 10px;
  bottom: 10px;
}
</style>
