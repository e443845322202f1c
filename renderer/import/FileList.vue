<script setup lang="ts">
import { CircleAlert, CircleCheck, CircleDashed, CircleHelp, TriangleAlert } from 'lucide-vue-next';
import { NVirtualList } from 'naive-ui';
import { t } from '../foundation/i18n';
import { stateOf, useImport } from '../stores/import';

const LOOKS = {
  reading: { icon: CircleDashed, tone: 'muted' },
  refused: { icon: CircleAlert, tone: 'bad' },
  query: { icon: CircleHelp, tone: 'warn' },
  warned: { icon: TriangleAlert, tone: 'warn' },
  good: { icon: CircleCheck, tone: 'good' },
};

const imports = useImport();
</script>

<template>
  <NVirtualList :items="imports.files" :item-size="32">
    <template #default="{ item }">
      <button
        :key="item.key"
        class="item"
        data-testid="import-file"
        :title="item.source.name"
        :aria-current="item.key === imports.index"
        @click="imports.index = item.key"
      >
        <component
          :is="LOOKS[stateOf(item)].icon"
          :size="15"
          :class="LOOKS[stateOf(item)].tone"
          role="img"
          :aria-label="t(`import.state.${stateOf(item)}`)"
        />
        <span class="clip">{{ item.source.name }}</span>
      </button>
    </template>
  </NVirtualList>
</template>

<style scoped>
.item {
  gap: 8px;
  height: 32px;
}
</style>
