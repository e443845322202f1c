<!-- The fault, the query, the warnings and the repairs of one drawing. -->
<script setup lang="ts">
import { CircleAlert, CircleHelp, Crosshair, TriangleAlert, Wrench } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, type Component } from 'vue';
import { entriesOf } from '../../app/common/lists';
import type { Preview } from '../../app/desktop/preview';
import { boxSize } from '../../app/geometry/box-measure';
import type { Point } from '../../app/geometry/types';
import { msg, type Message } from '../../app/messages/message';
import IconButton from '../common/IconButton.vue';
import { formatSize } from '../foundation/units';
import { say, t } from '../foundation/i18n';
import { needsUnits, useImport } from '../stores/import';

const props = defineProps<{ preview: Preview }>();
const emit = defineEmits<{ goTo: [point: Point] }>();
const imports = useImport();

const notes = computed((): { kind: string; icon: Component; message: Message; at: Point[] }[] => {
  const { fault, warnings, repairs, repairCounts } = props.preview;
  return [
    ...(fault ? [{ ...fault, kind: 'bad', icon: CircleAlert }] : []),
    ...warnings
      .filter(({ code }) => code !== 'repairs' && code !== 'frame')
      .filter(({ code }) => code !== 'no-units' || !needsUnits(imports.current))
      .map((warning) => ({ ...warning, kind: 'warn', icon: TriangleAlert })),
    ...entriesOf(repairCounts).map(([kind, n]) => ({
      kind: 'warn',
      icon: Wrench,
      message: msg(`import.repairs.${kind}`, { n }),
      at: repairs.filter((repair) => repair.kind === kind).map(({ at }) => at),
    })),
  ];
});

let visits = 0;

/** Each press goes on to the next place. */
function visit(places: Point[]): void {
  emit('goTo', places[visits++ % places.length]);
}
</script>

<template>
  <ul v-if="notes.length || preview.frame" class="notes">
    <li v-if="preview.frame" class="row">
      <CircleHelp :size="16" :class="preview.frame.answered ? 'muted' : 'warn'" />
      <p class="grow">
        {{ t('import.frame', { size: formatSize(...boxSize(preview.frame.box)) }) }}
      </p>
      <NButton
        v-for="frame in ['ignore', 'keep'] as const"
        :key="frame"
        size="small"
        :type="imports.current.options.frame === frame ? 'primary' : 'default'"
        @click="imports.setOptions({ frame })"
        >{{ t(`import.frames.${frame}`) }}</NButton
      >
    </li>
    <li
      v-for="({ kind, icon, message, at }, i) in notes"
      :key="i"
      class="row"
      :role="kind === 'bad' ? 'alert' : undefined"
    >
      <component :is="icon" :size="16" :class="kind" />
      <p class="grow message">{{ say(message) }}</p>
      <IconButton v-if="at.length" :icon="Crosshair" :label="t('import.showPlace')" @click="visit(at)" />
    </li>
  </ul>
</template>

<style scoped>
.notes {
  flex: none;
  max-height: 150px;
  padding: 4px 10px 4px 16px;
  overflow: auto;
  border-top: 1px solid var(--line);
}
li {
  min-height: 28px;
  padding: 2px 0;
}
</style>
