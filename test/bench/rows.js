// What is run, and what is printed of it.
//
// A trial is a workload with its `params`, a `measure` (see page/measures.js) or else `isLoop` (page/loop.js),
// and `who` takes part, in each of its `pages`, or in just the first if it is not among the `rivals`. Trials with the same
// `heat` take turns. One with an `app` weighs that instead (tools/apps.js).
// A row shows one `figure` of a trial. Its ratio is to the best peer (of those in `against`, and in the trial
// `peersFrom`, if given), or to our own figure in the trial `baseline` (its `baselineFigure`, if given).
// `ratioTo` names the peer instead, and `ours` which of our back ends is meant.
// `name` is what `--only` selects, as is a section's.

const OURS = ['drawscope'];
const PEERS = [...OURS, 'pixi', 'konva', 'leafer'];
const EVERYONE = [...PEERS, 'pixi-sprites', 'pixi-react'];

const trial = (id, workload, params, who, more) => ({ id, workload, params, who, ...more });
const row = (name, label, source, figure, more) => ({ name, label, trial: source, figure, ...more });
const primitives = (id, params, who, more) =>
  trial(id, 'primitives', { count: 10_000, ...params }, who, more);

const ANIMATIONS = [
  ['map', 'World map, zooming and panning'],
  ['markers', 'The same, with 200 moving markers', 'map', { markers: 200 }],
  ['icons', '2,000 icons, zooming and panning'],
  ['ink', '1,500 ink strokes, panning'],
  ['table', 'Table of text, scrolling'],
  ['cards', 'Cards with shadows, scrolling'],
  ['spin', '600 icons, each turning'],
  ['blobs', '200 blobs, new every frame'],
  ['series', 'Four live series with gaps'],
  ['circles', '10,000 circles, by function props'],
];
const BY_HAND = [...OURS, 'canvas'];

const loops = (suffix, who, more) =>
  ANIMATIONS.map(([name, label, workload = name, params = {}]) => ({
    name,
    label,
    trial: trial(name + suffix, workload, params, who, { isLoop: true, ...more }),
  }));
const loopRows = (sources, figure, more) =>
  sources.map((source) => ({ ...source, figure, ratioTo: 'canvas', ...more }));
const among = (names, sources) => sources.filter(({ name }) => names.includes(name));

const animations = loops('', [...BY_HAND, 'drawscope-2d', 'konva', 'leafer', 'pixi']);
const denseAnimations = among(['map', 'table', 'cards'], loops('-dense', BY_HAND, { pixelRatio: 2 }));

/** One page alone can be out by a factor of two. */
const CLOSE = { pages: 7, rivals: [...OURS, 'pixi'] };
const allMove = primitives('all-move', { moving: 10_000 }, EVERYONE, CLOSE);
const restyle = primitives('restyle', { restyled: 10_000 }, [...PEERS, 'pixi-redrawn'], CLOSE);
const tenMove = primitives('ten-move', { moving: 10 }, PEERS);
const mount = primitives('mount', {}, PEERS, { measure: 'mount', pages: 3 });
const hits = primitives('hits', { moving: 10_000 }, PEERS, { measure: 'hits' });

const mainRows = [
  row('move', 'All move, script', allMove, 'script'),
  row('restyle', 'All change size and colour, script', restyle, 'script'),
  row('restyle', 'The same, against peers that redraw', restyle, 'script', {
    against: ['pixi-redrawn', 'konva', 'leafer'],
  }),
  row('ten', 'Ten move, script', tenMove, 'script'),
  row('mount', 'Mount and first draw, script', mount, 'total'),
  row('mount', 'The same, without starting the renderer', mount, 'build'),
  row('mount', 'Heap per node', mount, 'heapPerNode', { against: ['leafer'] }),
  row('hit', 'Hit test', hits, 'hit'),
  // Konva reads a pixel of a second canvas, which it must draw again whenever anything moves.
  row('hit', 'The same, against peers that test geometry', hits, 'hit', {
    against: ['pixi', 'leafer'],
  }),
  row('hit', 'All move, then one hit test, script', hits, 'moveAndHit'),
];

/** The mean as well as the median, behind which work done every so many frames could hide. */
const sceneRows = (name, label, source) => [
  row(name, `${label}, script`, source, 'script'),
  row(name, `${label}, mean script`, source, 'meanScript'),
];

const churn = { count: 10_000, removals: 100, insertions: 100, moves: 100 };

const realRows = [
  ...sceneRows('labels', '2,000 labels', trial('labels', 'labels', {}, PEERS)),
  ...sceneRows('keyed', 'Keyed list of 10,000', trial('keyed', 'keyed', churn, PEERS)),
];

const sprites = (id, params, who) =>
  trial(id, 'sprites', params, who, { ...CLOSE, heat: 'sprites', isSteady: true });
const moving = sprites('sprites', {}, [...PEERS, 'pixi-react']);
const turning = sprites('turning', { turns: true }, [...OURS, 'pixi']);
const asPixiNodes = sprites('pixi-nodes', { form: 'pixiSprites' }, OURS);
const likePixi = { peersFrom: moving, against: ['pixi'] };
const flipping = sprites('flipping', { flips: true }, [...OURS, 'pixi']);
const flippingRow = (label, form) =>
  row('flipping', label, sprites(form, { flips: true, form }, OURS), 'script', { peersFrom: flipping });

const spriteRows = [
  row('sprites', 'Move', moving, 'script'),
  row(
    'sprites',
    'Move, by function props',
    sprites('sprite-functions', { form: 'functionSprites' }, OURS),
    'script',
    likePixi,
  ),
  row('turning', 'Move and turn', turning, 'script'),
  row('flipping', 'Move and change frame', flipping, 'script'),
  flippingRow('The same, with textures as frames', 'textureSprites'),
  flippingRow('The same, by function props', 'flippingFunctionSprites'),
  row(
    'flipping',
    'Move and change to a frame of another size',
    sprites('uneven', { flips: true, isUneven: true }, [...OURS, 'pixi']),
    'script',
  ),
  row('pixi-nodes', 'Move, as pixiNode(Sprite)', asPixiNodes, 'script', likePixi),
  row('pixi-nodes', 'The same, against @pixi/react', asPixiNodes, 'script', {
    peersFrom: moving,
    against: ['pixi-react'],
    ratioTo: 'pixi-react',
  }),
];

const [shortList, longList] = [1000, 1e6].map((count) =>
  trial(`lazy-list-${count}`, 'lazyList', { count }, OURS, { isLoop: true, measuresHeap: true }),
);
const longLine = trial('long-line', 'longLine', {}, [...OURS, 'uplot'], { isLoop: true, isHuge: true });
const scatter = trial('scatter', 'scatter', {}, OURS, { measure: 'pointSearch', isHuge: true });
const svgFiles = trial('svg', 'svgFiles', {}, [...OURS, 'pixi'], { isLoop: true, pages: 2 });

const dataRows = [
  row('lazy-list', 'LazyList of a million rows against a thousand, each frame shown', longList, 'frame', {
    baseline: shortList,
  }),
  row('lazy-list', 'The same, script', longList, 'script', { baseline: shortList }),
  row('lazy-list', 'The same, heap', longList, 'heap', { baseline: shortList }),
  row('long-line', 'Line of a million points, zooming, each frame shown', longLine, 'frame'),
  row('long-line', 'The same, slowest twentieth', longLine, 'slowest'),
  row('scatter', 'A million coloured Points, heap for each', scatter, 'heapPerNode'),
  row('scatter', 'The first indexAt', scatter, 'firstSearch'),
  row('scatter', 'Each later one, mean', scatter, 'search'),
  row('svg', 'Read 264 SVG files, to first pixels', svgFiles, 'firstPixels'),
];

const wetInk = trial('wet-ink', 'wetInk', {}, [...OURS, 'perfect-freehand'], { measure: 'growingStroke' });

const inkRows = [
  row('wet-ink', 'Add a point to 100 and draw, script', wetInk, 'short'),
  row('wet-ink', 'Add a point to 10,000 and draw, script', wetInk, 'long'),
  row('wet-ink', 'At 10,000 against at 100', wetInk, 'long', {
    baseline: wetInk,
    baselineFigure: 'short',
  }),
  row('wet-ink', 'At 10,000 against at 100, mean', wetInk, 'meanLong', {
    baseline: wetInk,
    baselineFigure: 'meanShort',
  }),
];

const [small, medium, large] = [10_000, 100_000, 1_000_000].map((count) =>
  trial(`rectangles-${count}`, 'rectangles', { count }, count > 100_000 ? OURS : [...OURS, 'leafer'], {
    measure: 'mount',
    isHuge: count > 100_000,
  }),
);

/** Trials that are compared with each other run equally many frames, so that their code is equally warm. */
const PAIRED = { measure: 'script', isPaired: true };
const alike = (id, params, more) => primitives(id, params, OURS, { ...PAIRED, ...more });
const tenOfFew = alike('ten-of-10000', { moving: 10 });
const tenOfMany = alike('ten-of-100000', { count: 100_000, moving: 10 });
const mostHidden = alike('most-off-stage', { count: 100_000, shown: 10_000, moving: 10 });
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
  }),
  row('growth', 'Mount per node, 1,000,000 against 100,000', large, 'buildPerNode', {
    baseline: medium,
  }),
  row('growth', 'Heap per node, 100,000 against 10,000', medium, 'heapPerNode', {
    baseline: small,
  }),
  row('growth', 'Heap per node, 1,000,000 against 100,000', large, 'heapPerNode', {
    baseline: medium,
  }),
  row('group', 'Move a group of 100,000 against ten, script', slide(100_000), 'script', {
    baseline: slide(10),
  }),
  row('movers', 'Ten move in 100,000 against 10,000, script', tenOfMany, 'script', {
    baseline: tenOfFew,
  }),
  row('movers', 'Ten move in 100,000 against 10,000, uploaded', tenOfMany, 'uploaded', {
    baseline: tenOfFew,
  }),
  row('movers', '90,000 more off the stage, script', mostHidden, 'script', {
    baseline: tenOfFew,
  }),
  row('ten', 'Ten move, uploaded', tenMove, 'uploaded'),
  row('move', 'All move, uploaded', allMove, 'uploaded'),
  row('insert', 'Insert one in 100,000 against 10,000, script', insert(100_000), 'script', {
    baseline: insert(10_000),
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
    },
  ),
  row(
    'allocation',
    'Allocated per node and frame, whole pixels',
    allocation('allocation', true),
    'allocated',
  ),
  // The engine puts each fraction that is written to a signal in a box of its own.
  row(
    'allocation',
    'Allocated per node and frame, fractions',
    allocation('allocation-fractions', false),
    'allocated',
  ),
];

/** A trial with one of fast-paths.js turned off, against the same with it on. */
function gainRow(name, label, source, figure, fastPathOff) {
  const on = {
    ...source,
    id: `${source.id}-on`,
    who: OURS,
    heat: `${source.id}-gain`,
    pages: source.isLoop ? 1 : 5,
  };
  return row(name, label, { ...on, id: `${source.id}-off`, fastPathOff }, figure, { baseline: on });
}

const loopOf = (name) => among([name], animations)[0].trial;

const gainRows = [
  gainRow('pins', 'Pins: 10,000 sprites move, script', moving, 'script', 'pins'),
  gainRow('pins', 'Pins: 10,000 sprites move and turn, script', turning, 'script', 'pins'),
  gainRow('leaf-index', 'Leaf index: hit test in 100 groups that overlap', hits, 'hit', 'leafIndex'),
  gainRow(
    'motion-caches',
    'Motion caches: ink, panning, each frame shown',
    loopOf('ink'),
    'frame',
    'motionCaches',
  ),
  gainRow(
    'card-shadows',
    'Card shadows: cards, scrolling, each frame shown',
    loopOf('cards'),
    'frame',
    'cardShadows',
  ),
];

const sizeRows = [
  ['circle', 'One circle'],
  ['figure', 'A figure with a slider'],
].flatMap(([app, label]) =>
  [
    ['canvas', 'the 2D canvas'],
    ['webgl', 'WebGL'],
  ].map(([renderer, where]) =>
    row('size', `${label}, on ${where}`, { id: `${app}-${renderer}`, who: OURS, app, renderer }, 'gzipped'),
  ),
);

export const SECTIONS = [
  { name: 'frames', title: 'Each frame shown', rows: loopRows(animations, 'frame') },
  { name: 'frames', title: 'Slowest twentieth of frames', rows: loopRows(animations, 'slowest') },
  { name: 'frames', title: 'Script in each frame', rows: loopRows(animations, 'script') },
  {
    name: 'frames',
    title: 'From mount to first pixels',
    rows: loopRows(among(['map', 'icons', 'table'], animations), 'firstPixels'),
  },
  {
    name: 'frames',
    title: 'Each frame shown, with no WebGL',
    rows: loopRows(animations, 'frame', { ours: 'drawscope-2d', against: ['canvas'] }),
  },
  { name: 'dense', title: 'Each frame shown, at pixel ratio 2', rows: loopRows(denseAnimations, 'frame') },
  { name: 'primitives', title: '10,000 primitives', rows: mainRows },
  { name: 'script', title: 'Script of other scenes', rows: realRows },
  { name: 'games', title: '10,000 sprites, script', rows: spriteRows },
  { name: 'data', title: 'Large data and files', rows: dataRows },
  { name: 'wet-ink', title: 'Ink in progress', rows: inkRows },
  { name: 'scaling', title: 'Growth', rows: growthRows },
  { name: 'fast-paths', title: 'A fast path turned off, against on', rows: gainRows },
  { name: 'size', title: 'Script downloaded, gzipped', rows: sizeRows },
];
