// What is run, and what is printed of it.
//
// A trial is a workload with its `params`, a `measure` (see page/measures.js) and `who` takes part, in each
// of its `pages`.
// A row shows one `figure` of a trial. Its ratio is to the best peer (of those in `against`, and in the trial
// `peersFrom`, if given), or to our own figure in the trial `baseline` (its `baselineFigure`, if given).
// `target` bounds the ratio, and `limit`
// the figure itself. `name` is what `--only` selects.
import { SIZE_BUDGET } from '../tools/one-circle.js';

const OURS = ['drawscope'];
const PEERS = [...OURS, 'pixi', 'konva', 'leafer'];
const VECTORS = [...PEERS, 'pixi-smooth'];
const EVERYONE = [...VECTORS, 'pixi-sprites', 'pixi-react'];

const trial = (id, workload, params, who, more) => ({ id, workload, params, who, ...more });
const row = (name, label, source, figure, more) => ({ name, label, trial: source, figure, ...more });
const primitives = (id, params, who, more) =>
  trial(id, 'primitives', { count: 10_000, ...params }, who, more);

const allMove = primitives('all-move', { moving: 10_000 }, EVERYONE);
const restyle = primitives('restyle', { restyled: 10_000 }, [...EVERYONE, 'pixi-redrawn']);
const tenMove = primitives('ten-move', { moving: 10 }, EVERYONE);
const mount = primitives('mount', {}, [...EVERYONE, 'pixi-redrawn'], { measure: 'mount', pages: 5 });
const hits = primitives('hits', { moving: 10_000 }, PEERS, { measure: 'hits' });

const mainRows = [
  row('move', 'All move, script', allMove, 'script', { target: 1 }),
  row('move', 'All move, whole frame', allMove, 'whole', { target: 1 }),
  row('move', 'All move, whole frame, against PixiJS', allMove, 'whole', { target: 0.25, against: ['pixi'] }),
  row('restyle', 'All change size and colour, script', restyle, 'script', { target: 0.33 }),
  row('restyle', 'The same, against peers that redraw', restyle, 'script', {
    target: 0.33,
    against: ['pixi-redrawn', 'konva', 'leafer'],
  }),
  row('restyle', 'All change size and colour, whole frame', restyle, 'whole', { target: 1 }),
  row('ten', 'Ten move, script', tenMove, 'script', { target: 1 }),
  row('ten', 'Ten move, whole frame', tenMove, 'whole', { target: 1 }),
  row('mount', 'Mount and first draw, script', mount, 'total', { target: 0.75 }),
  row('mount', 'The same, without starting the renderer', mount, 'build'),
  row('mount', 'Heap per node', mount, 'heapPerNode', { target: 1.5, against: ['leafer'] }),
  row('hit', 'Hit test', hits, 'hit', { target: 0.05 }),
  // Konva reads a pixel of a second canvas, which it must draw again whenever anything moves.
  row('hit', 'The same, against peers that test geometry', hits, 'hit', {
    target: 0.05,
    against: ['pixi', 'leafer'],
  }),
  row('hit', 'All move, then one hit test, script', hits, 'moveAndHit'),
];

/** The mean as well as the median, behind which work done every so many frames could hide. */
const sceneRows = (name, label, source, { wholeFrom = source, ...more } = {}) => [
  row(name, `${label}, script`, source, 'script', { target: 1, ...more }),
  row(name, `${label}, mean script`, source, 'meanScript', { target: 1, ...more }),
  row(name, `${label}, whole frame`, wholeFrom, 'whole', more),
];

/** Script and whole frames get pages of their own, so that neither finds what the other has cached. */
const twoTrialRows = (name, label) =>
  sceneRows(name, label, trial(name, name, {}, PEERS, { measure: 'script', pages: 3 }), {
    wholeFrom: trial(`${name}-whole`, name, {}, PEERS, { measure: 'whole' }),
  });

const chart = trial('chart', 'chart', {}, VECTORS);
const chartAsPath = trial('chart-path', 'chart', { asPath: true }, OURS);
const turning = trial('turning', 'sprites', { turns: true }, [...OURS, 'pixi'], {
  measure: 'script',
  pages: 3,
});
const list = trial('list', 'list', {}, PEERS);
const churn = { count: 10_000, removals: 100, insertions: 100, moves: 100 };

const realRows = [
  ...twoTrialRows('map', 'World map, pan and zoom'),
  ...twoTrialRows('icons', '2,000 icons, pan and zoom'),
  ...sceneRows('chart', 'Line chart as Points', chart),
  ...sceneRows('chart', 'Line chart as a Path', chartAsPath, { peersFrom: chart }),
  ...twoTrialRows('sprites', '10,000 sprites'),
  row('turning', '10,000 sprites that turn, script', turning, 'script', { target: 1 }),
  ...sceneRows('labels', '2,000 labels', trial('labels', 'labels', {}, PEERS)),
  ...sceneRows('list', 'List of 2,000 rows', list),
  row('list', 'List of 2,000 rows, draw calls', list, 'drawCalls'),
  ...sceneRows('keyed', 'Keyed list of 10,000', trial('keyed', 'keyed', churn, [...PEERS, 'pixi-react'])),
];

const wetInk = trial('wet-ink', 'wetInk', {}, [...OURS, 'perfect-freehand'], { measure: 'growingStroke' });
const dryInk = trial('dry-ink', 'dryInk', {}, [...OURS, 'perfect-freehand']);

const inkRows = [
  row('ink', 'Add a point to 100 and draw, script', wetInk, 'short'),
  row('ink', 'Add a point to 10,000 and draw, script', wetInk, 'long'),
  row('ink', 'At 10,000 against at 100', wetInk, 'long', {
    baseline: wetInk,
    baselineFigure: 'short',
    target: 1.5,
  }),
  row('ink', 'At 10,000 against at 100, mean', wetInk, 'meanLong', {
    baseline: wetInk,
    baselineFigure: 'meanShort',
    target: 1.5,
  }),
  row('strokes', 'Pan 2,000 strokes, mean script', dryInk, 'meanScript'),
  row('strokes', 'Pan 2,000 strokes, whole frame', dryInk, 'whole'),
  // Geometry that was built again would have to be uploaded again.
  row('strokes', 'Pan 2,000 strokes, uploaded', dryInk, 'uploaded', { limit: 0 }),
];

const [small, medium, large] = [10_000, 100_000, 1_000_000].map((count) =>
  trial(`rectangles-${count}`, 'rectangles', { count }, [...OURS, 'leafer'], {
    measure: 'mount',
    isHuge: count > 100_000,
  }),
);

/** Trials that are compared with each other run equally many frames, so that their code is equally warm. */
const PAIRED = { measure: 'script', isPaired: true };
const alike = (id, params, more) => primitives(id, params, OURS, { ...PAIRED, ...more });
const tenOfFew = alike('ten-of-10000', { moving: 10 });
const tenOfMany = alike('ten-of-100000', { count: 100_000, moving: 10 });
const mostHidden = alike(
  'most-off-stage',
  { count: 100_000, shown: 10_000, moving: 10 },
  { measure: 'whole' },
);
const allShown = alike('all-on-stage', { moving: 10 }, { measure: 'whole' });
const slide = (count) => alike(`slide-${count}`, { count, slides: true });
const insert = (count) => alike(`insert-${count}`, { count, inserts: true });
const insertKeyed = (count) =>
  trial(`insert-keyed-${count}`, 'keyed', { count, removals: 0, insertions: 1, moves: 0 }, OURS, PAIRED);
const allocation = (id, onPixels) =>
  primitives(id, { moving: 10_000, onPixels }, OURS, { measure: 'allocation' });

const growthRows = [
  ...[small, medium, large].flatMap((source) => {
    const count = source.params.count.toLocaleString('en');
    return [
      row('growth', `Mount ${count} rectangles, script`, source, 'build'),
      row('growth', `Heap of ${count} rectangles`, source, 'heap'),
    ];
  }),
  row('growth', 'Mount per node, 100,000 against 10,000', medium, 'buildPerNode', {
    baseline: small,
    target: 1.5,
  }),
  row('growth', 'Mount per node, 1,000,000 against 100,000', large, 'buildPerNode', {
    baseline: medium,
    target: 1.5,
  }),
  row('growth', 'Heap per node, 100,000 against 10,000', medium, 'heapPerNode', {
    baseline: small,
    target: 1.25,
  }),
  row('growth', 'Heap per node, 1,000,000 against 100,000', large, 'heapPerNode', {
    baseline: medium,
    target: 1.25,
  }),
  row('group', 'Move a group of 100,000 against ten, script', slide(100_000), 'script', {
    baseline: slide(10),
    target: 2,
  }),
  row('movers', 'Ten move in 100,000 against 10,000, script', tenOfMany, 'script', {
    baseline: tenOfFew,
    target: 2,
  }),
  row('movers', 'Ten move in 100,000 against 10,000, uploaded', tenOfMany, 'uploaded', {
    baseline: tenOfFew,
    target: 2,
  }),
  row('movers', '90,000 more off the stage, whole frame', mostHidden, 'whole', {
    baseline: allShown,
    target: 1.25,
  }),
  row('ten', 'Ten move, uploaded', tenMove, 'uploaded'),
  row('move', 'All move, uploaded', allMove, 'uploaded'),
  row('insert', 'Insert one in 100,000 against 10,000, script', insert(100_000), 'script', {
    baseline: insert(10_000),
    target: 2,
  }),
  row('insert', 'The same in one For, which reads its whole array', insertKeyed(100_000), 'script', {
    baseline: insertKeyed(10_000),
  }),
  row(
    'upkeep',
    'All move after a hit test against without, script',
    alike('after-hit', { moving: 10_000 }, { hitsFirst: true }),
    'script',
    {
      baseline: alike('without-hit', { moving: 10_000 }),
      target: 1.15,
    },
  ),
  row(
    'allocation',
    'Allocated per node and frame, whole pixels',
    allocation('allocation', true),
    'allocated',
    { limit: 1 },
  ),
  // The engine puts each fraction that is written to a signal in a box of its own.
  row(
    'allocation',
    'Allocated per node and frame, fractions',
    allocation('allocation-fractions', false),
    'allocated',
  ),
];

export const SIZE_TRIAL = { id: 'size', who: OURS };

export const SECTIONS = [
  { title: '10,000 primitives', rows: mainRows },
  { title: 'Real scenes', rows: realRows },
  { title: 'Ink', rows: inkRows },
  { title: 'Growth', rows: growthRows },
  {
    title: 'Size',
    rows: [row('size', 'One-circle app, gzipped', SIZE_TRIAL, 'gzipped', { limit: SIZE_BUDGET })],
  },
];
