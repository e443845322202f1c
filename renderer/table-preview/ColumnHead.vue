<!-- A column's header as written, and what the column is taken for. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { TableKind, TableMapping } from '../../app/import/tables/mapping';
import type { PreviewColumn } from '../../app/import/tables/preview-types';
import SelectField from '../common/SelectField.vue';
import { t } from '../foundation/i18n';
import { withField, withUnit } from './choices';
import { columnTitle, fieldOptions, unitLabel } from './wording';

const props = defineProps<{ kind: TableKind; column: PreviewColumn; index: number; mapping: TableMapping }>();
const emit = defineEmits<{ choose: [mapping: TableMapping] }>();

const title = computed(() => columnTitle(props.column, props.index));
const units = computed(() => props.column.units.map((value) => ({ value, label: unitLabel(value) })));
</script>

<template>
  <div class="head">
    <div class="title clip" :title="title">{{ title }}</div>
    <SelectField
      :label="t('preview.fieldOf', { title })"
      :options="fieldOptions(kind)"
      :value="column.undecided ? undefined : (column.field ?? 'ignore')"
      :placeholder="t('preview.choose')"
      @change="emit('choose', withField(mapping, column, $event))"
    />
    <SelectField
      v-if="units.length"
      :label="t('preview.unitOf', { title })"
      :options="units"
      :value="column.unit"
      :unlisted-label="column.unit && unitLabel(column.unit)"
      :placeholder="t('preview.field.unit')"
      @change="emit('choose', withUnit(mapping, column, $event))"
    />
  </div>
</template>

<style scoped>
.head {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 108px;
  max-width: 220px;
  font-weight: 400;
}
.title {
  font-weight: 600;
}
</style>
