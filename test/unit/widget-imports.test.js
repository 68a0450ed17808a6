import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../.ci/build/entry-points.js';

const namesIn = (file, pattern) =>
  [...readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(pattern)].flatMap(([, list]) =>
    list.replace(/\btype\b/g, '').match(/\w+/g),
  );

test('widgets import only what users can', () => {
  const exported = namesIn('index.ts', /export (?:type )?\{([^}]+)\}/g);
  const imported = readdirSync(join(ROOT, 'src/widgets')).flatMap((file) =>
    namesIn(`widgets/${file}`, /import (?:type )?\{([^}]+)\} from '(?!\.\/)/g),
  );
  expect(imported).toContain('Control');
  expect(imported.filter((name) => !exported.includes(name))).toEqual([]);
});
