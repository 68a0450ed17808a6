import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';

const textOf = (file) => readFileSync(join(ROOT, 'src', file), 'utf8');
const namesIn = (file, pattern) =>
  [...textOf(file).matchAll(pattern)].flatMap(([, list]) => list.replace(/\btype\b/g, '').match(/\w+/g));

const exportsOf = (file) => [
  ...namesIn(file, /export (?:type )?\{([^}]+)\}/g),
  ...[...textOf(file).matchAll(/export \* from '(.+)\.js'/g)].flatMap(([, path]) =>
    exportsOf(join(dirname(file), `${path}.ts`)),
  ),
];

test('the simple widgets import only what users can', () => {
  const exported = exportsOf('index.ts');
  const imported = readdirSync(join(ROOT, 'src/widgets'))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => namesIn(`widgets/${file}`, /import (?:type )?\{([^}]+)\} from '(?!\.\/)/g));
  expect(imported).toContain('Control');
  // Besides a check for signals of another copy of the library, and the box that measures scrolled content.
  expect(imported.filter((name) => !exported.includes(name))).toEqual(['isSignal', 'ScrollContent']);
});
