<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Component } from 'vue';

/** `pressed` makes it a switch, and `text` shows the label beside the icon. */
const { pressed = undefined } = defineProps<{
  icon: Component;
  label: string;
  keys?: string;
  text?: boolean;
  pressed?: boolean;
}>();
</script>

<template>
  <NButton
    size="small"
    :class="{ bare: !text }"
    :quaternary="!pressed"
    :secondary="pressed"
    :type="pressed ? 'primary' : 'default'"
    :title="keys ? `${label} (${keys})` : label"
    :aria-label="label"
    :aria-pressed="pressed"
  >
    <component :is="icon" :size="16" :stroke-width="1.75" />
    <span v-if="text" class="label">{{ label }}</span>
  </NButton>
</template>

<style scoped>
.bare {
  padding: 0 6px;
}
.label {
  margin-left: 5px;
}
@container nest-view (max-width: 660px) {
  .label {
    display: none;
  }
}
</style>
