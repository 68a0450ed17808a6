// Copies of the installed @preact/signals-core, as a later version or a second installation would be.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { ROOT } from '../../.ci/build/entry-points.js';

export const SIGNALS_SOURCE = readFileSync(
  join(ROOT, 'node_modules/@preact/signals-core/dist/signals-core.mjs'),
  'utf8',
);

/** An esbuild plugin that bundles the library with another name for the private member `shortName`. */
export function renaming(shortName) {
  const { code } = transformSync(SIGNALS_SOURCE, {
    mangleProps: new RegExp(`^${shortName}$`),
    mangleCache: { [shortName]: 'renamed' },
  });
  if (!code.includes('.renamed')) throw new Error(`signals-core has no member "${shortName}".`);
  return {
    name: 'renamed-signals',
    setup: (build) => build.onLoad({ filter: /signals-core\.(mjs|module\.js)$/ }, () => ({ contents: code })),
  };
}
