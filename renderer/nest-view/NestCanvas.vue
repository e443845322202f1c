<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Point } from '../../app/geometry/types';
import { units } from '../foundation/units';
import { language, t } from '../foundation/i18n';
import { pressKey } from './input/keys';
import PartDetails from './controls/PartDetails.vue';
import { PointerInput } from './input/pointer';
import { SceneRenderer } from './paint/scene-renderer';
import type { Viewer } from './state/use-viewer';

const { viewer } = defineProps<{ viewer: Viewer }>();
const { scene, viewpoint, tool, hover, selected, adjusting, playback } = viewer;

/** The logarithm of the zoom for a pixel of scrolling or of a pinch, and its limit for one event. */
const ZOOM_RATE = { wheel: 0.002, pinch: 0.01, max: 0.4 };
/** Pixels that the details need to the right of the pointer. */
const DETAILS_WIDTH = 280;

const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const pointer = new PointerInput(viewer);
const cursor = shallowRef<Point>([0, 0]);
let renderer: SceneRenderer | undefined;
let request = 0;

function redraw(): void {
  request ||= requestAnimationFrame(() => {
    request = 0;
    const { width, height } = scene.value.camera;
    if (!canvas.value || width === 0 || height === 0) return;
    renderer ??= new SceneRenderer(canvas.value);
    const complete = renderer.draw(scene.value, devicePixelRatio);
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
  renderer?.dispose();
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
  // A pinch comes as small steps with Ctrl.
  const zoom = -deltaY * (ctrlKey ? ZOOM_RATE.pinch : ZOOM_RATE.wheel);
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) viewpoint.pan([-(deltaX || deltaY), 0]);
  else viewpoint.zoom(Math.exp(Math.max(-ZOOM_RATE.max, Math.min(ZOOM_RATE.max, zoom))), pixelOf(event));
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
    ...(x < width - DETAILS_WIDTH ? { left: `${x + 18}px` } : { right: `${width - x + 18}px` }),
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
