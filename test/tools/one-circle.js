// Bundles the smallest app, as a user's bundler would, to see what of the library it carries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';

export const SIZE_BUDGET = 40_000;

const APP = `
  import { Circle, mount } from 'drawscope';
  await mount(document.body, Circle({ radius: 40, fill: 'tomato' }));
`;

/** Returns the gzipped bytes of all chunks, peers left out, and the modules that have code in them. */
export async function bundleOneCircle() {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { outputFiles, metafile } = await build({
    stdin: { contents: APP, resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: entryPoints,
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
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    gzipped: outputFiles.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0),
    modules: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path),
  };
}
