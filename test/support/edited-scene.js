// Runs in the browser: a model of a scene that edits change. It can describe itself reactively, or as it stands.
const COLORS = ['#e33', '#2a5', '#35d', '#fb28', '#0cc8', '#000', 'not a colour'];
const PATHS = ['M20 0 32 38 0 14h40L8 38z', 'M0 0C60 0-20 40 40 40z', 'M5 5H70V60H5zM20 20V40H50V20z', ''];

const x = [0, 13.3, 40, 71.5, 110, -25, 400];
const size = [30, 6, 55.5, 140, 0, undefined];
const box = { x, y: x, width: size, height: size };
const visible = [true, true, true, false];
const paint = {
  fill: [...COLORS, null],
  stroke: [null, null, '#000', '#f0f8'],
  strokeWidth: [1, 5, 0],
  alpha: [1, 1, 0.5],
  visible,
};
const op = ['intersect', 'difference'];

/** The values that each prop of each type can take. */
const SHAPES = {
  Rect: { ...box, ...paint },
  Oval: { ...box, ...paint },
  RoundRect: { ...box, ...paint, cornerRadius: [8, 0, [0, 12, 4, 20]] },
  Circle: { cx: [...x, undefined], cy: x, radius: [...size, NaN], ...paint },
  Arc: { ...box, ...paint, sweepAngle: [100, 270, 360], useCenter: [true, false] },
  Line: { x1: x, y1: x, x2: x, y2: x, ...paint },
  Shape: { path: PATHS, fillRule: ['nonZero', 'evenOdd'], ...paint },
  Points: { points: [4, 0, 600].map((length) => Array.from({ length }, (_, i) => (i * 37) % 121)), ...paint },
};
const SCOPES = {
  Group: {
    x: [0, 0, 21.5, -30, 900],
    y: [0, 17],
    rotation: [0, 0, 20, 90],
    scale: [1, 1, 0.6, 1.3, 3, 0, { x: 2, y: 0.7 }],
    alpha: [1, 0.6],
    zIndex: [0, 1, -1],
    visible,
  },
  Rotate: { degrees: [0, 30, 180, -10, NaN], visible },
  Inset: { all: [0, 10, 25], left: [undefined, 40], visible },
  ClipRect: { x: [0, 13.3, 40], y: [0, 20], width: [undefined, 90.5, 0], cornerRadius: [0, 15], op, visible },
  ClipPath: { path: ['M60 0 130 110H0z', ...PATHS], op, visible },
  Layer: { alpha: [1, 0.5], cache: [false, true], blur: [0, 0, 3], visible },
};
const sheet = new OffscreenCanvas(8, 8);
sheet.getContext('2d').fillRect(1, 1, 5, 5);
/** With these, a scene is compared only with itself, as some keep what they made for another scale or place. */
const MORE_SHAPES = {
  Text: { x, y: x, text: ['Wavy', 'two\nlines', ''], fontSize: [14, 30], fill: COLORS, visible },
  Image: { ...box, src: [sheet], blendMode: ['srcOver', 'srcOver', 'xor', 'plus'], visible },
  Vertices: {
    positions: [
      [0, 0, 40, 10, 20, 50],
      [90, 0, 40, 70, 20, 50],
    ],
    fill: COLORS,
    visible,
  },
};
const MORE_SCOPES = {
  Skew: { x: [0, 20, 80], y: [0, -30], visible },
  Layer: {
    ...SCOPES.Layer,
    shadow: [0, 6],
    rotationY: [0, 0, 40],
    blendMode: ['srcOver', 'srcOver', 'multiply', 'dstIn'],
  },
};
/** On both sides of the sizes at which the renderer groups nodes differently. */
const CROWDS = [100, 140, 270, 1100, 1700];

class EditedScene {
  #nextId = 0;

  /** `draw` is called for each frame within an edit. */
  constructor(draw, shapes = SHAPES, scopes = SCOPES) {
    Object.assign(this, { draw, shapes, scopes, types: { ...shapes, ...scopes } });
    this.root = this.#create('Group', 0);
  }

  /** Each edit is given three arbitrary whole numbers. */
  edits = {
    set: (a, b, c) => this.#set(pick(this.#all(), a), b, c),
    setScope: (a, b, c) => this.#set(pick(this.#scopes(), a), b, c),
    setChild: (a, b, c) => this.#set(pick(pick(this.#scopes(), a).children.value, b), b >> 4, c),
    drift: (a, b, c) => {
      const children = pick(this.#scopes(), a).children.value;
      const from = b % (children.length || 1);
      const places = children
        .slice(from, from + pick([1, 3, 200], c))
        .flatMap(({ props }) => [props.x ?? props.cx, props.y ?? props.cy, props.rotation]);
      for (let frame = 0; frame < 4; frame++) {
        if (frame) this.draw();
        for (const place of places) if (place?.value !== undefined) place.value += (c % 7) * 0.7 - 2;
      }
    },
    addShape: (a, b, c) => this.#splice(a, b, 0, [this.#create(pick(Object.keys(this.shapes), b), c)]),
    addSprite: (a, b, c) => {
      // Only every third node is given its signals as they are.
      while (this.#nextId % 3) this.#nextId++;
      const group = this.#create('Group', c);
      group.children.value = [this.#create(pick(['Rect', 'Circle', 'RoundRect'], b), b)];
      this.#splice(a, b, 0, [group]);
      this.edits.drift(a, pick(this.#scopes(), a).children.value.indexOf(group), c);
    },
    addCrowd: (a, b, c) => this.#splice(a, b, 0, this.#crowd(pick(CROWDS, c), b)),
    remove: (a, b, c) => this.#splice(a, b, pick([1, 1, ...CROWDS], c), []),
    wrap: (a, b, c) => {
      const scope = this.#create(pick(['Group', ...Object.keys(this.scopes)], b), c);
      scope.children.value = this.#splice(a, b, pick([1, 3, ...CROWDS], c), [scope]);
    },
    move: (a, b, c) => void this.#splice(a, c, 0, this.#splice(a, b, pick([1, ...CROWDS], c), [])),
    reverse: (a) => {
      const { children } = pick(this.#scopes(), a);
      children.value = children.value.toReversed();
    },
  };

  /** A description that follows the model, by a different route for different nodes. */
  live(ref, model = this.root) {
    const { id, type, props, children } = model;
    const describe = (child) => this.live(ref, child);
    const bind = [(prop) => prop, (prop) => () => prop.value, (prop) => prop.value][id % 3];
    const lists = [
      () => ds.For({ each: children, children: (child) => describe(child.value) }),
      () => () => children.value.map(describe),
      () =>
        ds.Show({
          when: () => children.value.length,
          children: () => children.value.map((child) => [describe(child)]),
        }),
      () =>
        ds.For({
          each: () => children.value,
          key: (child) => child.id,
          children: (child) => () => describe(child.value),
        }),
    ];
    const body = () =>
      ds[type]({
        id,
        key: id,
        ref,
        ...mapValues(props, bind),
        ...(children && { children: lists[id % 4]() }),
      });
    // Plain values must be read in a tracked child, which then patches the node.
    return id % 3 === 2 ? (model.wrapper ??= ds.component(() => body))({ key: id }) : body();
  }

  /** A description of the model as it stands, with nothing reactive in it. */
  still(ref, { id, type, props, children } = this.root) {
    const inside = children && { children: children.value.map((child) => this.still(ref, child)) };
    return ds[type]({ id, ref, ...mapValues(props, (prop) => prop.value), ...inside });
  }

  #create(type, seed, fixed = {}) {
    // Mostly the first, plain, choices, so that what is added can be seen.
    const choose = (options, i) => pick(options.slice(0, options.length > 5 ? 4 : 2), seed >> i);
    const props = mapValues({ ...mapValues(this.types[type], choose), ...fixed }, (value) =>
      ds.signal(value),
    );
    return { id: this.#nextId++, type, props, children: type in this.scopes ? ds.signal([]) : null };
  }

  #crowd(length, seed) {
    const place = (i) => ({
      x: ((i + seed) * 7.3) % 150,
      y: ((i + seed) * 11.9) % 120,
      width: 3,
      height: 3,
      stroke: null,
    });
    return Array.from({ length }, (_, i) => this.#create('Rect', i, place(i)));
  }

  #set(model, which, choice) {
    if (!model) return;
    const [name, options] = pick(Object.entries(this.types[model.type]), which);
    const value = pick(options, choice);
    // Hiding the root would leave nothing to compare.
    const hides = name === 'visible' || value === 900 || (name === 'scale' && !value);
    if (model !== this.root || !hides) model.props[name].value = value;
  }

  #splice(which, at, count, added) {
    const { children } = pick(this.#scopes(), which);
    const next = children.value.slice();
    const removed = next.splice(at % (next.length || 1), count, ...added);
    children.value = next;
    return removed;
  }

  #all(model = this.root) {
    return [model, ...(model.children?.value.flatMap((child) => this.#all(child)) ?? [])];
  }

  #scopes() {
    return this.#all().filter((model) => model.children);
  }
}

const pick = (options, n) => options[n % options.length];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value], i) => [name, change(value, i)]));

/** Null for what cannot be seen: a scope with a bad prop keeps whatever transform it last had. */
function placeOf(node, places) {
  if (!places.has(node)) {
    const { x, y, width, height } = node.bounds;
    const isSeen = width + height > 0 && (!node.parent || placeOf(node.parent, places));
    places.set(node, isSeen ? [x, y, width, height].map((n) => n.toFixed(3)) : null);
  }
  return places.get(node);
}

async function observe(describe) {
  const nodes = new Set();
  const onError = (error) => (error instanceof ds.PropError && error.prop) || console.error(error);
  const stage = await kit.mount(
    describe((node) => nodes.add(node)),
    { width: 150, height: 120, onError },
  );
  const report = () => {
    const pixels = kit.pixels(stage);
    const hits = Array.from(
      { length: 300 },
      (_, i) => `${i}: ${stage.hitTest((i % 20) * 7.5 + 1.13, Math.floor(i / 20) * 8 + 1.07)?.id}`,
    );
    const places = new Map();
    const tree = [...nodes]
      .filter((node) => node.parent)
      .sort((a, b) => a.id - b.id)
      .map((node) => `${node.type} ${node.id} in ${node.parent.id} at ${placeOf(node, places)}`);
    return { pixels, facts: [`${stage.stats.nodes} nodes`, ...tree, ...hits] };
  };
  return { stage, report };
}

/** Applies edits to a mounted scene, and returns how it then differs from a fresh mount. */
window.compareWithFreshMount = async (steps) => {
  const scene = new EditedScene(() => edited.stage.flush());
  const edited = await observe((ref) => scene.live(ref));
  for (const [edit, a, b, c, then] of steps) {
    scene.edits[edit](a, b, c);
    if (then.includes('hit')) edited.stage.hitTest(a % 150, b % 120);
    if (then.includes('draw')) edited.stage.flush();
  }
  const fresh = await observe((ref) => scene.still(ref));
  const [actual, expected] = [edited.report(), fresh.report()];
  edited.stage.dispose();
  fresh.stage.dispose();
  const facts = expected.facts.flatMap((fact, i) =>
    fact === actual.facts[i] ? [] : `${actual.facts[i]}, not ${fact}`,
  );
  return {
    facts: facts.slice(0, 5),
    pixels: kit.difference(actual.pixels, expected.pixels),
    pixelsOffEdges: kit.differenceOffEdges(actual.pixels, expected.pixels),
    isBlank: !expected.pixels.data.some(Boolean),
  };
};

let [shown, patchedStage] = [null, null];

/** Applies edits, and lists the frames that differ from the same drawn whole, as a second `flush` draws them. */
window.compareWithWholeFrames = async (steps) => {
  const result = { wrong: [], all: 0, patched: 0 };
  // One stage serves every run, since one with a context of its own must compile its own shaders.
  shown ??= ds.signal(null);
  patchedStage ??= await kit.mount(shown, { width: 300, height: 240, pixelRatio: 1.25, onError() {} });
  const draw = () => {
    const { pixels: frame, isPatched } = kit.patchedPixels(patchedStage);
    result.all++;
    if (!isPatched) return;
    result.patched++;
    const whole = kit.pixels(patchedStage);
    if (frame.data.some((value, i) => value !== whole.data[i]))
      result.wrong.push(`frame ${result.all} is off by ${kit.difference(frame, whole)}`);
  };
  const scene = new EditedScene(draw, { ...SHAPES, ...MORE_SHAPES }, { ...SCOPES, ...MORE_SCOPES });
  shown.value = ds.Translate({ key: scene, x: 40, y: 30, children: scene.live() });
  for (const [edit, a, b, c] of steps) {
    scene.edits[edit](a, b, c);
    draw();
  }
  return result;
};
