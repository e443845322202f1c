<script setup lang="ts">
import { computed } from 'vue';
import { netArea } from '../../app/geometry/measure';
import type { PartDefinition } from '../../app/import/add-parts';
import { massOf } from '../../app/model/coil';
import { densityOf } from '../../app/stock/measures';
import { sizeText } from '../common/part-text';
import PartSketch from '../common/PartSketch.vue';
import { t } from '../foundation/i18n';
import { format } from '../foundation/units';
import { useStock } from '../stores/stock';

const props = defineProps<{ part: PartDefinition }>();
const stock = useStock();

const figures = computed(() => {
  const { part } = props;
  const area = netArea(part);
  const mass = massOf(area, { thickness: part.thickness, density: densityOf(stock.data.materials, part.material) });
  return [
    [t('library.size'), sizeText(part)],
    [t('library.area'), format('area', area)],
    [t('common.mass'), mass === undefined ? t('library.needsThickness') : format('mass', mass, 3)],
    [t('library.holes'), String(part.holes.length)],
  ];
});
</script>

<template>
  <div class="stack">
    <div class="ground"><PartSketch :part="part" class="sketch" /></div>
    <dl>
      <div v-for="[label, value] in figures" :key="label" class="row">
        <dt class="grow muted">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.ground {
  padding: 14px;
  border-radius: 6px;
  background: var(--raised);
}
.sketch {
  width: 100%;
  height: clamp(80px, 15vh, 200px);
}
</style>
