<!-- A material of the stock, or any other name. What is typed is taken on leaving, as in every field. -->
<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import FieldLabel from '../common/FieldLabel.vue';
import { useTypedField } from '../common/use-typed-field';
import { t } from '../foundation/i18n';
import { useStock } from '../stores/stock';
import { materialLabel } from './material-label';

const props = defineProps<{ value?: string; placeholder: string }>();
const emit = defineEmits<{ change: [material: string | undefined] }>();
const stock = useStock();
const select = useTemplateRef<InstanceType<typeof NSelect>>('select');
let typed = '';

const options = computed(() => {
  const { coils, materials } = stock.data;
  const names = new Set([...coils.flatMap(({ material }) => material ?? []), ...materials.map(({ name }) => name)]);
  return [...names].map((value) => ({ value, label: materialLabel(value) }));
});

function search(text: string): void {
  typed = text.trim();
}

function restore(): boolean {
  const wasTyped = typed !== '';
  typed = '';
  return wasTyped;
}

function choose(name: string | null): void {
  restore();
  const listed = options.value.find(({ label }) => label.toLowerCase() === name?.trim().toLowerCase());
  const material = listed?.value ?? (name?.trim() || undefined);
  if (material !== props.value) emit('change', material);
}

function commit(): boolean {
  if (typed) choose(typed);
  return true;
}

useTypedField({ element: () => select.value?.$el, commit, restore, focus: () => select.value?.focus() });
</script>

<template>
  <FieldLabel :label="t('common.material')" @keydown.esc="restore() && $event.stopPropagation()">
    <NSelect
      ref="select"
      size="small"
      filterable
      tag
      clearable
      :value="value ?? null"
      :options
      :placeholder
      :input-props="{ 'aria-label': t('common.material') }"
      @search="search"
      @blur="commit"
      @update:value="choose"
    />
  </FieldLabel>
</template>
