<script setup lang="ts">
import { NCheckbox, NVirtualList } from 'naive-ui';
import { computed } from 'vue';
import { dotted, sizeText } from '../common/part-text';
import PartSketch from '../common/PartSketch.vue';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import { stateOf, useImport } from '../stores/import';

const imports = useImport();
const rows = computed(() => (imports.current.preview?.parts ?? []).map((part, key) => ({ key, part })));
const unanswered = computed(() => stateOf(imports.current) === 'query');

function toggle(key: number): void {
  const excluded = new Set(imports.current.excluded);
  if (!excluded.delete(key)) excluded.add(key);
  imports.current.excluded = excluded;
}

function rename(key: number, name?: string): void {
  if (name) imports.current.names = new Map(imports.current.names).set(key, name);
}
</script>

<template>
  <div v-if="rows.length" class="found">
    <NVirtualList class="list" :items="rows" :item-size="44">
      <template #default="{ item: { key, part } }">
        <div :key="key" class="part row" data-testid="found-part">
          <NCheckbox
            :checked="!unanswered && !imports.current.excluded.has(key)"
            :disabled="unanswered"
            :aria-label="t('import.take', { name: part.id })"
            @update:checked="toggle(key)"
          />
          <PartSketch :part="part" class="sketch" />
          <TextField
            class="name"
            :label="t('common.name')"
            :value="imports.current.names.get(key) ?? part.id"
            @change="rename(key, $event)"
          />
          <span class="grow clip muted">{{
            dotted(
              sizeText(part),
              part.holes.length ? t('import.holes', { n: part.holes.length }) : t('import.noHoles'),
              part.count > 1 && t(part.quantity > 1 ? 'import.inSet' : 'import.drawn', { n: part.count }),
            )
          }}</span>
        </div>
      </template>
    </NVirtualList>
  </div>
</template>

<style scoped>
.found {
  flex: none;
  padding: 4px 0;
  border-top: 1px solid var(--line);
}
.found :deep(.list) {
  max-height: 154px;
}
.part {
  gap: 12px;
  height: 44px;
  padding: 0 16px;
}
.sketch {
  width: 40px;
  height: 30px;
}
.name {
  width: 34%;
}
</style>
