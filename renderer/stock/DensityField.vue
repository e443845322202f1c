<!-- A density, within what a sheet can have. -->
<script setup lang="ts">
import NumberField from '../common/NumberField.vue';

/** kg/m³, below that of any sheet and above that of any metal. */
const [MIN_DENSITY, MAX_DENSITY] = [500, 25_000];

defineProps<{ label: string }>();
const model = defineModel<number>();
</script>

<template>
  <NumberField v-model="model" measure="density" :label :min="MIN_DENSITY" :max="MAX_DENSITY" />
</template>
