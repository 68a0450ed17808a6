import { defineConfig } from 'vitest/config';
import { ROOT, viteAliases } from '../.ci/build/entry-points.js';

const project = (test) => ({
  root: ROOT,
  resolve: { alias: viteAliases },
  test: { testTimeout: 120_000, hookTimeout: 120_000, isolate: false, ...test },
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
        provide: { renderer: 'webgl' },
      }),
      project({
        name: 'examples',
        include: ['test/examples/*.test.js'],
        globalSetup: 'test/support/global-setup.js',
        provide: { renderer: 'webgl' },
      }),
      // The tests of what is drawn run a second time, on the 2D back end.
      project({
        name: 'canvas',
        include: [
          'test/browser/backends/shared/visual/*.test.js',
          'test/browser/**/{blending,clips,far,gradients,images,layers,vertices}.test.js',
          'test/browser/text/text.test.js',
          'test/browser/ink/ink.test.js',
        ],
        globalSetup: 'test/support/global-setup.js',
        provide: { renderer: 'canvas' },
      }),
    ],
  },
});
