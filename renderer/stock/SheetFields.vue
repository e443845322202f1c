<!-- Material and thickness: two cells of a form. -->
<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import type { Sheet } from '../../app/model/coil';
import FieldLabel from '../common/FieldLabel.vue';
import NumberField from '../common/NumberField.vue';
import { t } from '../foundation/i18n';
import { useStock } from '../stores/stock';
import { materialLabel } from './material-label';

const props = defineProps<{ sheet: Sheet; required?: boolean }>();
const emit = defineEmits<{ change: [patch: Sheet] }>();
const stock = useStock();

const placeholder = computed(() => (props.required ? '' : t('common.any')));
const options = computed(() => {
  const { coils, materials } = stock.data;
  const names = new Set([...coils.flatMap(({ material }) => material ?? []), ...materials.map(({ name }) => name)]);
  return [...names].map((value) => ({ value, label: materialLabel(value) }));
});
</script>

<template>
  <FieldLabel :label="t('common.material')">
    <NSelect
      size="small"
      filterable
      tag
      clearable
      :value="sheet.material ?? null"
      :options="options"
      :placeholder="placeholder"
      :input-props="{ 'aria-label': t('common.material') }"
      @update:value="(name: string | null) => emit('change', { material: name?.trim() || undefined })"
    />
  </FieldLabel>
  <NumberField
    captioned
    measure="length"
    :optional="!required"
    :label="t('common.thickness')"
    :placeholder="placeholder"
    :model-value="sheet.thickness"
    @update:model-value="emit('change', { thickness: $event })"
  />
</template>
