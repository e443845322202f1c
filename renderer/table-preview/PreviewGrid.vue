<!-- The columns and the first rows. A problem stands above them, where no scrolling hides it. -->
<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { TableMapping } from '../../app/import/tables/mapping';
import type { TablePreview } from '../../app/import/tables/preview-types';
import { t } from '../foundation/i18n';
import ColumnHead from './ColumnHead.vue';
import ProblemNote from './ProblemNote.vue';
import { readingText, type PlacedNote } from './wording';

const props = defineProps<{ preview: TablePreview; mapping: TableMapping; problem?: PlacedNote }>();
const emit = defineEmits<{ choose: [mapping: TableMapping] }>();
const frame = useTemplateRef('frame');

/** A coil's length decides the plan, so it is shown where it was worked out from other columns too. */
const showsLength = computed(
  () => props.preview.kind === 'stock' && !props.preview.columns.some(({ field }) => field === 'length'),
);
/** A question about a column is placed at the header, or at the first row where there is none. */
const faultyRow = computed(() => {
  const { columns, headerRow } = props.preview;
  const row = props.problem?.row;
  return row === headerRow || columns.some(({ asked, undecided }) => asked && undecided) ? undefined : row;
});
const rows = computed(() =>
  props.preview.rows.map(({ number, cells, read, skipped }) => ({
    number,
    skipped,
    faulty: number === faultyRow.value,
    length: read && readingText(read, 'length'),
    cells: props.preview.columns.map(({ field, asked }, i) => {
      const reading = read && cells[i] ? readingText(read, field) : undefined;
      return { text: cells[i], reading: reading === cells[i] ? undefined : reading, field, asked };
    }),
  })),
);
const problemText = computed(() => {
  const [row, text] = [faultyRow.value, props.problem?.text];
  return text && row !== undefined ? t('preview.atRow', { row, text }) : text;
});

watch(
  [frame, problemText],
  () => {
    for (const selector of ['.faulty .number', 'th.asked']) {
      frame.value?.querySelector(selector)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  },
  { flush: 'post' },
);
</script>

<template>
  <ProblemNote v-if="problemText" :text="problemText" />
  <div ref="frame" class="frame" tabindex="0" role="group" :aria-label="t('preview.firstRows')">
    <table>
      <thead>
        <tr>
          <td class="number" />
          <th
            v-for="(column, index) in preview.columns"
            :key="index"
            scope="col"
            :class="{ asked: column.asked, unread: !column.field }"
          >
            <ColumnHead :kind="preview.kind" :column :index :mapping @choose="emit('choose', $event)" />
          </th>
          <th v-if="showsLength" scope="col" class="length">{{ t('preview.field.length') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.number"
          :class="{ skipped: row.skipped, faulty: row.faulty }"
          data-testid="preview-row"
        >
          <th scope="row" class="number">{{ row.number }}</th>
          <td v-for="(cell, i) in row.cells" :key="i" :class="{ asked: cell.asked, unread: !cell.field }">
            <div class="cell row" :title="cell.text">
              <span class="clip" :class="{ muted: cell.reading }">{{ cell.text }}</span>
              <span v-if="cell.reading" class="reading">{{ cell.reading }}</span>
            </div>
          </td>
          <td v-if="showsLength" class="length">{{ row.length }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  flex: 0 1 auto;
  min-height: 140px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
  scroll-padding: 0 100px 0 44px;
}
table {
  min-width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
  /* The font would show the x of 2x1250 as a times sign, which is not what the file says. */
  font-variant-ligatures: none;
}
th,
td {
  padding: 4px 8px;
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  text-align: left;
}
tr > :last-child {
  border-right: 0;
}
tbody tr:last-child > * {
  border-bottom: 0;
}
thead {
  position: sticky;
  top: 0;
  z-index: 3;
}
thead tr > * {
  padding: 6px 8px 8px;
  background: var(--raised);
  font-weight: 600;
  vertical-align: top;
}
.number,
.length {
  position: sticky;
  z-index: 2;
  width: 1px;
  background: var(--raised);
  text-align: right;
  white-space: nowrap;
}
.number {
  left: 0;
  min-width: 36px;
  color: var(--muted);
  font-weight: 400;
}
.length {
  right: 0;
  min-width: 84px;
  box-shadow: -1px 0 var(--line);
}
.cell {
  gap: 6px;
  max-width: 340px;
}
.reading {
  flex: none;
  white-space: nowrap;
}
.reading::before {
  margin-right: 6px;
  color: var(--muted);
  content: '→';
}
.unread,
.skipped td {
  color: var(--muted);
}
.unread .cell,
.skipped .cell {
  opacity: 0.7;
}
.unread .cell {
  max-width: 150px;
}
.unread :deep(.n-base-selection-input) {
  color: var(--muted);
}
.skipped .clip {
  text-decoration: line-through;
}
tr > .asked,
.faulty > * {
  background: color-mix(in srgb, var(--bad) 6%, var(--panel));
}
th.asked {
  box-shadow: inset 0 2px var(--bad);
}
.faulty .number {
  /* Clear of the header, which stays in view. */
  scroll-margin-top: 100px;
  color: var(--bad);
}
</style>
