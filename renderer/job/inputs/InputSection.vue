<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next';
import { ref } from 'vue';

const props = defineProps<{ title: string; summary?: string; folded?: boolean }>();
const open = ref(!props.folded);
</script>

<template>
  <section class="section" :aria-label="title">
    <div class="head row">
      <h2 class="grow">
        <button class="item" :aria-expanded="open" @click="open = !open">
          <component :is="open ? ChevronDown : ChevronRight" :size="14" class="muted" />
          {{ title }}
          <span class="summary clip muted small">{{ summary }}</span>
        </button>
      </h2>
      <slot name="actions" />
    </div>
    <div v-show="open" class="body stack" @reveal="open = true"><slot /></div>
  </section>
</template>

<style scoped>
.section {
  padding-block: 8px;
}
.head {
  gap: 0;
  margin: 0 -8px;
}
.item {
  gap: 6px;
  padding-left: 4px;
  white-space: nowrap;
}
.summary {
  font-weight: 400;
}
.body {
  gap: 8px;
  padding: 4px 0 6px;
}
</style>
