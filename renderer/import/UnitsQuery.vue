<!-- Asks for the units of a drawing that states none, and takes the answer for all such files too. -->
<script setup lang="ts">
import { CircleHelp } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../foundation/i18n';
import { needsUnits, useImport } from '../stores/import';

const CHOICES = ['inch', 'mm'] as const;

const imports = useImport();
const waiting = computed(() => imports.files.filter(needsUnits));
</script>

<template>
  <div class="query row">
    <CircleHelp :size="16" class="warn" />
    <p class="grow">{{ t('import.whichUnits') }}</p>
    <div class="choices">
      <NButton v-for="units in CHOICES" :key="units" size="small" @click="imports.setOptions({ units })">{{
        t(`import.unit.${units}`)
      }}</NButton>
      <template v-if="waiting.length > 1">
        <NButton v-for="units in CHOICES" :key="units" size="small" @click="imports.setOptions({ units }, waiting)">{{
          t(`import.unitForAll.${units}`, { n: waiting.length })
        }}</NButton>
      </template>
    </div>
  </div>
</template>

<style scoped>
.query {
  flex: none;
  padding: 6px 10px 6px 16px;
  border-top: 1px solid var(--line);
}
.choices {
  display: grid;
  flex: none;
  grid-template-columns: auto auto;
  gap: 6px 8px;
}
</style>
