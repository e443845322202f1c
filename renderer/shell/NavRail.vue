<script setup lang="ts">
import { Cylinder, Factory, LayoutGrid, Settings, Shapes } from 'lucide-vue-next';
import { t } from '../foundation/i18n';
import { PAGES, useShell } from '../stores/shell';

const shell = useShell();
const ICONS = { job: LayoutGrid, library: Shapes, stock: Cylinder, lines: Factory };
</script>

<template>
  <nav>
    <button
      v-for="page in PAGES"
      :key="page"
      :data-testid="`nav-${page}`"
      :aria-current="shell.page === page ? 'page' : undefined"
      @click="shell.page = page"
    >
      <component :is="ICONS[page]" :size="20" :stroke-width="1.7" />
      {{ t(`${page}.title`) }}
    </button>
    <button class="last" @click="shell.dialog = 'settings'">
      <Settings :size="20" :stroke-width="1.7" />
      {{ t('shell.settings') }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 68px;
  padding: 8px 6px;
  border-right: 1px solid var(--line);
  background: var(--raised);
}
button {
  display: grid;
  justify-items: center;
  gap: 3px;
  padding: 9px 0 6px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: var(--muted);
  font: inherit;
  font-size: 12px;
  cursor: pointer;
}
button:hover {
  color: var(--text);
}
button[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}
.last {
  margin-top: auto;
}
</style>
