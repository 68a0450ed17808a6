/* global at, Box, clicks, errors, interop, mount, pixi, Sprite, square */
import { beforeEach, expect, test } from 'vitest';
import { usePixiPage } from '../../support/pixi-site.js';

const browser = usePixiPage({ sharesRenderer: true });

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const LIME = [0, 255, 0, 255];
const NONE = [0, 0, 0, 0];

beforeEach(() =>
  browser.run(() => {
    window.Sprite = interop.pixiNode(pixi.Sprite);
    window.Box = interop.pixiNode(pixi.Container);
    /** A sprite of one colour, 20 pixels square unless told otherwise. */
    window.square = (tint, props) =>
      Sprite({ texture: pixi.Texture.WHITE, width: 20, height: 20, tint, ...props });
    window.errors = [];
    window.mount = (scene, options) =>
      kit.mount(scene, { onError: (error) => errors.push(error.message), ...options });
    window.at = (stage, ...points) => points.map(([x, y]) => kit.pixel(stage, x, y));
  }),
);

test('props are assigned, follow signals and functions, and go back when taken away', async () => {
  const seen = await browser.run(async () => {
    const [x, size, extra, ref] = [ds.signal(10), ds.signal(1), ds.signal({ alpha: 0.5 }), { current: null }];
    const stage = await mount(() =>
      square('red', { ref, x, anchor: () => ({ x: 0, y: size.value - 1 }), ...extra.value }),
    );
    const { object } = ref.current;
    const first = [object instanceof pixi.Sprite, ref.current.type, object.alpha, kit.pixel(stage, 15, 5)[3]];
    x.value = 100;
    size.value = 1.5;
    extra.value = {};
    const pixels = at(stage, [15, 5], [105, 5], [105, 15]);
    const { x: left, y, height } = ref.current.bounds;
    return { first, pixels, isSame: ref.current.object === object, box: [left, y, height], errors };
  });
  expect(seen).toEqual({
    first: [true, 'Sprite', 0.5, 127],
    pixels: [NONE, RED, NONE],
    isSame: true,
    box: [100, -10, 20],
    errors: [],
  });
});

test.each([
  ['signals', 3],
  ['functions', 3],
  ['functions', 40],
])('%s on %i sprites change their place and texture, and a bad value hides them', async (given, count) => {
  const seen = await browser.run(
    async ([given, count]) => {
      const [red, blue, doomed] = ['red', 'blue', 'lime'].map((color) => {
        const context = new OffscreenCanvas(20, 2).getContext('2d');
        context.fillStyle = color;
        context.fillRect(0, 0, 20, 2);
        return pixi.Texture.from(context.canvas);
      });
      const [x, texture] = [ds.signal(0), ds.signal(red)];
      const prop = (signal) => (given === 'signals' ? signal : () => signal.value);
      const stage = await mount(
        Array.from({ length: count }, (_, i) => Sprite({ x: prop(x), y: i * 2, texture: prop(texture) })),
      );
      const show = (...values) => {
        [x.value, texture.value] = values;
        return kit.pixel(stage, 105, count * 2 - 1);
      };
      for (let frame = 1; frame <= 5; frame++) show(frame, frame % 2 ? blue : red);
      const colors = [show(100, red), show(NaN, red), show(99, blue), show(99, {}), show(98, doomed)];
      doomed.destroy();
      colors.push(show(97, doomed), show(97, red));
      return { colors, faults: [...new Set(errors.map((message) => /bad \w+/.exec(message)[0]))] };
    },
    [given, count],
  );
  expect(seen).toEqual({
    colors: [RED, NONE, BLUE, NONE, LIME, NONE, RED],
    faults: ['bad x', 'bad texture'],
  });
});

test('a point that is changed in place and then copied is assigned', async () => {
  const xs = await browser.run(async () => {
    const [position, ref] = [ds.signal(new pixi.Point()), { current: null }];
    await mount(square('red', { ref, position }));
    return [1, 2].map(() => {
      position.value.x += 10;
      position.value = position.value.clone();
      return ref.current.bounds.x;
    });
  });
  expect(xs).toEqual([10, 20]);
});

test('a function whose result is the same assigns nothing and draws no frame', async () => {
  const seen = await browser.run(async () => {
    kit.stopTime();
    const [time, ref] = [ds.signal(0), { current: null }];
    const stage = await mount(square('red', { ref, x: () => Math.floor(time.value / 100) }));
    await kit.rest(stage);
    const { frames } = stage.stats;
    ref.current.object.x = 50;
    time.value++;
    await kit.frames(3);
    return [ref.current.object.x, stage.stats.frames - frames];
  });
  expect(seen).toEqual([50, 0]);
});

test('For and Show add, move and remove real children, and spare their textures', async () => {
  const seen = await browser.run(async () => {
    const texture = new pixi.Texture({ source: pixi.Texture.WHITE.source });
    const [names, isShown, ref] = [ds.signal(['red', 'blue']), ds.signal(true), { current: null }];
    const list = ds.For({ each: names, children: (name) => square(name, { texture, label: name }) });
    const stage = await mount(ds.Show({ when: isShown, children: Box({ ref, children: list }) }));
    const box = ref.current.object;
    const [red, blue] = box.children;
    const look = () => [kit.pixel(stage, 5, 5), box.children.map(({ label }) => label)];
    const steps = [look()];
    names.value = ['lime', 'blue', 'red'];
    steps.push(look(), box.children[2] === red);
    names.value = ['blue'];
    steps.push(look(), [red.destroyed, blue.destroyed]);
    isShown.value = false;
    steps.push(look(), [box.destroyed, blue.destroyed, texture.destroyed]);
    return steps;
  });
  expect(seen).toEqual([
    [BLUE, ['red', 'blue']],
    [RED, ['lime', 'blue', 'red']],
    true,
    [BLUE, ['blue']],
    [true, false],
    [NONE, []],
    [true, true, false],
  ]);
});

test('neighbours share one draw call and no texture, and a still scene draws nothing', async () => {
  const seen = await browser.run(async () => {
    const animated = ds.signal(false);
    const stage = await mount([
      square('red', { animated }),
      ds.Control({ children: square('red') }),
      Box({ children: [square('red'), square('red')] }),
      ds.Group({ x: 30, children: square('red') }),
    ]);
    const { drawCalls, textures } = stage.stats;
    const drawn = async () => {
      await kit.frames(2);
      const before = stage.stats.frames;
      await kit.frames(4);
      return stage.stats.frames - before;
    };
    const still = await drawn();
    animated.value = true;
    return { drawCalls, textures, still, animated: await drawn() };
  });
  expect(seen).toEqual({ drawCalls: 1, textures: 0, still: 0, animated: 4 });
});

// Each builds one scene from PixiJS nodes and from our own. `box` is a container, and `tile` a 20-pixel square.
const SCENES = {
  'in paint order': (tile) => [
    tile('red'),
    ds.Rect({ x: 10, width: 20, fill: 'blue' }),
    tile('lime', { x: 20 }),
  ],
  'under transforms and alpha': (tile, box, t) =>
    ds.Group({
      x: t,
      y: 60,
      scale: { x: 2, y: -1 },
      alpha: 0.6,
      children: [tile('red'), box({ x: 30, children: tile('blue') })],
    }),
  'under clips': (tile, box, t) => [
    ds.ClipRect({ x: 5, y: 5, width: 20, height: 10, children: tile('red', { x: t }) }),
    ds.ClipRect({ y: 40.5, height: 9, children: box({ y: 35, children: tile('blue', { x: t }) }) }),
    ds.ClipPath({ path: 'M0 80H40L0 100z', children: tile('lime', { x: t, y: 80 }) }),
  ],
  'in layers': (tile, box, t) => [
    ds.Layer({ blur: 4, shadow: 4, children: tile('red', { x: t, y: 30 }) }),
    ds.Layer({ cache: true, alpha: 0.5, children: box({ y: 90, children: tile('blue', { x: t }) }) }),
  ],
  'in a layout': (tile, box, t) =>
    ds.Row({
      gap: t,
      children: [tile('red'), box({ children: [tile('blue'), ds.Circle({ radius: 5 })] }), tile('lime')],
    }),
  'around our nodes': (tile, box, t) =>
    box({
      x: 20,
      scale: 2,
      alpha: 0.8,
      children: [
        tile('red'),
        ds.Circle({ cx: t, cy: 15, radius: 9, fill: 'blue' }),
        box({
          y: 18,
          children: [ds.Layer({ blur: 2, children: ds.Rect({ width: t, height: 30 }) }), tile('lime')],
        }),
        ds.Control({ x: 30, children: box({ children: [tile('red', { y: t }), ds.Text({ text: 'Hi' })] }) }),
        tile('blue', { x: 40, y: 15 }),
      ],
    }),
  'hidden and sorted': (tile, box, t) => [
    tile('red', { visible: () => t.value > 10 }),
    tile('blue', { x: 30, visible: () => t.value <= 10 }),
    box({
      y: 40,
      children: [box({ zIndex: () => t.value - 12, children: tile('red') }), ds.Circle({ radius: 12 })],
    }),
  ],
};

test.each(Object.keys(SCENES))('%s, they draw what our own nodes do, as things change', async (name) => {
  const seen = await browser.run(`(async () => {
    const differences = [];
    for (const pixelRatio of [1, 2]) {
      const t = ds.signal(10);
      const rect = (fill, props) => ds.Rect({ width: 20, height: 20, fill, ...props });
      const make = ${SCENES[name]};
      const stages = [await mount(make(square, Box, t), { pixelRatio }), await mount(make(rect, ds.Group, t), { pixelRatio })];
      for (const value of [10, 14, 6]) {
        t.value = value;
        differences.push(kit.difference(...stages.map(kit.pixels)));
      }
    }
    return { most: Math.max(...differences), errors };
  })()`);
  expect(seen.errors).toEqual([]);
  expect(seen.most).toBeLessThanOrEqual(2);
});

test("a PixiJS parent's tint, mask and filters reach our nodes inside it", async () => {
  const seen = await browser.run(async () => {
    const mask = new pixi.Graphics().rect(0, 40, 10, 20).fill('white');
    const invert = new pixi.ColorMatrixFilter();
    invert.negative();
    const rect = (y, fill) => ds.Rect({ y, width: 20, height: 20, fill });
    const stage = await mount([
      Box({ tint: 'red', children: rect(0, 'white') }),
      Box({ mask, children: rect(40, 'blue') }),
      Box({ filters: [invert], children: rect(80, 'magenta') }),
    ]);
    return [at(stage, [5, 5], [5, 45], [15, 45], [5, 85]), errors];
  });
  expect(seen).toEqual([[RED, BLUE, NONE, LIME], []]);
});

test('hitTest and controls work through them', async () => {
  const hits = await browser.run(async () => {
    const ring = new pixi.GraphicsContext().circle(0, 0, 20).stroke({ width: 6, color: 'red' });
    const x = ds.signal(0);
    window.clicks = [];
    const onClick = ({ x, y }) => clicks.push([x, y]);
    const children = [
      square('red', { id: 'sprite', x }),
      interop.pixiNode(pixi.Graphics)({ id: 'ring', args: [ring], x: 50, y: 20 }),
      ds.Control({ y: 40, onClick, children: square('blue') }),
    ];
    const stage = await mount(Box({ id: 'box', x: 20, scale: 2, children }));
    const ids = () =>
      [
        [30, 10],
        [120, 40],
        [160, 40],
      ].map((point) => stage.hitTest(...point)?.id ?? null);
    const first = [ids(), stage.hitTest(30, 10).parent.id, stage.hitTest(30, 10).object.tint];
    x.value = 60;
    return [...first, stage.hitTest(30, 10), stage.hitTest(142, 30).id];
  });
  expect(hits).toEqual([['sprite', null, 'ring'], 'box', 0xff0000, null, 'sprite']);
  await browser.page.mouse.click(40, 100);
  await browser.page.mouse.click(80, 100);
  expect(await browser.run(() => clicks)).toEqual([[10, 10]]);
});

test('a hit on a sprite that has children gives the node that its `ref` does', async () => {
  const seen = await browser.run(async () => {
    const [parent, child] = [{ current: null }, { current: null }];
    const children = square('blue', { ref: child, x: 2, width: 1, height: 1 });
    const stage = await mount(square('red', { ref: parent, children }));
    return [stage.hitTest(5, 5) === parent.current, stage.hitTest(45, 5) === child.current];
  });
  expect(seen).toEqual([true, true]);
});

test('a bad prop, a constructor that throws or a destroyed texture affects that node alone', async () => {
  const seen = await browser.run(async () => {
    const x = ds.signal(NaN);
    const texture = new pixi.Texture({ source: new pixi.TextureSource({ width: 2, height: 2 }) });
    const stage = await mount([
      square('red', { x }),
      interop.pixiNode(pixi.AnimatedSprite)({ args: [[]] }),
      square('red', { texture: 'cat.png', y: 60 }),
      square('red', { texture, y: 90 }),
      square('blue', { y: 30 }),
    ]);
    const first = at(stage, [5, 5], [5, 35]);
    x.value = 0;
    texture.destroy(true);
    return [first, at(stage, [5, 5], [5, 35]), errors.map((message) => message.split(' ', 3).join(' '))];
  });
  expect(seen[0]).toEqual([NONE, BLUE]);
  expect(seen[1]).toEqual([RED, BLUE]);
  expect(seen[2].sort()).toEqual([
    'AnimatedSprite: bad args',
    ...Array(2).fill('Sprite: bad texture'),
    'Sprite: bad x',
  ]);
});

test('other classes draw, and text is as sharp as the device', async () => {
  const seen = await browser.run(async () => {
    const { pixiNode } = interop;
    const texture = pixi.Texture.WHITE;
    const ref = { current: null };
    const stage = await mount(
      [
        pixiNode(pixi.TilingSprite)({
          texture,
          width: 20,
          height: 20,
          tint: 'red',
          tilePosition: { x: 3, y: 0 },
        }),
        pixiNode(pixi.AnimatedSprite)({ args: [[texture]], x: 30, scale: 20, tint: 'blue' }),
        pixiNode(pixi.MeshPlane)({ args: [{ texture }], x: 60, scale: 20, tint: 'lime' }),
        pixiNode(pixi.Text)({ ref, text: 'Hi', y: 40, style: { fill: 'red' } }),
      ],
      { pixelRatio: 2 },
    );
    return [at(stage, [9, 9], [69, 9], [129, 9]), ref.current.object.resolution, errors];
  });
  expect(seen).toEqual([[RED, BLUE, LIME], 2, []]);
});

test("they draw in an application's renderer, and return after a lost context", async () => {
  const seen = await browser.run(async () => {
    const app = await pixi.makeApp({ resolution: 2 });
    const cached = ds.Layer({ cache: true, children: ds.Rect({ x: 30, width: 20, fill: 'blue' }) });
    const stage = await interop.mountInPixi(
      app,
      Box({ children: Box({ children: [square('red'), cached] }) }),
    );
    const look = () => (stage.flush(), [app.pixel(39, 39), app.pixel(70, 9)]);
    const first = look();
    app.renderer.context.forceContextLoss();
    await new Promise((resolve) => app.canvas.addEventListener('webglcontextrestored', resolve));
    const after = look();
    stage.dispose();
    return [first, after, app.renderer.resolution];
  });
  expect(seen).toEqual([[RED, BLUE], [RED, BLUE], 2]);
});

test('the 2D back end says that it cannot draw them, and draws the rest', async () => {
  const seen = await browser.run(async () => {
    const object = new pixi.Sprite(pixi.Texture.WHITE);
    const filtered = interop.PixiFilters({
      filters: new pixi.NoiseFilter(),
      children: ds.Rect({ fill: 'blue' }),
    });
    const stage = await mount([filtered, square('red'), interop.PixiObject({ object })], {
      renderer: 'canvas',
    });
    return [kit.pixel(stage, 5, 5), errors.map((message) => /^(\w+).*WebGL/.exec(message)?.[1])];
  });
  expect(seen).toEqual([BLUE, ['PixiFilters', 'Sprite', 'PixiObject']]);
});

test.each([1, 2])('filters draw what they do in PixiJS, at a pixel ratio of %i', async (pixelRatio) => {
  const seen = await browser.run(async (pixelRatio) => {
    const make = (options) => [
      new pixi.BlurFilter({ strength: 6, ...options }),
      new pixi.AlphaFilter({ alpha: 0.7, ...options }),
    ];
    const app = await pixi.makeApp({
      width: 200,
      height: 160,
      resolution: pixelRatio,
      backgroundAlpha: 0,
      background: 0,
    });
    const filters = make({ resolution: pixelRatio });
    app.stage.addChild(new pixi.Graphics({ filters }).rect(40, 30, 50, 60).fill('red'));
    const expected = kit.pixels({ canvas: app.canvas, flush: () => app.render() });
    const rect = ds.Rect({ x: 40, y: 30, width: 50, height: 60, fill: 'red' });
    const filtered = interop.PixiFilters({ filters: make(), children: rect });
    const differences = [];
    for (const scene of [filtered, ds.Layer({ children: filtered })])
      differences.push(kit.difference(expected, kit.pixels(await mount(scene, { pixelRatio }))));
    return { most: Math.max(...differences), errors };
  }, pixelRatio);
  expect(seen.errors).toEqual([]);
  expect(seen.most).toBeLessThanOrEqual(2);
});

test.each([1, 2])(
  'filters and blend modes that read what is beneath draw what they do in PixiJS, at a pixel ratio of %i',
  async (pixelRatio) => {
    const seen = await browser.run(async (pixelRatio) => {
      const stripes = ['red', 'lime', 'blue', 'gold'].map((fill, i) => ({ y: i * 30, height: 30, fill }));
      const pane = { x: 40, y: 10, width: 50, height: 70 };
      const blended = { x: 120, y: 20, width: 30, height: 50, blendMode: 'difference' };
      const blur = () => new pixi.BackdropBlurFilter({ strength: 6, resolution: pixelRatio });

      const size = { width: 200, height: 160, resolution: pixelRatio };
      const app = await pixi.makeApp({ ...size, backgroundAlpha: 0, background: 0, useBackBuffer: true });
      const sprite = (props) =>
        app.stage.addChild(new pixi.Sprite({ texture: pixi.Texture.WHITE, ...props }));
      for (const { fill, ...box } of stripes) sprite({ ...box, width: 200, tint: fill });
      sprite({ ...pane, tint: 'black', alpha: 0.2, filters: [blur()] });
      sprite(blended);
      const expected = kit.pixels({ canvas: app.canvas, flush: () => app.render() });

      const scene = () => [
        stripes.map((stripe) => ds.Rect(stripe)),
        interop.PixiFilters({ filters: blur(), children: ds.Rect({ ...pane, alpha: 0.2 }) }),
        square('white', blended),
      ];
      const differences = [];
      for (const each of [scene(), ds.Layer({ alpha: 0.999, children: scene() })])
        differences.push(kit.difference(expected, kit.pixels(await mount(each, { pixelRatio }))));
      const at = (x, y) => [...expected.data.slice((y * expected.width + x) * pixelRatio * 4)].slice(0, 3);
      return { differences, isBlurred: at(60, 29)[1] > 40, blended: at(130, 25), errors };
    }, pixelRatio);
    expect(seen).toMatchObject({ isBlurred: true, blended: [0, 255, 255], errors: [] });
    expect(Math.max(...seen.differences)).toBeLessThanOrEqual(2);
  },
);

test('an array that a function changes in place is assigned again', async () => {
  const colors = await browser.run(async () => {
    const [isGray, filters] = [ds.signal(false), []];
    const gray = new pixi.ColorMatrixFilter();
    gray.desaturate();
    const stage = await mount(
      square('red', { filters: () => (isGray.value && filters.push(gray), filters) }),
    );
    const before = kit.pixel(stage, 5, 5);
    isGray.value = true;
    return [before, kit.pixel(stage, 5, 5)];
  });
  expect(colors).toEqual([RED, [85, 85, 85, 255]]);
});

test('signals drive uniforms, and a shader that does not compile is reported and left out', async () => {
  const seen = await browser.run(async () => {
    const filterOf = (color) =>
      pixi.Filter.from({
        gl: {
          vertex: pixi.defaultFilterVert,
          fragment: `uniform float uGreen; out vec4 finalColor; void main() { finalColor = ${color}; }`,
        },
        resources: { mine: { uGreen: { type: 'f32', value: 0 } } },
      });
    const good = filterOf('vec4(1. - uGreen, uGreen, 0., 1.)');
    const green = ds.signal(0);
    const filters = () => ((good.resources.mine.uniforms.uGreen = green.value), good);
    const rect = (y) => ds.Rect({ y, width: 20, height: 20, fill: 'blue' });
    const stage = await mount([
      interop.PixiFilters({ filters, children: rect(0) }),
      interop.PixiFilters({ filters: [filterOf('nonsense')], children: rect(40) }),
    ]);
    const first = at(stage, [19, 19], [20, 19], [5, 45]);
    const { frames } = stage.stats;
    green.value = 1;
    while (stage.stats.frames === frames) await kit.frames();
    return [first, [...kit.onCanvas(stage).data.subarray(0, 4)], errors];
  });
  expect(seen).toEqual([
    [RED, NONE, BLUE],
    LIME,
    [expect.stringMatching(/^PixiFilters.*compile.*nonsense/s)],
  ]);
});

test('filters of the pixi-filters package keep their lengths and padding under a clip, alpha and pixel ratio', async () => {
  const seen = await browser.run(async () => {
    const filters = [
      new pixi.OutlineFilter({ thickness: 4, color: 'blue', quality: 1 }),
      new pixi.DropShadowFilter({ offset: { x: 30, y: 0 }, blur: 0, color: 'lime', alpha: 1 }),
    ];
    const children = interop.PixiFilters({ filters, children: square('red', { x: 20, y: 20 }) });
    const clipped = ds.ClipRect({ height: 34.25, children });
    const stage = await mount([clipped, ds.Group({ y: 50, alpha: 0.5, children })], { pixelRatio: 2 });
    return [
      at(stage, [60, 60], [34, 60], [28, 60], [140, 60], [60, 72]),
      kit.pixel(stage, 60, 160)[3],
      errors,
    ];
  });
  expect(seen).toEqual([[RED, BLUE, NONE, LIME, NONE], 128, []]);
});
