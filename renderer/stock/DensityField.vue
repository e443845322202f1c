<!-- A density, within what a sheet can have. -->
<script setup lang="ts">
import { DENSITY } from '../../app/import/tables/number-specs';
import NumberField from '../common/NumberField.vue';

defineProps<{ label: string }>();
const model = defineModel<number>();
</script>

<template>
  <NumberField v-model="model" measure="density" :label :min="DENSITY.possible[0]" :max="DENSITY.possible[1]" />
</template>
