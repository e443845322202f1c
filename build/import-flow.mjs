// The lint rule that keeps imports to the directions of docs/architecture.md.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';

const CORE = ['app/common', 'app/geometry', 'app/messages', 'app/model'];
const FLOW = ['app/import', 'app/nesting', 'app/plan', 'app/line', 'app/export'];
/** From the bottom up: each may import those before it. */
const WINDOW_LAYERS = [
  'foundation',
  'common',
  'nest-view',
  'results',
  'stores',
  'stock',
  'lines',
  'library',
  'import',
  'job',
  'shell',
].map((folder) => `renderer/${folder}`);

/** What each folder may import besides itself. The longest folder that holds a file decides. */
const MAY_IMPORT = {
  app: CORE,
  'app/common': [],
  'app/geometry': ['app/common'],
  'app/messages': ['app/common', 'app/geometry'],
  'app/model': CORE,
  ...Object.fromEntries(FLOW.map((folder, i) => [folder, [...CORE, ...FLOW.slice(0, i), 'resources']])),
  'app/nesting/verify': CORE,
  'app/stock': [...CORE, ...FLOW],
  'app/desktop': [...CORE, ...FLOW, 'app/stock'],
  main: ['app', 'resources', 'package.json'],
  renderer: ['app', 'resources', 'package.json'],
  ...Object.fromEntries(WINDOW_LAYERS.map((folder, i) => [folder, ['app', 'resources', ...WINDOW_LAYERS.slice(0, i)]])),
};

const WINDOW_PACKAGE = /^(vue|pinia|paper|naive-ui)(\/|$)/;
const ELECTRON = /^electron(\/|$)/;
/** These run in plain Node, with no Electron. */
const PLAIN_NODE = [
  'main/cli',
  'main/files',
  'main/library',
  'main/library.ts',
  'main/optimizer/search.ts',
  'main/optimizer/worker.ts',
];

const within = (path, folder) => path === folder || path.startsWith(`${folder}/`);

function packageFault(file, name) {
  const electron = ELECTRON.test(name);
  if (within(file, 'main')) {
    if (electron && PLAIN_NODE.some((folder) => within(file, folder))) return 'This file must run without Electron.';
    return WINDOW_PACKAGE.test(name) ? `Only the renderer may import ${name}.` : undefined;
  }
  if (electron || isBuiltin(name)) return `Only main may import ${name}.`;
  return within(file, 'app') && WINDOW_PACKAGE.test(name) ? `Only the renderer may import ${name}.` : undefined;
}

function pathFault(file, target) {
  if (target.split('/').includes('testing')) return 'Only tests may import from a testing folder.';
  const [home] = Object.keys(MAY_IMPORT)
    .filter((folder) => within(file, folder))
    .sort((a, b) => b.length - a.length);
  const own = home === 'app' ? dirname(file) : home;
  if ([own, ...MAY_IMPORT[home]].some((folder) => within(target, folder))) return undefined;
  return `${own} may not import ${target}. It may import: ${MAY_IMPORT[home].join(', ') || 'nothing else'}.`;
}

export const importFlow = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const fromRoot = (path) => relative(context.cwd, path).split(sep).join('/');
    const file = fromRoot(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const message = source.value.startsWith('.')
        ? pathFault(file, fromRoot(resolve(dirname(context.filename), source.value)))
        : packageFault(file, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
