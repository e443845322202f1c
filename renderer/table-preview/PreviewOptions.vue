<!-- The choices that concern the whole table. -->
<script setup lang="ts">
import { BookmarkCheck } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { TableMapping } from '../../app/import/tables/mapping';
import type { TablePreview } from '../../app/import/tables/preview-types';
import SelectField from '../common/SelectField.vue';
import { t } from '../foundation/i18n';
import { withHeaderRow, withSheet } from './choices';

/** How far down a header can be chosen. */
const HEADER_ROWS = 50;

const props = defineProps<{ preview: TablePreview; mapping: TableMapping; fromSaved: boolean }>();
const emit = defineEmits<{ choose: [mapping: TableMapping]; forget: [] }>();

const sheets = computed(() => props.preview.sheets.map((value) => ({ value, label: value })));
const headerRows = computed(() =>
  Array.from({ length: Math.max(HEADER_ROWS, props.preview.headerRow) + 1 }, (_, row) => ({
    value: row,
    label: row ? t('preview.row', { row }) : t('preview.noHeader'),
  })),
);
const marks = computed(() => [
  { value: '.' as const, label: t('preview.point') },
  { value: ',' as const, label: t('preview.comma') },
]);
const blanks = computed(() =>
  (['any', 'above', 'skip'] as const).map((value) => ({ value, label: t(`preview.blanks.${value}`) })),
);
</script>

<template>
  <div class="options row">
    <SelectField
      v-if="sheets.length > 1"
      captioned
      :label="t('preview.sheet')"
      :options="sheets"
      :value="preview.sheet"
      @change="emit('choose', withSheet(mapping, $event))"
    />
    <SelectField
      captioned
      :label="t('preview.headerRow')"
      :options="headerRows"
      :value="preview.headerRow"
      @change="emit('choose', withHeaderRow(mapping, $event))"
    />
    <SelectField
      captioned
      :label="t('preview.decimalMark')"
      :options="marks"
      :value="mapping.decimalMark ?? preview.decimalMark"
      :placeholder="t('preview.automatic')"
      @change="emit('choose', { ...mapping, decimalMark: $event })"
    />
    <SelectField
      v-if="preview.hasBlanks || mapping.blanks"
      captioned
      :label="t('preview.blanks.label')"
      :options="blanks"
      :value="mapping.blanks"
      :placeholder="t('preview.choose')"
      @change="emit('choose', { ...mapping, blanks: $event })"
    />
    <div v-if="fromSaved" class="saved row" role="status">
      <BookmarkCheck :size="15" />
      <span class="clip">{{ t('preview.fromSaved') }}</span>
      <NButton size="small" text type="primary" @click="emit('forget')">{{ t('preview.forget') }}</NButton>
    </div>
  </div>
</template>

<style scoped>
.options {
  flex: none;
  flex-wrap: wrap;
  align-items: end;
  gap: 12px;
}
.options > .field {
  flex: none;
  width: 160px;
}
.saved {
  min-width: 0;
  height: 28px;
  margin-left: auto;
  padding: 0 10px;
  border-radius: 5px;
  background: var(--accent-soft);
}
.saved .lucide {
  color: var(--accent);
}
</style>
