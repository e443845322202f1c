<script setup lang="ts">
import {
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUpToLine,
  CircleDot,
  FlipHorizontal2,
  FoldHorizontal,
  Magnet,
  RefreshCw,
  RotateCcw,
  RotateCw,
} from 'lucide-vue-next';
import { computed } from 'vue';
import { normalAngle } from '../../../app/geometry/transform';
import type { Point } from '../../../app/geometry/types';
import { pitchOf } from '../../../app/model/plan';
import NumberField from '../../common/NumberField.vue';
import { t } from '../../foundation/i18n';
import { TURN_STEP } from '../input/keys';
import ToolButton from './ToolButton.vue';
import type { Viewer } from '../state/use-viewer';

const { viewer } = defineProps<{ viewer: Viewer }>();
const { layout, adjusting, viewpoint } = viewer;
const { placement, target, pickable, stopping } = adjusting;

const SLIDES = [
  { name: 'left', icon: ArrowLeftToLine, keys: 'Ctrl+←', way: [-1, 0] },
  { name: 'right', icon: ArrowRightToLine, keys: 'Ctrl+→', way: [1, 0] },
  { name: 'up', icon: ArrowUpToLine, keys: 'Ctrl+↑', way: [0, 1] },
  { name: 'down', icon: ArrowDownToLine, keys: 'Ctrl+↓', way: [0, -1] },
] as const;
const TURNS = [
  { name: 'turnLeft', icon: RotateCcw, keys: 'T', step: TURN_STEP },
  { name: 'turnRight', icon: RotateCw, keys: 'Shift+T', step: -TURN_STEP },
  { name: 'turnHalf', icon: RefreshCw, keys: undefined, step: 180 },
];

const part = computed(() => placement.value && layout.value.partOf(placement.value));

/** The pick point, or the least x and y that the part reaches. */
const place = computed((): Point | undefined => {
  if (!placement.value || target.value === 'pick') return placement.value?.pick;
  const { minX, minY } = layout.value.boxOf(placement.value);
  return [minX, minY];
});

function step(change: () => void): void {
  change();
  adjusting.finish();
}

/** A typed place is meant exactly, so nothing stops it. */
function put(axis: number, value?: number): void {
  if (!placement.value || !place.value || value === undefined) return;
  const point: Point = target.value === 'pick' ? [...placement.value.pick] : [placement.value.x, placement.value.y];
  point[axis] += value - place.value[axis];
  step(() => adjusting.moveTo(point, true));
}

function slide([x, y]: Readonly<Point>): void {
  const { sense } = viewpoint.camera.value;
  step(() => adjusting.slide([sense * x, sense * y]));
}
</script>

<template>
  <div class="bar" data-testid="adjust-bar">
    <ToolButton
      :icon="Magnet"
      keys="S"
      :label="t('nest-view.adjust.stop')"
      :pressed="stopping"
      @click="stopping = !stopping"
    />
    <ToolButton
      :icon="CircleDot"
      keys="P"
      :label="t('nest-view.adjust.pick')"
      :pressed="target === 'pick'"
      :disabled="!pickable"
      @click="target = target === 'pick' ? 'part' : 'pick'"
    />
    <span class="divider" />
    <label v-for="(name, axis) in ['X', 'Y']" :key="name">
      <span class="muted">{{ name }}</span>
      <NumberField
        :model-value="place?.[axis]"
        :label="name"
        measure="length"
        signed
        :disabled="!part"
        @update:model-value="put(axis, $event)"
      />
    </label>
    <ToolButton
      v-for="{ name, icon, keys, way } in SLIDES"
      :key="name"
      :icon
      :keys
      :label="t(`nest-view.adjust.${name}`)"
      :disabled="!part"
      @click="slide(way)"
    />
    <span class="divider" />
    <NumberField
      class="angle"
      :model-value="placement && normalAngle(placement.angle)"
      :label="t('nest-view.angle')"
      measure="angle"
      signed
      :disabled="!part"
      @update:model-value="(angle) => step(() => adjusting.pose({ angle }))"
    />
    <ToolButton
      v-for="turn in TURNS"
      :key="turn.name"
      :icon="turn.icon"
      :keys="turn.keys"
      :label="t(`nest-view.adjust.${turn.name}`)"
      :disabled="!part"
      @click="step(() => adjusting.turn(turn.step))"
    />
    <ToolButton
      :icon="FlipHorizontal2"
      keys="H"
      :label="t('nest-view.adjust.mirror')"
      :disabled="!part?.mirror"
      @click="step(adjusting.mirror)"
    />
    <span class="divider" />
    <label>
      <span class="muted">{{ t('nest-view.pitch') }}</span>
      <NumberField
        :model-value="pitchOf(layout.run)"
        :label="t('nest-view.pitch')"
        measure="length"
        :min="1"
        @update:model-value="(length) => step(() => adjusting.pitch(length))"
      />
    </label>
    <ToolButton :icon="FoldHorizontal" :label="t('nest-view.adjust.closeUp')" @click="step(() => adjusting.pitch())" />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 2px;
  padding: 5px 8px;
}
label {
  display: flex;
  align-items: center;
  gap: 5px;
  margin: 0 3px;
}
label > :last-child {
  width: 106px;
}
.angle {
  width: 80px;
  margin: 0 3px;
}
</style>
