<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import { msg } from '../../app/messages/message';
import { STEEL_DENSITY } from '../../app/model/coil';
import { gradesInStock } from '../../app/stock/densities';
import { densityOf, findMaterial, knownDensity } from '../../app/stock/measures';
import IconButton from '../common/IconButton.vue';
import { matches } from '../common/matches';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import { showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';
import DensityField from './DensityField.vue';
import { materialLabel } from './material-label';
import { removeMaterial } from './remove-material';

const props = defineProps<{ query: string }>();
const stock = useStock();
const materials = computed(() => stock.data.materials);

const groups = computed(() => {
  const inStock = gradesInStock(stock.data);
  const others = materials.value.map(({ name }) => name).filter((name) => !inStock.includes(name));
  return [
    { title: t('stock.gradesInStock'), names: inStock },
    { title: t('stock.otherMaterials'), names: others },
  ].flatMap(({ title, names }) => {
    const rows = names
      .filter((name) => matches(props.query, [name, materialLabel(name)]))
      .map((name) => ({
        name,
        listed: findMaterial(materials.value, name),
        density: knownDensity(materials.value, name),
      }));
    return rows.length > 0 ? { title, rows } : [];
  });
});

function add(name?: string): unknown {
  if (!name) return undefined;
  const taken = findMaterial(materials.value, name) || materials.value.some((one) => materialLabel(one.name) === name);
  return taken ? showToast(msg('common.nameTaken', { name })) : setDensity(name, densityOf([], name));
}

function setDensity(name: string, density: number): unknown {
  const listed = findMaterial(materials.value, name);
  const changed = materials.value.map((other) => (other === listed ? { ...other, density } : other));
  return stock.setMaterials(listed ? changed : [{ name, density }, ...changed]);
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
      <template v-for="{ title, rows } in groups" :key="title">
        <h3 class="wide">{{ title }}</h3>
        <template v-for="{ name, listed, density } in rows" :key="name">
          <span class="clip" :class="{ warn: !density }" :title="name">
            {{ materialLabel(name) }}
            <span v-if="density && !listed" class="muted small">{{ t('stock.nominal') }}</span>
          </span>
          <DensityField
            :optional="!density"
            :label="t('stock.densityOf', { name })"
            :placeholder="t('stock.densityUnknown')"
            :model-value="density"
            @update:model-value="$event && setDensity(name, $event)"
          />
          <IconButton
            v-if="listed"
            :icon="X"
            :label="t('common.removeNamed', listed)"
            @click="removeMaterial(listed)"
          />
          <span v-else />
        </template>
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
h3.wide {
  margin: 10px 0 0;
}
.muted.small {
  margin-left: 6px;
}
</style>
