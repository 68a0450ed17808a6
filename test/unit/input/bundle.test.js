import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';

async function modulesOf(names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './src/index.ts';`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    minify: true,
    packages: 'external',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
}

test.each([
  ['Control, Button', /popups\/|html\/|popup-stack|portal|held-keys/, 'src/input/control.ts'],
  ['Dialog', /html\/|menu|select|list-|scroll/, 'src/input/overlay/popup-stack.ts'],
  ['Html', /popups\/|popup-stack/, 'src/input/html/guest.ts'],
])('an app with %s carries no other popups', async (names, unwanted, wanted) => {
  const modules = await modulesOf(names);
  expect(modules).toContain(wanted);
  expect(modules.filter((path) => unwanted.test(path))).toEqual([]);
});
