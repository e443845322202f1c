<script setup lang="ts">
import { computed } from 'vue';
import { partStyle } from '../canvas/palette';

const props = defineProps<{ partIndex: number; mirror: boolean; dark: boolean }>();
const colours = computed(() => partStyle(props.partIndex, props.mirror, props.dark));
</script>

<template>
  <span class="swatch" :style="{ background: colours.fill, borderColor: colours.stroke }" />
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
