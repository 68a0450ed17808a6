import { defineConfig } from 'vitest/config';
import { ROOT, viteAliases } from '../.ci/build/entry-points.js';
import { RUNS } from './support/fuzz.js';

const project = (test) => ({
  root: ROOT,
  resolve: { alias: viteAliases },
  test: { testTimeout: 120_000 * RUNS, hookTimeout: 120_000, isolate: false, ...test },
});

export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: 2,
    projects: [
      project({ name: 'unit', include: ['test/{unit,support}/**/*.test.js'] }),
      project({
        name: 'browser',
        include: ['test/browser/**/*.test.js'],
        globalSetup: 'test/support/global-setup.js',
      }),
      project({
        name: 'examples',
        include: ['test/examples/*.test.js'],
        globalSetup: 'test/support/global-setup.js',
      }),
    ],
  },
});
