// `npm run test:browsers`: the tests here, and some of Chromium's, in WebKit and Firefox. `--project` picks one.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ROOT, viteAliases } from '../../.ci/build/entry-points.js';
import { ENGINE_NAMES } from './installed.js';

/** Files that need nothing of `useBrowser` but `run`. */
const SHARED_WITH_CHROMIUM = [
  'test/browser/backends/shared/visual/visual.test.js',
  'test/browser/stage/image-elements.test.js',
  'test/browser/backends/shared/known-pitfalls.test.js',
];

const inEngine = { find: /^.*\/support\/browser\.js$/, replacement: join(import.meta.dirname, 'browser.js') };

export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: 2,
    projects: [
      {
        root: ROOT,
        test: { name: 'versions', include: ['test/engines/versions/*.test.js'], testTimeout: 120_000 },
      },
      ...ENGINE_NAMES.map((name) => ({
        root: ROOT,
        resolve: { alias: [...viteAliases, inEngine] },
        test: {
          name,
          include: ['test/engines/*.test.js', ...SHARED_WITH_CHROMIUM],
          globalSetup: 'test/engines/global-setup.js',
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 10_000 } },
        },
      })),
    ],
  },
});
