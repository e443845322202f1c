<script setup lang="ts">
import { computed } from 'vue';
import { partInk } from '../canvas/palette';

const props = defineProps<{ kind: number; mirror: boolean; dark: boolean }>();
const ink = computed(() => partInk(props.kind, props.mirror, props.dark));
</script>

<template>
  <span class="swatch" :style="{ background: ink.fill, borderColor: ink.stroke }" />
</template>

<style scoped>
.swatch {
  flex: none;
  box-sizing: border-box;
  width: 12px;
  height: 12px;
  border: 1px solid;
  border-radius: 3px;
}
</style>
