// Builds the desktop app into out/, or into the folder named by COILNEST_OUT.
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { cp } from 'node:fs/promises';
import { join, resolve } from 'node:path';

const out = resolve(process.env.COILNEST_OUT ?? 'out');

const commonJs = (folder, input) => ({
  outDir: join(out, folder),
  emptyOutDir: true,
  target: 'node18',
  externalizeDeps: false,
  rolldownOptions: {
    input,
    output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
  },
});

const copyResources = {
  name: 'copy-resources',
  async closeBundle() {
    await cp('resources/samples', join(out, 'main/samples'), { recursive: true });
    await cp('build/icon.png', join(out, 'main/icon.png'));
  },
};

export default defineConfig({
  main: {
    plugins: [copyResources],
    build: commonJs('main', {
      index: 'main/desktop/index.ts',
      tasks: 'main/tasks/process.ts',
      optimizer: 'main/optimizer/process.ts',
      worker: 'main/optimizer/worker.ts',
      'dwg-worker': 'main/dwg/worker.ts',
    }),
  },
  preload: { build: commonJs('preload', { index: 'main/preload/index.ts' }) },
  renderer: {
    root: 'renderer',
    plugins: [vue()],
    define: { __VUE_OPTIONS_API__: false },
    worker: { format: 'es' },
    build: {
      outDir: join(out, 'renderer'),
      emptyOutDir: true,
      target: 'chrome114',
      minify: true,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { input: resolve('renderer/index.html') },
    },
  },
});
