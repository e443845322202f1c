<script setup lang="ts" generic="Tab extends string">
import { wrap } from '../../app/common/lists';

const props = defineProps<{ tabs: Record<Tab, string>; disabled?: boolean }>();
const current = defineModel<Tab>({ required: true });

function step({ currentTarget }: KeyboardEvent, by: number): void {
  const names = Object.keys(props.tabs) as Tab[];
  const index = wrap(names.indexOf(current.value) + by, names.length);
  current.value = names[index];
  ((currentTarget as HTMLElement).children[index] as HTMLElement).focus();
}
</script>

<template>
  <div class="strip row">
    <div class="tabs grow" role="tablist" @keydown.left="step($event, -1)" @keydown.right="step($event, 1)">
      <button
        v-for="(label, tab) in tabs"
        :key="tab"
        role="tab"
        :data-testid="`tab-${tab}`"
        :aria-selected="tab === current"
        :tabindex="tab === current ? 0 : -1"
        :disabled="disabled && tab !== current"
        @click="current = tab as Tab"
      >
        {{ label }}
      </button>
    </div>
    <slot />
  </div>
</template>

<style scoped>
.strip {
  flex: none;
  padding: 0 16px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.tabs {
  display: flex;
  gap: 22px;
}
button {
  height: 34px;
  margin-bottom: -1px;
  padding: 0;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
button:hover:enabled {
  color: var(--text);
}
button:disabled {
  opacity: 0.5;
  cursor: default;
}
button[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--text);
  font-weight: 600;
}
</style>
