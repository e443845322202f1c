import { build } from 'esbuild';

/** Bundles entry points for plain Node into `outdir`, with the worker threads beside them, where they look for those. */
export function bundle(entryPoints, outdir) {
  return build({
    entryPoints: { ...entryPoints, worker: 'main/optimizer/worker.ts', 'dwg-worker': 'main/dwg/worker.ts' },
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    logLevel: 'warning',
  });
}
