// Sprites are written over their quads, and moved without painting when they can be. Nothing that a user can see may tell.
/* global makeSheet, mountCrowd */
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { FUZZ } from '../../../support/edit-steps.js';

const browser = useBrowser();
const { run } = browser;

beforeEach(() =>
  run(() => {
    /** Four cells of 8 pixels, as rectangles and as textures, then seven that differ. */
    window.makeSheet = async (resolution = 1) => {
      const { ImageSource, Rectangle, Texture } = await kit.pixi();
      const canvas = new OffscreenCanvas(32 * resolution, 8 * resolution);
      const context = canvas.getContext('2d');
      context.scale(resolution, resolution);
      ['red', 'lime', 'blue', 'gold'].forEach((color, i) => {
        context.fillStyle = color;
        context.fillRect(i * 8, 0, 8, 8);
        context.clearRect(i * 9, 6, 2, 2);
      });
      const resource = await createImageBitmap(canvas);
      const source = new ImageSource({ resource, resolution });
      const rects = [0, 8, 16, 24].map((x) => ({ x, y: 0, width: 8, height: 8 }));
      const textureOf = (rect, more) =>
        new Texture({ source, frame: new Rectangle().copyFrom(rect), ...more });
      const narrow = { x: 9, y: 1, width: 5, height: 6 };
      const wide = { x: 14, y: 2, width: 11, height: 5 };
      const small = { x: 22, y: 4, width: 4, height: 4 };
      const trimmedTo = (x) => ({ orig: new Rectangle(0, 0, 8, 8), trim: new Rectangle(x, 1, 5, 6) });
      const otherSheet = new ImageSource({ resource: await createImageBitmap(canvas, 4, 0, 8, 8) });
      return {
        whole: new Texture({ source }),
        rects: [
          ...rects,
          { ...rects[0], x: 3.5 },
          narrow,
          wide,
          small,
          { ...narrow, width: 4.5 },
          { ...rects[0], x: 28 },
          null,
        ],
        textures: [
          ...rects.map((rect) => textureOf(rect)),
          textureOf(narrow, trimmedTo(0)),
          textureOf(narrow, trimmedTo(3)),
          textureOf(wide),
          textureOf(small),
          textureOf(small, { orig: new Rectangle(0, 0, 8, 8) }),
          new Texture({ source: otherSheet }),
          null,
        ],
      };
    };
    /** Sprites that all show `props`, and have had a few frames of `step`. */
    window.mountCrowd = async (props, step, options) => {
      const crowd = Array.from({ length: 100 }, (_, i) => ds.Image({ x: i, ...props }));
      const stage = await kit.mount(crowd, options);
      for (let frame = 1; frame <= 3; frame++) {
        step(frame);
        stage.flush();
      }
      return { stage, shown: () => kit.pixel(stage, 103, 2) };
    };
  }),
);

const edit = fc.record({
  // Below and above the number of changes from which a whole chunk is drawn again.
  count: fc.constantFrom(1, 5, 70, 120, 120, 120),
  props: fc.subarray(['x', 'y', 'frame', 'alpha', 'turn'], { minLength: 1 }),
  frames: fc.constantFrom(4, 6, 8, 8, 11),
  then: fc.constantFrom('draw', 'draw', 'draw', 'hit', 'wait', 'fade', 'rebuild'),
});
const scenario = fc.record({
  given: fc.constantFrom('signals', 'functions of one signal', 'functions of their own'),
  framesAre: fc.constantFrom('rects', 'textures'),
  isInGroups: fc.boolean(),
  more: fc.constantFrom(
    {},
    {},
    { width: 13 },
    { width: 10, height: 12 },
    { width: 9, height: 5, fit: 'cover' },
    { blendMode: 'multiply' },
  ),
  resolution: fc.constantFrom(1, 2),
  edits: fc.array(edit, { minLength: 10, maxLength: 10 }),
});

const everyFrameInTurn = ['rects', 'textures'].flatMap((framesAre) =>
  [{}, { width: 13 }, { width: 10, height: 12 }].map((more) => {
    const edits = Array(12).fill({ count: 120, props: ['frame'], frames: 9, then: 'draw' });
    return [{ given: 'signals', framesAre, isInGroups: false, more, resolution: 2, edits }];
  }),
);

async function compareWithStill({ given, framesAre, isInGroups, more, resolution, edits }) {
  const sheet = await makeSheet(resolution);
  const states = Array.from({ length: 120 }, (_, i) => ({ x: 0, y: 0, frame: i % 4, alpha: 1, turn: 0 }));
  const [tick, outerAlpha, extra] = [ds.signal(0), ds.signal(1), ds.signal(null)];
  const describe = (propOf) => {
    const sprites = states.map((state, id) => {
      const place = {
        x: propOf(() => (id % 15) * 12 + state.x),
        y: propOf(() => Math.floor(id / 15) * 16 + state.y),
      };
      const frame = propOf(() => sheet[framesAre][state.frame]);
      const source = framesAre === 'rects' ? { src: sheet.whole, sourceRect: frame } : { src: frame };
      const image = { id, ...source, alpha: propOf(() => state.alpha), ...more };
      return isInGroups
        ? ds.Group({ ...place, rotation: propOf(() => state.turn), children: ds.Image(image) })
        : ds.Image({ ...place, ...image });
    });
    return [ds.Group({ alpha: outerAlpha, children: sprites }), extra];
  };
  const copies = [];
  const live = (read) => {
    if (given === 'functions of one signal') return () => (tick.value, read());
    const copy = ds.signal(read());
    copies.push(() => (copy.value = read()));
    return given === 'signals' ? copy : () => copy.value;
  };
  // The cases share two stages, since each new context would link its shaders again.
  const open = async (content = ds.signal(null)) => [await kit.mount(content), content];
  const [[stage, content], [reference, still]] = (window.pair ??= [await open(), await open()]);
  content.value = ds.Group({ key: states, children: describe(live) });
  still.value = null;
  stage.flush();
  reference.flush();
  const hitsOf = (each) => states.map((_, i) => each.hitTest((i % 15) * 12 + 6.3, (i / 15) * 16)?.id).join();

  const wrong = [];
  edits.forEach(({ count, props, frames, then }, step) => {
    states.slice(0, count).forEach((state, i) => {
      const n = i + step;
      const next = {
        x: (n % 7) / 2,
        y: (n % 5) / 4,
        frame: n % frames,
        alpha: (n % 6) / 4,
        turn: (n % 4) * 90,
      };
      for (const name of props) state[name] = next[name];
    });
    tick.value++;
    copies.forEach((copy) => copy());
    if (then === 'fade') outerAlpha.value /= 2;
    if (then === 'rebuild') extra.value = extra.value ? null : ds.Rect({ width: 3, height: 3 });
    if (then === 'wait') return;
    still.value = ds.Group({ key: step, children: describe((read) => read()) });
    if (then === 'hit' && hitsOf(stage) !== hitsOf(reference)) wrong.push(`hits after edit ${step}`);
    if (kit.difference(kit.pixels(stage), kit.pixels(reference))) wrong.push(`pixels after edit ${step}`);
  });
  return wrong;
}

test('sprites that move, turn, fade and change frame look as if they had been mounted so', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      expect(await run(compareWithStill, given)).toEqual([]);
    }),
    { ...FUZZ, numRuns: FUZZ.numRuns * 0.75 + everyFrameInTurn.length, examples: everyFrameInTurn },
  );
});

test.each(['sourceRect', 'src', 'alpha'])('a sprite whose %s changes shows it', async (name) => {
  const seen = await run(async (name) => {
    const { whole, rects, textures } = await makeSheet();
    const trimmed = [0, 4, 5, 2].map((i) => textures[i]);
    const values = { sourceRect: rects, src: trimmed, alpha: [0.2, 0.4, 0.6, 0.8] }[name];
    const prop = ds.signal(values[0]);
    const { shown } = await mountCrowd({ src: whole, [name]: prop }, (i) => (prop.value = values[i]));
    const before = shown();
    prop.value = values[1];
    return String(shown()) !== String(before);
  }, name);
  expect(seen).toBe(true);
});

test.each([
  ['sourceRect', {}],
  ['src', {}],
  ['sourceRect', { width: 10, height: 12 }],
  ['src', { width: 10, height: 12 }],
])('a %s of another size, with %o, has a picture of its own', async (name, size) => {
  const seen = await run(
    async ([name, size]) => {
      const { whole, rects, textures } = await makeSheet();
      const frames = [7, 0, 6, 7].map((i) => (name === 'src' ? textures : rects)[i]);
      const prop = ds.signal(frames[0]);
      const { stage } = await mountCrowd(
        { src: whole, ...size, [name]: prop },
        (i) => (prop.value = frames[i]),
      );
      const pictures = frames.map((frame) => ((prop.value = frame), String(kit.pixels(stage).data)));
      return new Set(pictures).size;
    },
    [name, size],
  );
  expect(seen).toBe(3);
});

test.each(['sourceRect', 'src'])(
  'a %s that follows one which was never drawn has its own size',
  async (name) => {
    const difference = await run(async (name) => {
      const { whole, rects, textures } = await makeSheet();
      const frames = name === 'src' ? textures : rects;
      const mount = (frame) => kit.mount(ds.Image({ src: whole, [name]: frame }));
      const prop = ds.signal(frames[0]);
      const stage = await mount(prop);
      prop.value = frames[7];
      stage.flush();
      prop.value = 'not a frame';
      prop.value = frames[1];
      return kit.difference(kit.pixels(stage), kit.pixels(await mount(frames[1])));
    }, name);
    expect(difference).toBe(0);
  },
);

test.each([255, 256])(
  'a frame %i texels narrower than the last looks as if it were the first',
  async (less) => {
    const differences = await run(async (less) => {
      const src = new OffscreenCanvas(300, 8);
      const context = src.getContext('2d');
      context.fillStyle = 'red';
      context.fillRect(0, 0, 300, 8);
      const mount = (sourceRect) => kit.mount(ds.Image({ x: 10.3, src, sourceRect }));
      const frames = [less + 1, 1, 2, less + 1, 1].map((width) => ({ x: 0, y: 0, width, height: 1 }));
      const sourceRect = ds.signal(frames[0]);
      const stage = await mount(sourceRect);
      const differences = [];
      for (const frame of frames) {
        sourceRect.value = frame;
        differences.push(kit.difference(kit.pixels(stage), kit.pixels(await mount(frame))));
      }
      return differences;
    }, less);
    expect(differences).toEqual([0, 0, 0, 0, 0]);
  },
);

test('a trimmed frame keeps its edge when its empty margin is millions of pixels wide', async () => {
  const alphas = await run(async () => {
    const { Rectangle, Texture } = await kit.pixi();
    const { source } = (await makeSheet()).whole;
    const frame = new Rectangle(0, 0, 1, 1);
    const src = new Texture({ source, frame, orig: new Rectangle(0, 0, 256, 1), trim: frame });
    const stage = await kit.mount(ds.Image({ src, x: 10.4, height: 16_000.3 }));
    return [9, 10, 11].map((x) => kit.pixel(stage, x, 5)[3]);
  });
  expect(alphas).toEqual([0, 153, 255]);
});

test.each([
  ['sourceRect', { x: 0, y: 0, width: '4', height: 8 }],
  ['sourceRect', { x: NaN, y: 0, width: 8, height: 8 }],
  ['sourceRect', { x: '8', y: 0, width: 8, height: 8 }],
  ['src', 7],
  ['alpha', NaN],
])('a bad %s hides a changing sprite until it is mended', async (name, bad) => {
  const seen = await run(
    async ([name, bad]) => {
      const { whole, rects, textures } = await makeSheet();
      const values = { sourceRect: rects, src: textures, alpha: [1, 0.4, 0.6, 0.8] }[name];
      const [prop, errors] = [ds.signal(values[0]), new Set()];
      const { shown } = await mountCrowd({ src: whole, [name]: prop }, (i) => (prop.value = values[i]), {
        onError: (error) => errors.add(error.prop),
      });
      prop.value = values[1];
      prop.value = bad;
      const hidden = shown();
      prop.value = values[0];
      return { hidden, mended: shown(), errors: [...errors] };
    },
    [name, bad],
  );
  expect(seen).toEqual({ hidden: [0, 0, 0, 0], mended: [255, 0, 0, 255], errors: [name] });
});

test.each([3, 255, 256])(
  'a frame with %i texels trimmed from its side is drawn where its pixels are',
  async (left) => {
    const differences = await run(async (left) => {
      const { Rectangle, Texture } = await kit.pixi();
      const { whole, rects } = await makeSheet();
      const src = new Texture({
        source: whole.source,
        frame: new Rectangle().copyFrom(rects[1]),
        orig: new Rectangle(0, 0, left + 8 + 5, 2 + 8 + 200),
        trim: new Rectangle(left, 2, 8, 8),
      });
      const differences = [];
      for (const more of [{}, { antiAlias: false }, { blendMode: 'difference' }]) {
        const show = async (props) => {
          const children = ds.Image({ ...props, ...more });
          return kit.pixels(await kit.mount(ds.Group({ x: 30.25, y: 20, scale: 4, children })));
        };
        const trimmed = await show({ src, x: -left, y: -2 });
        differences.push(kit.difference(trimmed, await show({ src: whole, sourceRect: rects[1] })));
        differences.push(trimmed.data[(30 * 200 + 40) * 4 + 1]);
      }
      return differences;
    }, left);
    expect(differences).toEqual([0, 255, 0, 255, 0, 255]);
  },
);

test('a sprite hears that the texture which it now shows is destroyed, and not that an earlier one is', async () => {
  const seen = await run(async () => {
    const { textures } = await makeSheet();
    const [src, errors] = [ds.signal(textures[0]), new Set()];
    const { shown } = await mountCrowd({ src }, (i) => (src.value = textures[i]), {
      onError: (error) => errors.add(error.prop),
    });
    textures[0].destroy();
    const afterEarlier = [shown()[3], errors.size];
    src.value = textures[2];
    shown();
    textures[2].destroy();
    return { afterEarlier, afterCurrent: [shown()[3], ...errors] };
  });
  expect(seen).toEqual({ afterEarlier: [255, 0], afterCurrent: [0, 'src'] });
});

test('a sprite that returns to a texture shows the frame which that has since been given', async () => {
  const color = await run(async () => {
    const { textures } = await makeSheet();
    const src = ds.signal(textures[0]);
    const { shown } = await mountCrowd({ src }, (i) => (src.value = textures[i]));
    textures[2].frame.x = 0;
    textures[2].update();
    shown();
    src.value = textures[2];
    return shown();
  });
  expect(color).toEqual([255, 0, 0, 255]);
});

test.each(['x', 'alpha'])(
  'a sprite whose %s has changed does not keep a removed neighbour alive',
  async (name) => {
    await run(async (name) => {
      const { whole: src } = await makeSheet();
      const [prop, neighbour] = [
        ds.signal(1),
        ds.signal(ds.Rect({ ref: (node) => (window.weak = new WeakRef(node)) })),
      ];
      const stage = await kit.mount([neighbour, ds.Image({ src, [name]: prop })]);
      for (const value of [0.9, 0.8, 0.7]) {
        prop.value = value;
        stage.flush();
      }
      neighbour.value = null;
      stage.flush();
    }, name);
    await expect
      .poll(async () => (await browser.page.requestGC(), run(() => !window.weak.deref())))
      .toBe(true);
  },
);

test('`onLoad` and `onPainted` hear of every new frame', async () => {
  const calls = await run(async () => {
    const { textures } = await makeSheet();
    const src = ds.signal(textures[0]);
    const calls = { onLoad: 0, onPainted: 0 };
    const stage = await kit.mount([
      ds.Image({ src, onLoad: () => calls.onLoad++ }),
      ds.Control({ onPainted: () => calls.onPainted++, children: ds.Image({ src }) }),
    ]);
    for (const texture of textures.slice(1, 4)) {
      src.value = texture;
      stage.flush();
    }
    return calls;
  });
  expect(calls).toEqual({ onLoad: 4, onPainted: 4 });
});
