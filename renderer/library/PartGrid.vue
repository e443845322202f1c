<!-- Thumbnails to choose from. Only the visible rows are rendered. -->
<script setup lang="ts">
import { NVirtualList, type VirtualListInst } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import type { LibraryPart } from '../../app/model/library';
import { dotted, sheetText, sizeText } from '../common/part-text';
import PartSketch from '../common/PartSketch.vue';
import { t } from '../foundation/i18n';

const CARD_WIDTH = 176;
const ROW_HEIGHT = 188;
const ROWS_PER_PAGE = 3;

const props = defineProps<{
  parts: LibraryPart[];
  /** A click without Ctrl adds to the selection instead of replacing it. */
  toggling?: boolean;
}>();
const emit = defineEmits<{ activate: [] }>();
const chosen = defineModel<Set<string>>({ required: true });

const list = useTemplateRef<VirtualListInst>('list');
const columns = ref(4);
const cursor = ref(-1);
let anchor = 0;

const rows = computed(() =>
  Array.from({ length: Math.ceil(props.parts.length / columns.value) }, (_, key) => ({
    key,
    first: key * columns.value,
    parts: props.parts.slice(key * columns.value, (key + 1) * columns.value),
  })),
);

function chooseRange(from: number, to: number): void {
  chosen.value = new Set(props.parts.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ id }) => id));
}

function choose(index: number, { range, toggle }: { range?: boolean; toggle?: boolean }): void {
  cursor.value = index;
  if (!range) anchor = index;
  if (range || !toggle) return chooseRange(anchor, index);
  const next = new Set(chosen.value);
  if (!next.delete(props.parts[index].id)) next.add(props.parts[index].id);
  chosen.value = next;
}

function onClick(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
  choose(index, { range: shiftKey, toggle: props.toggling || ctrlKey || metaKey });
}

function onKey(event: KeyboardEvent): void {
  const [across, control] = [columns.value, event.ctrlKey || event.metaKey];
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -across,
    ArrowDown: across,
    PageUp: -ROWS_PER_PAGE * across,
    PageDown: ROWS_PER_PAGE * across,
    Home: -Infinity,
    End: Infinity,
  };
  const within = (index: number): number => Math.max(0, Math.min(props.parts.length - 1, index));
  if (event.key in steps) {
    cursor.value = cursor.value < 0 ? 0 : within(cursor.value + steps[event.key]);
    if (event.shiftKey || !(props.toggling || control)) choose(cursor.value, { range: event.shiftKey });
    list.value?.scrollTo({ index: Math.floor(cursor.value / across) });
  } else if (event.key === ' ') choose(within(cursor.value), { toggle: true });
  else if (event.key === 'a' && control) chooseRange(0, props.parts.length - 1);
  else if (event.key === 'Enter' && chosen.value.size) emit('activate');
  else return;
  event.preventDefault();
}

function onResize({ contentRect }: ResizeObserverEntry): void {
  columns.value = Math.max(1, Math.floor(contentRect.width / CARD_WIDTH));
}
</script>

<template>
  <div
    class="grid"
    role="listbox"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="t('library.title')"
    :aria-activedescendant="cursor < 0 ? undefined : `part-${cursor}`"
    @keydown="onKey"
  >
    <NVirtualList
      ref="list"
      :items="rows"
      :item-size="ROW_HEIGHT"
      :padding-top="16"
      :padding-bottom="4"
      @resize="onResize"
    >
      <template #default="{ item }">
        <div
          :key="item.key"
          class="cards"
          :style="{ height: `${ROW_HEIGHT}px`, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }"
        >
          <div
            v-for="(part, i) in item.parts as LibraryPart[]"
            :id="`part-${item.first + i}`"
            :key="part.id"
            class="card"
            :class="{ cursor: cursor === item.first + i }"
            role="option"
            data-testid="part-card"
            :aria-selected="chosen.has(part.id)"
            :title="part.id"
            @click="onClick(item.first + i, $event)"
            @dblclick="toggling || emit('activate')"
          >
            <PartSketch :part="part" class="sketch" />
            <h3 class="clip">{{ part.id }}</h3>
            <p class="clip muted small">{{ sizeText(part) }}</p>
            <p class="clip muted small">{{ dotted(sheetText(part), ...part.tags) }}</p>
          </div>
        </div>
      </template>
    </NVirtualList>
  </div>
</template>

<style scoped>
.grid {
  flex: 1;
  min-width: 0;
  min-height: 0;
  background: var(--page);
}
.grid:focus-visible {
  outline-offset: -2px;
}
.grid:focus-visible:has(.cursor) {
  outline: none;
}
.cards {
  display: grid;
  gap: 12px;
  padding: 0 16px 12px;
}
.card {
  padding: 14px 12px 0;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--panel);
  cursor: pointer;
}
.card:hover {
  border-color: var(--muted);
}
.card[aria-selected='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
  background: color-mix(in srgb, var(--accent-soft) 45%, var(--panel));
}
.grid:focus-visible .cursor {
  outline: 2px dotted var(--accent);
  outline-offset: 2px;
}
.sketch {
  width: 100%;
  height: 86px;
  margin-bottom: 10px;
}
</style>
