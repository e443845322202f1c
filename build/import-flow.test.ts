import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function broken(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

it.each([
  ['app/geometry/a.ts', '../model/job'],
  ['app/model/a.ts', '../import/drawing'],
  ['app/import/dxf/a.ts', '../../nesting/nest'],
  ['app/nesting/a.ts', '../line/operations'],
  ['app/nesting/verify/a.ts', '../nest'],
  ['app/nesting/search/coordinator/a.ts', '../worker/run-task'],
  ['app/nesting/search/coordinator/a.ts', '../../compaction/compactor'],
  ['app/nesting/search/worker/a.ts', '../coordinator/archive'],
  ['app/nesting/search/worker/a.ts', '../../planner/planner'],
  ['app/nesting/search/task.ts', './coordinator/archive'],
  ['app/nesting/lanes/layout.ts', '../kernel/kernel'],
  ['app/nesting/compaction/a.ts', '../verify/layout'],
  ['app/line/a.ts', '../export/files'],
  ['app/line/checks/a.ts', '../../plan/resolved-run'],
  ['app/line/checks/a.ts', '../toolpath/parts-in-holes'],
  ['app/line/checks/a.ts', '../run-operations'],
  ['app/line/a.ts', './testing/jobs'],
  ['app/export/a.ts', '../../main/files/export/write'],
  ['app/export/a.ts', 'fs'],
  ['app/export/a.ts', 'vue'],
  ['main/desktop/a.ts', '../../renderer/main'],
  ['main/cli/a.ts', 'electron'],
  ['renderer/a.ts', '../main/library'],
  ['renderer/a.ts', 'node:path'],
  ['renderer/foundation/a.ts', '../stores/settings'],
  ['renderer/nest-view/a.ts', '../stores/job'],
  ['renderer/stores/a.ts', '../stock/coil-columns'],
  ['renderer/library/a.ts', '../job/JobPage.vue'],
  ['renderer/job/inputs/a.ts', '../../shell/commands'],
])('keeps %s from importing %s', async (file, source) => {
  const code = `import '${source}';\nexport * from '${source}';\nvoid import('${source}');`;
  expect(await broken(file, code)).toEqual(Array(3).fill('coilnest/import-flow'));
});

it.each([
  ['app/export/a.ts', '../line/operations'],
  ['app/nesting/a.ts', './verify/layout'],
  ['app/line/checks/a.ts', '../operations'],
  ['app/nesting/a.test.ts', 'node:fs'],
  ['main/desktop/a.ts', 'electron'],
  ['renderer/job/inputs/a.ts', '../../library/find-parts'],
  ['renderer/a.ts', '../app/export/files'],
])('lets %s import %s', async (file, source) => expect(await broken(file, `import '${source}';`)).toEqual([]));

it.each([
  ['app/line/a.ts', 'process.exit();', 'no-restricted-globals'],
  ['renderer/a.ts', "void fetch('a');", 'no-restricted-globals'],
  ['main/a.ts', 'export function a() {}', '@typescript-eslint/explicit-function-return-type'],
  ['renderer/PartName.vue', '<template><p v-html="$attrs.id" /></template>', 'vue/no-v-html'],
  ['renderer/PartName.vue', '<script setup lang="ts">import "electron";</script>', 'coilnest/import-flow'],
])('refuses in %s: %s', async (file, code, rule) => expect(await broken(file, code)).toEqual([rule]));
