// Bundles the smallest app, as a user's bundler would, to see what of the library it carries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';
import { esbuildGlsl } from '../../.ci/build/shorten-glsl.js';

export const SIZE_BUDGET = 40_000;

const APP = `
  import { Circle, mount } from 'drawscope';
  await mount(document.body, Circle({ radius: 40, fill: 'tomato' }));
`;

const FALLBACK = 'src/backends/canvas/canvas-backend.ts';

/**
 * Returns the gzipped bytes of its chunks and the modules that have code in them. Peers are left out, and so is the
 * one chunk that is loaded only without WebGL, which `fallback` describes.
 */
export async function bundleOneCircle() {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { outputFiles, metafile } = await build({
    stdin: { contents: APP, resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: entryPoints,
    plugins: [esbuildGlsl],
    external: Object.keys(peerDependencies),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'app',
    write: false,
    metafile: true,
  });
  const chunks = Object.entries(metafile.outputs).map(([name, output]) => ({
    ...output,
    name,
    gzipped: gzipSync(outputFiles.find(({ path }) => path === join(ROOT, name)).contents, { level: 9 })
      .length,
    modules: Object.keys(output.inputs).filter((path) => output.inputs[path].bytesInOutput > 0),
  }));
  const { name, gzipped, modules } = chunks.find(({ entryPoint }) => entryPoint === FALLBACK);
  const others = chunks.filter((chunk) => chunk.name !== name);
  const importKinds = others.flatMap(({ imports }) =>
    imports.filter(({ path }) => path === name).map(({ kind }) => kind),
  );
  return {
    gzipped: others.reduce((sum, chunk) => sum + chunk.gzipped, 0),
    modules: others.flatMap((chunk) => chunk.modules),
    fallback: { gzipped, modules, importKinds: [...new Set(importKinds)] },
  };
}
