<!-- The start of a plan's longest run. -->
<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import { advanced, screenBox, visibleBox, type Camera } from '../nest-view/canvas/camera';
import { paintPart } from '../nest-view/paint/cycle';
import { paletteOf } from '../nest-view/canvas/palette';
import { RunLayout } from '../nest-view/run-layout';
import { Surface } from '../nest-view/canvas/surface';

/** `widest` is the coil that would fill the height, so that all thumbnails share one scale. */
const props = defineProps<{ job: Job; plan: Plan; widest: number; dark: boolean }>();

const [WIDTH, HEIGHT] = [176, 64];
const canvas = useTemplateRef('canvas');

function draw(element: HTMLCanvasElement, { job, plan, widest, dark }: typeof props): void {
  const run = plan.runs.reduce((longest, each) => (each.length > longest.length ? each : longest));
  const layout = new RunLayout(job, run);
  // Drawn at twice the size and shown reduced, so that the outlines come out fine.
  const [width, height] = [2 * WIDTH, 2 * HEIGHT];
  const scale = height / widest;
  const camera: Camera = { origin: [0, (height + layout.coil.width * scale) / 2], scale, sense: 1, width, height };
  const surface = new Surface(element, '');
  const ratio = Math.ceil(devicePixelRatio);
  surface.draw(width * ratio, height * ratio, ratio, (painter) => {
    painter.box(
      screenBox(camera, { minX: 0, minY: 0, maxX: Math.min(run.length, width / scale), maxY: layout.coil.width }),
      {
        fill: paletteOf(dark).steel,
      },
    );
    for (const cycle of layout.cyclesIn(visibleBox(camera))) {
      const own = advanced(camera, cycle * run.feed);
      for (const i of layout.placementsIn(cycle, visibleBox(own))) paintPart(painter, own, layout, i, 'window', dark);
    }
  });
  surface.dispose();
}

watchPostEffect((onCleanup) => {
  const [element, shown] = [canvas.value, { ...props }];
  if (!element) return;
  // A dozen dense layouts in one go would stall the window.
  const request = requestIdleCallback(() => draw(element, shown), { timeout: 500 });
  onCleanup(() => cancelIdleCallback(request));
});
</script>

<template>
  <canvas ref="canvas" :style="{ width: `${WIDTH}px`, height: `${HEIGHT}px` }" aria-hidden="true" />
</template>

<style scoped>
canvas {
  display: block;
}
</style>
