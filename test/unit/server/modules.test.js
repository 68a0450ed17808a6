import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { entryPoints, ROOT } from '../../../.ci/build/entry-points.js';

/** The modules that importing an entry point loads when nothing is bundled, as in Node. */
async function loadedBy(name) {
  const { metafile } = await build({
    entryPoints: [entryPoints[name]],
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  });
  const loaded = new Set(
    Object.keys(metafile.inputs).filter((path) => join(ROOT, path) === entryPoints[name]),
  );
  for (const module of loaded)
    for (const { path, kind } of metafile.inputs[module]?.imports ?? [])
      if (kind !== 'dynamic-import') loaded.add(path);
  return [...loaded];
}

const isWebGl = (path) => /^src\/backends\/webgl\/|^pixi\.js/.test(path);

test.each(Object.keys(entryPoints).filter((name) => name !== 'drawscope/pixi'))(
  '%s loads no WebGL code',
  async (name) => {
    const modules = await loadedBy(name);
    expect(modules).toContain('src/scene/description.ts');
    expect(modules.filter(isWebGl)).toEqual([]);
  },
);

test('drawscope/pixi loads only its hook, and not PixiJS', async () => {
  expect((await loadedBy('drawscope/pixi')).filter(isWebGl)).toEqual(['src/backends/webgl/preload.ts']);
});
