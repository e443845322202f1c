<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import { msg } from '../../app/messages/message';
import { STEEL_DENSITY } from '../../app/model/coil';
import type { Material } from '../../app/model/inventory';
import { unknownGrades } from '../../app/stock/densities';
import { densityOf, findMaterial } from '../../app/stock/measures';
import IconButton from '../common/IconButton.vue';
import { matches } from '../common/matches';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import { showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';
import DensityField from './DensityField.vue';
import { materialLabel } from './material-label';

const props = defineProps<{ query: string }>();
const stock = useStock();
const materials = computed(() => stock.data.materials);
const rows = computed(() => materials.value.filter(({ name }) => matches(props.query, [name, materialLabel(name)])));
const unknown = computed(() => unknownGrades(stock.data).filter((name) => matches(props.query, [name])));

function add(name?: string, density?: number): unknown {
  if (!name) return undefined;
  const taken = findMaterial(materials.value, name) || materials.value.some((one) => materialLabel(one.name) === name);
  if (taken) return showToast(msg('common.nameTaken', { name }));
  return stock.setMaterials([{ name, density: density ?? densityOf([], name) }, ...materials.value]);
}

function setDensity(material: Material, density = STEEL_DENSITY): unknown {
  return stock.setMaterials(materials.value.map((other) => (other === material ? { ...other, density } : other)));
}
</script>

<template>
  <div class="materials grow">
    <div class="list">
      <p class="wide muted">{{ t('stock.materialsHint', { density: STEEL_DENSITY }) }}</p>
      <TextField
        class="wide"
        :label="t('stock.addMaterial')"
        :placeholder="t('stock.addMaterial')"
        @change="add($event)"
      />
      <template v-for="name in unknown" :key="name">
        <span class="clip warn" :title="name">{{ name }}</span>
        <DensityField
          optional
          :label="t('stock.densityOf', { name })"
          :placeholder="t('stock.densityUnknown')"
          @update:model-value="$event && add(name, $event)"
        />
        <span />
      </template>
      <template v-for="material in rows" :key="material.name">
        <span class="clip" :title="material.name">{{ materialLabel(material.name) }}</span>
        <DensityField
          :label="t('stock.densityOf', material)"
          :model-value="material.density"
          @update:model-value="setDensity(material, $event)"
        />
        <IconButton
          :icon="X"
          :label="t('common.removeNamed', material)"
          @click="stock.setMaterials(materials.filter((other) => other !== material))"
        />
      </template>
    </div>
  </div>
</template>

<style scoped>
.materials {
  padding: 16px;
  overflow: auto;
  background: var(--panel);
}
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 140px 28px;
  gap: 6px;
  align-items: center;
  max-width: 440px;
}
.wide {
  margin-bottom: 6px;
}
</style>
