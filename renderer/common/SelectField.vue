<script setup lang="ts" generic="Value extends string | number">
import { NSelect } from 'naive-ui';
import FieldLabel from './FieldLabel.vue';

defineProps<{
  label: string;
  captioned?: boolean;
  options: { value: Value; label: string }[];
  value?: Value;
  /** Shown for a value that is not among the options, in place of the value itself. */
  unlistedLabel?: string;
  placeholder?: string;
}>();
const emit = defineEmits<{ change: [value: Value] }>();
</script>

<template>
  <FieldLabel :label="captioned ? label : undefined">
    <NSelect
      size="small"
      role="combobox"
      :aria-label="label"
      :options="options"
      :value="value ?? null"
      :placeholder="placeholder"
      :fallback-option="(unlisted) => ({ value: unlisted, label: unlistedLabel ?? String(unlisted) })"
      :consistent-menu-width="false"
      @update:value="emit('change', $event)"
    />
  </FieldLabel>
</template>
