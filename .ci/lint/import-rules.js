// The rules for imports within src/, for dependency-cruiser. Type imports and `import()` count.

/** Lowest first. A folder imports only from its own floor and those before it. */
const MODEL_FLOORS = [
  'base geometry color reactive',
  'path',
  'paint',
  'figures',
  'scene accessibility',
  'nodes',
  'text layout animation draw',
  'input',
  'widgets ink',
];
const FLOORS = [...MODEL_FLOORS, 'backends', 'stage', 'svg server pixi debug'].map((floor) =>
  floor.split(' '),
);
const BACK_ENDS = ['webgl', 'canvas', 'svg'];

const within = (folders) => `^src/(${folders.join('|')})/`;
const error = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  validate: true,
  tsPreCompilationDeps: true,
  doNotFollow: { path: 'node_modules' },
  ruleSet: {
    forbidden: [
      // No chain of imports can climb either, so nothing below backends/ reaches a back end, even indirectly.
      ...FLOORS.slice(0, -1).map((floor, i) =>
        error('imports-point-down', { path: within(floor) }, { path: within(FLOORS.slice(i + 1).flat()) }),
      ),
      error('folder-has-a-floor', { path: '^src/[^/]+/', pathNot: within(FLOORS.flat()) }, {}),
      error('folders-import-no-entry-point', { path: '^src/[^/]+/' }, { path: '^src/[^/]+$' }),
      ...[...BACK_ENDS, 'shared'].map((name) =>
        error(
          'a-back-end-imports-no-other',
          { path: within([`backends/${name}`]) },
          // The SVG writer has the 2D canvas draw what SVG cannot express.
          {
            path: within(
              BACK_ENDS.filter((other) => other !== name && `${name} ${other}` !== 'svg canvas').map(
                (other) => `backends/${other}`,
              ),
            ),
          },
        ),
      ),
      error(
        'only-the-stage-and-pixi-import-webgl',
        { pathNot: [within(['backends/webgl', 'pixi']), '^src/stage/mount\\.ts$'] },
        { path: within(['backends/webgl', 'pixi']) },
      ),
      error(
        'only-the-device-and-pixi-import-pixijs',
        { pathNot: [within(['backends/webgl/device', 'pixi']), '^src/backends/webgl/webgl-backend\\.ts$'] },
        { path: 'node_modules/pixi\\.js/' },
      ),
    ],
  },
};
