import { build } from 'esbuild';

const SHEETJS = '@e965/xlsx';

/** Node parses the whole of a bundle at each start, so SheetJS is a file of its own that only a workbook loads. */
const sheetJsApart = {
  name: 'sheetjs-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^${SHEETJS}$`) }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './sheetjs.cjs', external: true },
    ),
};

/** Bundles entry points for plain Node into `outdir`, with the worker threads beside them, where they look for those. */
export function bundle(entryPoints, outdir) {
  return build({
    entryPoints: {
      ...entryPoints,
      worker: 'main/optimizer/worker.ts',
      'dwg-worker': 'main/dwg/worker.ts',
      sheetjs: SHEETJS,
    },
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    plugins: [sheetJsApart],
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    logLevel: 'warning',
  });
}
