import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser();

test('a still scene requests no animation frame for a second, before or after a change', async () => {
  const result = await run(async () => {
    const radius = ds.signal(10);
    const stage = await kit.mount(ds.Circle({ radius }));
    radius.value = 20;
    await kit.frames(4);
    const request = window.requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    stage.hitTest(5, 5);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const idle = requests;
    radius.value = 30;
    radius.value = 40;
    window.requestAnimationFrame = request;
    return [idle, requests];
  });
  expect(result).toEqual([0, 1]);
});

test('stats count frames and nodes, and mixed shapes share a draw call', async () => {
  const [first, second] = await run(async () => {
    const count = ds.signal(60);
    const shapes = [ds.Rect, ds.Oval, ds.RoundRect];
    const stage = await kit.mount(() =>
      Array.from({ length: count.value }, (_, x) => shapes[x % 3]({ x, width: 9, height: 9 })),
    );
    const first = stage.stats;
    count.value = 0;
    stage.flush();
    return [first, stage.stats];
  });
  expect(first).toMatchObject({ nodes: 60, drawCalls: 1, textures: 0 });
  expect(second).toMatchObject({ nodes: 0, drawCalls: 0, frames: first.frames + 1 });
});

test('the background is transparent unless given, and no frame shows through the next', async () => {
  const pixels = await run(async () => {
    const x = ds.signal(0);
    const stages = [await kit.mount(ds.Rect({ x })), await kit.mount(ds.Rect({ x }), { background: 'teal' })];
    x.value = 50;
    return stages.map((stage) => kit.pixel(stage, 5, 5));
  });
  expect(pixels).toEqual([
    [0, 0, 0, 0],
    [0, 128, 128, 255],
  ]);
});

test('dispose leaves the host as it was, lets go of signals, and makes later calls harmless', async () => {
  const result = await run(async () => {
    const host = kit.host('width:100px;height:80px');
    host.append(document.createElement('p'));
    const before = host.outerHTML;
    let watchers = 0;
    const x = ds.signal(0, { watched: () => watchers++, unwatched: () => watchers-- });
    const scene = [ds.Rect({ x }), ds.Rect({ x: () => x.value }), ds.Show({ when: x }), () => void x.value];
    const stage = await ds.mount(host, scene, { renderer: 'webgl' });
    const whileMounted = watchers;
    x.value++;
    stage.dispose();
    stage.dispose();
    stage.flush();
    await kit.frames(2);
    const { frames: _frames, ...stats } = stage.stats;
    return {
      isSame: host.outerHTML === before,
      watchers: [whileMounted, watchers],
      hit: stage.hitTest(5, 5),
      stats,
    };
  });
  expect(result).toEqual({
    isSame: true,
    watchers: [1, 0],
    hit: null,
    stats: { nodes: 0, drawCalls: 0, textures: 0, buffers: 0 },
  });
});

test("the scene's own code can dispose the stage", async () => {
  const result = await run(async () => {
    const when = ds.signal(false);
    let cleanups = 0;
    const Quit = ds.component(() => {
      stage.dispose();
      ds.onCleanup(() => cleanups++);
      return ds.Rect();
    });
    const stage = await kit.mount(ds.Show({ when, children: Quit() }));
    when.value = true;
    await kit.frames(3);
    return [cleanups, stage.stats.nodes, stage.canvas.isConnected];
  });
  expect(result).toEqual([1, 0, false]);
});

test('removed nodes can be collected while the signals that they read live on', async () => {
  const alive = await run(async () => {
    const [key, x] = [ds.signal(0), ds.signal(0)];
    const nodes = [];
    const ref = (node) => nodes.push(new WeakRef(node));
    const stage = await kit.mount(() =>
      ds.Group({ key: key.value, children: ds.Rect({ ref, x, y: () => x.value }) }),
    );
    for (let i = 0; i < 50; i++) {
      key.value++;
      stage.hitTest(5, 5);
      stage.flush();
    }
    await kit.frames(1);
    window.gc();
    x.value++;
    return nodes.filter((node) => node.deref()).length;
  });
  // The live one, and those that painters saw last.
  expect(alive).toBeLessThanOrEqual(4);
});

test.each([
  [{ width: -1 }, 'mount: width must be at least 0, got -1'],
  [{ pixelRatio: NaN }, 'mount: pixelRatio must be a finite number, got NaN'],
  [{ background: 'nope' }, /mount: background must be .*"nope"/],
  [{ onError: 1 }, 'mount: onError must be a function, got 1'],
  [{ layoutDirection: 'up' }, 'mount: layoutDirection must be one of "ltr", "rtl", got "up"'],
])('mount refuses %o', async (options, message) => {
  await expect(run((options) => ds.mount(kit.host(), null, options), options)).rejects.toThrow(message);
});

test('mount warns of an option that it does not have', async () => {
  const warnings = await run(async () => {
    const [{ warn }, warnings] = [console, []];
    console.warn = (message) => warnings.push(message);
    await kit.mount(null, { backgroundColor: 'red', background: 'red' });
    console.warn = warn;
    return warnings;
  });
  expect(warnings).toEqual(['drawscope: mount has no option "backgroundColor".']);
});

test('mount refuses a host that is missing, or is a canvas, which would never show it', async () => {
  await expect(run(() => ds.mount(null, null))).rejects.toThrow(/mount: host must be .*got null/);
  await expect(run(() => ds.mount(document.createElement('canvas'), null))).rejects.toThrow(
    /mount: host must be .*HTMLCanvasElement/,
  );
});
