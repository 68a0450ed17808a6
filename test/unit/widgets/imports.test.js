import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';

const textOf = (file) => readFileSync(join(ROOT, 'src', file), 'utf8');
const namesOf = (list) => list.replace(/\btype\b/g, '').match(/\w+/g);

const exportsOf = (file) => [
  ...[...textOf(file).matchAll(/export (?:type )?\{([^}]+)\}/g)].flatMap(([, list]) => namesOf(list)),
  ...[...textOf(file).matchAll(/export \* from '(.+)\.js'/g)].flatMap(([, path]) =>
    exportsOf(join(dirname(file), `${path}.ts`)),
  ),
];

const SIMPLE_WIDGETS = ['button', 'checkbox', 'circular-progress', 'scroll-view', 'slider', 'theme'];
/** They check and read props, and reach nothing of the scene that users cannot. */
const HELPERS = ['base/check', 'geometry/scalar', 'scene/read-prop'];

test('the simple widgets, and all that they use of other widgets, import only what users can', () => {
  const files = new Set(SIMPLE_WIDGETS.map((name) => `widgets/${name}`));
  const imported = new Set();
  for (const file of files) {
    for (const [, list, path] of textOf(`${file}.ts`).matchAll(
      /^(?:import|export) ([^;]+?) from '(.+?)(?:\.js)?';/gm,
    )) {
      const source = path.startsWith('.') ? posix.join(file, '..', path) : path;
      if (source.startsWith('widgets/')) files.add(source);
      else if (!HELPERS.includes(source)) for (const name of namesOf(list)) imported.add(name);
    }
  }
  expect(files).toContain('widgets/scroll-bar');
  expect(imported).toContain('Control');
  const exported = exportsOf('index.ts');
  // Besides the box that measures scrolled content, and a check for signals of another copy of the library.
  expect([...imported].filter((name) => !exported.includes(name)).sort()).toEqual([
    'ScrollContent',
    'isSignal',
  ]);
});
