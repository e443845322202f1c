import { ref, watch } from 'vue';

export const openDialogs = ref(0);

export async function dialogsClosed(): Promise<void> {
  while (openDialogs.value) await new Promise((done) => watch(openDialogs, done, { once: true }));
}
