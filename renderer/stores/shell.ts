import { defineStore } from 'pinia';
import { ref } from 'vue';

export const PAGES = ['job', 'library', 'stock', 'lines'] as const;
export type PageName = (typeof PAGES)[number];

/** What the window shows. */
export const useShell = defineStore('shell', () => {
  const page = ref<PageName>('job');
  const dialog = ref<'settings' | 'about' | 'export'>();
  const about = ref({ version: '', dataFolder: '' });
  const recent = ref<string[]>([]);
  return { page, dialog, about, recent };
});
