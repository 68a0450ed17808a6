// The rules for imports within src/, for dependency-cruiser. Type imports count.

/** Lowest first. A folder imports only from its own floor and those before it. */
const FLOORS = [
  'base geometry color reactive',
  'path',
  'paint',
  'figures',
  'scene mirror',
  'gpu',
  'features',
  'nodes',
  'text layout animation draw',
  'input',
  'backends',
  'stage widgets ink svg node debug',
].map((floor) => floor.split(' '));

const within = (folders) => `^src/(${folders.join('|')})/`;
const error = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  validate: true,
  tsPreCompilationDeps: true,
  doNotFollow: { path: 'node_modules' },
  ruleSet: {
    forbidden: [
      ...FLOORS.slice(0, -1).map((floor, i) =>
        error('imports-point-down', { path: within(floor) }, { path: within(FLOORS.slice(i + 1).flat()) }),
      ),
      error('folder-has-a-floor', { path: '^src/[^/]+/', pathNot: within(FLOORS.flat()) }, {}),
      error('folders-import-no-entry-point', { path: '^src/[^/]+/' }, { path: '^src/[^/]+$' }),
      error(
        'model-imports-no-renderer',
        {
          path: '^src/[^/]+/',
          pathNot: within(['gpu', 'features', 'backends', 'text/gpu', 'stage', 'svg', 'node']),
        },
        { path: within(['gpu', 'backends']) },
      ),
      error(
        'other-back-ends-import-no-gpu',
        { path: within(['backends/(?!pixi/)[^/]+']) },
        { path: within(['gpu']) },
      ),
      error(
        'only-its-back-end-imports-pixi',
        { pathNot: within(['backends/pixi']) },
        { path: 'node_modules/pixi\\.js/' },
      ),
    ],
  },
};
