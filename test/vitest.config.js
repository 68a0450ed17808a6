import { defineConfig } from 'vitest/config';
import { ROOT, viteAliases } from '../.ci/build/entry-points.js';

const project = (test) => ({
  root: ROOT,
  resolve: { alias: viteAliases },
  test: { testTimeout: 120_000, hookTimeout: 120_000, isolate: false, ...test },
});

/** The gallery and the manual's examples, which `npm run test:examples` runs. */
const EXAMPLES = ['test/browser/demos.test.js', 'test/browser/doc-examples.test.js'];

export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: 2,
    projects: [
      project({ name: 'unit', include: ['test/unit/**/*.test.js'] }),
      project({
        name: 'browser',
        include: ['test/browser/**/*.test.js'],
        exclude: EXAMPLES,
        globalSetup: 'test/support/global-setup.js',
        provide: { renderer: 'webgl' },
      }),
      project({
        name: 'examples',
        include: EXAMPLES,
        globalSetup: 'test/support/global-setup.js',
        provide: { renderer: 'webgl' },
      }),
      // The tests of what is drawn run a second time, on the 2D back end.
      project({
        name: 'canvas',
        include: [
          'test/browser/visual/*.test.js',
          'test/browser/drawing/{blending,clips,far,gradients,images,layers,vertices}.test.js',
          'test/browser/text/text.test.js',
          'test/browser/ink.test.js',
        ],
        globalSetup: 'test/support/global-setup.js',
        provide: { renderer: 'canvas' },
      }),
    ],
  },
});
