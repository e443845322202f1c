<!-- Empty text is undefined. -->
<script setup lang="ts">
import TypedField from './TypedField.vue';

defineProps<{
  label: string;
  captioned?: boolean;
  value?: string;
  placeholder?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ change: [text: string | undefined] }>();

const read = (text: string): { value: string | undefined } => ({ value: text.trim() || undefined });
</script>

<template>
  <TypedField :label :captioned :shown="value ?? ''" :read :placeholder :disabled @change="emit('change', $event)" />
</template>
