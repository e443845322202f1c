<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next';

defineProps<{ text: string }>();
</script>

<template>
  <div class="problem" role="alert">
    <CircleAlert class="bad" :size="16" />
    <span class="message">{{ text }}</span>
  </div>
</template>

<style scoped>
.problem {
  display: flex;
  flex: none;
  gap: 8px;
  padding: 7px 10px;
  border-radius: 5px;
  background: color-mix(in srgb, var(--bad) 10%, var(--panel));
  font-weight: 400;
  text-align: left;
}
.lucide {
  margin-top: 2px;
}
</style>
