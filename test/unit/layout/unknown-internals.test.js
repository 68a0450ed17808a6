// With a version of signals-core whose private members are unknown, a prop cannot be asked what it has read.
import { expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';
import { renaming } from '../../support/signal-copies.js';
import { bundle } from '../../tools/serve.js';

const ENTRY = `
  export { Row } from './src/layout/row.ts';
  export { Rect } from './src/nodes/rect.ts';
  export { areInternalsKnown } from './src/reactive/signal-internals.ts';
  export { loneScene } from './src/scene/lone-scene.ts';
`;

test('a layout still tells the functions that read the size from those that do not', async () => {
  const stdin = { contents: ENTRY, resolveDir: ROOT };
  const code = await bundle('', { entryPoints: [], stdin, plugins: [renaming('s')] });
  const ds = await import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  const [errors, ref] = [[], { current: null }];
  const children = [
    ds.Rect({ width: ({ density }) => 30 * density, height: ({ size }) => size.height / 2 }),
    ds.Rect({ ref, width: 5, height: (...args) => args[0].size.height / 4 }),
  ];
  const options = { width: 200, height: 160, onError: (error) => errors.push(error) };
  const scene = ds.loneScene(ds.Row({ height: 40, children }), options);
  const { x, height } = ref.current.bounds;
  scene.dispose();
  expect([ds.areInternalsKnown(), x, height, errors]).toEqual([false, 30, 10, []]);
});
