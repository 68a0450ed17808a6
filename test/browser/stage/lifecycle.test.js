import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { extendKit } from './support.js';

const browser = useBrowser();
const { run } = browser;
beforeEach(() => run(extendKit));

test('disposing a stage frees its context, leaves nothing retained, and leaves another drawing', async () => {
  const result = await run(async () => {
    const color = ds.signal('red');
    const other = await kit.mount(kit.busy({ color }));
    const before = kit.pixels(other);
    const elements = document.querySelectorAll('*').length;
    const [refs, isLost] = await (async () => {
      const stage = await ds.mount(document.body, kit.busy({ color }), {
        renderer: 'webgl',
        width: 200,
        height: 160,
      });
      const gl = stage.canvas.getContext('webgl2');
      const parts = { stage, gl, canvas: stage.canvas, node: stage.hitTest(100, 70) };
      stage.hitTestControl(100, 70).focus();
      await stage.snapshot();
      stage.dispose();
      return [Object.entries(parts).map(([name, part]) => [name, new WeakRef(part)]), gl.isContextLost()];
    })();
    const alive = () => refs.filter(([, ref]) => ref.deref()).map(([name]) => name);
    for (let i = 0; i < 10 && alive().length; i++) {
      await kit.frames(2);
      await window.gc({ type: 'major', execution: 'async' });
    }
    const result = { isLost, alive: alive(), added: document.querySelectorAll('*').length - elements };
    const difference = kit.difference(before, kit.pixels(other));
    color.value = 'blue';
    return { ...result, difference, pixel: kit.pixel(other, 100, 70) };
  });
  expect(result).toEqual({ isLost: true, alive: [], added: 0, difference: 0, pixel: [0, 0, 255, 255] });
});

test('a stage can be disposed and mounted again before the first has started', async () => {
  const result = await run(async () => {
    const host = kit.host();
    const first = kit.mount(ds.Rect({ fill: 'red' }), { host }).then((stage) => stage.dispose());
    const [stage] = await Promise.all([kit.mount(ds.Rect({ fill: 'blue' }), { host }), first]);
    return [host.children.length, kit.pixel(stage, 5, 5)];
  });
  expect(result).toEqual([1, [0, 0, 255, 255]]);
});

test('50 remounts leave a live stage its context', async () => {
  const pixel = await run(async () => {
    const live = await kit.mount(ds.Rect({ fill: 'blue' }));
    for (let i = 0; i < 50; i++) (await kit.mount(null, { width: 8, height: 8 })).dispose();
    return kit.pixel(live, 5, 5);
  });
  expect(pixel).toEqual([0, 0, 255, 255]);
});

test('without the WebGL 2 that it is told to use, mount rejects, runs nothing and leaves the host alone, and can be tried again', async () => {
  const result = await run(async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    const host = kit.host();
    let runs = 0;
    const messages = new Set();
    HTMLCanvasElement.prototype.getContext = () => null;
    const attempt = () =>
      ds.mount(host, () => void runs++, { renderer: 'webgl' }).catch(({ message }) => messages.add(message));
    await Promise.all(Array.from({ length: 6 }, attempt));
    HTMLCanvasElement.prototype.getContext = getContext;
    const left = host.innerHTML;
    const stage = await kit.mount(null, { host });
    return { messages: [...messages], runs, left, hasOwn: stage.canvas.getContext('webgl2') !== null };
  });
  expect(result).toEqual({
    messages: [expect.stringMatching(/needs WebGL 2/)],
    runs: 0,
    left: '',
    hasOwn: true,
  });
});

test.each(['own', 'shared'])(
  'the same pixels return each time that a lost context (%s) does',
  async (kind) => {
    const rounds = await run(async (kind) => {
      const { getContext } = HTMLCanvasElement.prototype;
      let gl;
      HTMLCanvasElement.prototype.getContext = function (type, options) {
        const context = getContext.call(this, type, options);
        return type === 'webgl2' ? (gl = context) : context;
      };
      for (let i = 0; kind === 'shared' && i < 4; i++) await kit.mount(null, { height: 1 });
      const [color, label] = [ds.signal('red'), ds.signal('Hello')];
      const stage = await kit.mount(kit.busy({ color, label }));
      HTMLCanvasElement.prototype.getContext = getContext;
      const before = kit.pixels(stage);
      const loser = gl.getExtension('WEBGL_lose_context');
      const rounds = [];
      for (const changes of [false, true]) {
        if (changes) [color.value, label.value] = ['blue', kind];
        stage.flush();
        const lost = new Promise((resolve) => gl.canvas.addEventListener('webglcontextlost', resolve));
        loser.loseContext();
        await lost;
        if (changes) [color.value, label.value] = ['red', 'Hello'];
        await kit.frames(2);
        const { frames, buffers } = stage.stats;
        loser.restoreContext();
        await kit.until(() => stage.stats.frames > frames);
        const after = kind === 'shared' ? kit.shown(stage) : kit.pixels(stage);
        rounds.push([buffers, stage.stats.buffers, kit.difference(before, after), gl.getError()]);
      }
      return rounds;
    }, kind);
    expect(rounds).toEqual([
      [0, 3, 0, 0],
      [0, 3, 0, 0],
    ]);
  },
);

test('buffers, textures and heap level off over 2,000 frames of change', async () => {
  const { empty, early, late } = await run(async () => {
    const live = { Buffer: 0, Texture: 0, Framebuffer: 0, Program: 0 };
    const [t, isShown] = [ds.signal(0), ds.signal(false)];
    const fill = () =>
      ds.Brush.linearGradient([
        [0, t.value * 4099],
        [(t.value % 97) / 97, 'red'],
        [1, 'blue'],
      ]);
    const children = [
      ds.Circle({ radius: () => 5 + (t.value % 200) / 17, fill }),
      ds.Text({ text: () => `Frame ${t.value}` }),
    ];
    const stage = await kit.mount(ds.Show({ when: isShown, children }), { width: 80, height: 24 });
    const gl = stage.canvas.getContext('webgl2');
    for (const type in live) {
      for (const [name, gain] of Object.entries({ [`create${type}`]: 1, [`delete${type}`]: -1 })) {
        const method = gl[name];
        gl[name] = (object) => ((live[type] += gain), method.call(gl, object));
      }
    }
    const play = async (frames) => {
      for (let i = 0; i < frames; i++, t.value++) stage.flush();
      await window.gc({ type: 'major', execution: 'async' });
      const { textures, buffers } = stage.stats;
      return { counts: { ...live, textures, buffers }, heap: performance.memory.usedJSHeapSize };
    };
    const empty = stage.stats.buffers;
    isShown.value = true;
    return { empty, early: await play(1000), late: await play(1000) };
  });
  expect(late.counts).toEqual(early.counts);
  // The store is a texture to WebGL.
  expect(late.counts.buffers).toBe(late.counts.Buffer + 1);
  expect(empty).toBeLessThan(late.counts.buffers);
  expect(late.heap - early.heap).toBeLessThan(1_000_000);
});

test('forty stages all draw, and those out of view do nothing until they return', async () => {
  const result = await run(async () => {
    const count = ds.signal(0);
    const work = Array(40).fill(0);
    const Card = ds.component(({ index }) => {
      ds.onFrame(() => work[index]++);
      const radius = ds.animated(() => 10 + count.value, ds.tween({ duration: 30 }));
      return [
        ds.Circle({ radius, fill: 'teal' }),
        ds.Text({ text: () => (work[index]++, `Count ${count.value}`) }),
      ];
    });
    const size = { width: 80, height: 40 };
    const stages = await Promise.all(
      work.map((_, index) => kit.mount(Card({ index }), { host: kit.host('height:400px'), ...size })),
    );
    const drawn = stages.filter((stage) => kit.pixel(stage, 40, 25)[3] === 255).length;
    await kit.frames(4);
    const busyDuring = async (task) => {
      const read = () => stages.map((stage, i) => work[i] + stage.stats.frames);
      const before = read();
      await task();
      return read().flatMap((done, i) => (done > before[i] ? [i] : []));
    };
    const atTop = await busyDuring(() => {
      count.value = 7;
      return kit.frames(4);
    });
    stages[39].canvas.scrollIntoView();
    const done = work[39];
    await kit.until(() => work[39] > done + 8);
    const atBottom = await busyDuring(() => kit.frames(2));
    const fresh = await kit.mount(Card({ index: 0 }), size);
    return { drawn, atTop, atBottom, difference: kit.difference(kit.shown(stages[39]), kit.pixels(fresh)) };
  });
  expect(result).toEqual({ drawn: 40, atTop: [0, 1], atBottom: [39], difference: 0 });
});
