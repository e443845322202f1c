<!-- Asks for the density of each grade that is given by mass and is not known. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { TableMapping } from '../../app/import/tables/mapping';
import { NUMBER_KINDS } from '../../app/import/typed/kinds';
import { compareNames } from '../common/compare-names';
import NumberField from '../common/NumberField.vue';
import { t } from '../foundation/i18n';
import { withDensity } from './choices';

/** More than these means that the wrong column was taken for the grade. The others follow as these are filled in. */
const MAX_ASKED = 12;

const props = defineProps<{ unknownGrades: string[]; mapping: TableMapping }>();
const emit = defineEmits<{ choose: [mapping: TableMapping] }>();
const [min, max] = NUMBER_KINDS.density.possible;

const given = computed(() => new Map(props.mapping.densities?.map(({ grade, density }) => [grade, density])));
const grades = computed(() =>
  [...new Set([...given.value.keys(), ...props.unknownGrades.slice(0, MAX_ASKED)])].sort(compareNames),
);
</script>

<template>
  <section v-if="grades.length" class="densities">
    <p class="wide muted">{{ t('preview.densities') }}</p>
    <NumberField
      v-for="name in grades"
      :key="name"
      captioned
      optional
      measure="density"
      :min="min"
      :max="max"
      :label="t('stock.densityOf', { name })"
      :model-value="given.get(name)"
      @update:model-value="emit('choose', withDensity(mapping, name, $event))"
    />
  </section>
</template>

<style scoped>
.densities {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fill, 200px);
  gap: 6px 12px;
  align-items: end;
}
</style>
