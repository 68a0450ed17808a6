import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });
const { run } = browser;
const MARKUP = '<img src=x onerror=alert(1)>';
const button = (name) => browser.page.getByRole('button', { name, exact: true });
const rows = () => browser.page.locator('.tree > *').allTextContents();

beforeEach(() =>
  run(async (markup) => {
    kit.stopTime();
    const [x, host] = [ds.signal(20), kit.host()];
    const Badge = () => [
      ds.Rect({ id: 'box', x, y: 20, width: 30, height: 30 }),
      ds.Text({ text: markup, y: 130 }),
    ];
    const onClick = () => window.state.clicks++;
    const ring = ds.Circle({ cx: 140, cy: 60, radius: 30, stroke: 'teal', strokeWidth: 10 });
    const scene = [
      ds.component(Badge)(),
      ds.Control({ role: 'button', label: 'Ring', onClick, children: ring }),
      ds.Oval({ x: NaN }),
    ];
    const stage = await kit.mount(scene, { host, onError() {} });
    /** The colour of the marks at a point. */
    const mark = (x, y) => {
      const canvas = [...host.querySelectorAll('*')].find((each) => each.shadowRoot).shadowRoot.firstChild;
      return kit.pixel({ canvas, flush() {} }, x, y);
    };
    window.state = { stage, x, mark, clicks: 0 };
  }, MARKUP),
);

test("the panel lists components, nodes and faults, keeps users' text as text, and shows live props", async () => {
  await run(() => void debug.inspect(window.state.stage));
  expect(await rows()).toEqual([
    expect.stringMatching(/^Badge/),
    'Rect#box',
    `Text"${MARKUP}"`,
    'Control"Ring"',
    'Circle',
    expect.stringMatching(/^Ovalbad x NaN/),
  ]);
  expect(await browser.page.locator('img').count()).toBe(0);
  await browser.page.getByRole('button', { name: /^Rect/ }).click();
  await run(() => ((window.state.x.value = 45), kit.wait(250)));
  expect(await browser.page.locator('dd').allTextContents()).toContain('45');
  expect(await browser.page.locator('dd').first().textContent()).toBe('30 × 30 at 45, 20');
  expect(await browser.page.locator('.figures').textContent()).toMatch(/1 updated.*5 nodes/);
  await button('Inside Control').click();
  expect(await rows()).not.toContain('Circle');
});

test('bounds and hit regions are marked where they are, and only picking takes the pointer', async () => {
  await browser.page.mouse.move(0, 0);
  await run(() => void debug.inspect(window.state.stage, { bounds: true }));
  const alphas = (...points) => run((points) => points.map((at) => window.state.mark(...at)[3] > 0), points);
  const [boxEdge, inBox, onRing, inHole] = [
    [19, 30],
    [30, 30],
    [161, 81],
    [140, 60],
  ];
  expect(await alphas(boxEdge, inBox, onRing, inHole)).toEqual([true, false, false, false]);
  await button('Bounds').click();
  await button('Hits').click();
  expect(await alphas(boxEdge, inBox, onRing, inHole)).toEqual([false, false, true, false]);
  await button('Pick').click();
  await browser.page.mouse.click(...onRing);
  expect(await browser.page.locator('.details strong').textContent()).toBe('Circle');
  await browser.page.mouse.click(...onRing);
  expect(await run(() => window.state.clicks)).toBe(1);
});

test('an update is marked for a moment, and then the inspector rests without ever asking for a frame', async () => {
  const result = await run(async () => {
    const { stage, x, mark } = window.state;
    await kit.frames(2);
    const { frames } = stage.stats;
    const before = { ...kit.time.requests };
    debug.inspect(stage, { hitRegions: true });
    x.value = 40;
    stage.flush();
    const marked = [mark(39, 30)[3], mark(104, 60)[3]];
    await kit.wait(750);
    marked.push(mark(39, 30)[3]);
    const { timers } = kit.time.requests;
    await kit.wait(5000);
    const { requests } = kit.time;
    return {
      marked,
      requests: requests.frames - before.frames,
      timers: requests.timers - timers,
      frames: stage.stats.frames - frames,
    };
  });
  expect(result).toEqual({ marked: [255, 0, 0], requests: 1, timers: 0, frames: 1 });
});

test("with the inspector open, a function prop reads another node's new bounds", async () => {
  const x = await run(async () => {
    const [scale, tick, first, second] = [ds.signal(10), ds.signal(0), { current: null }, { current: null }];
    const stage = await kit.mount([
      ds.Group({ ref: first, scale, children: ds.Rect({ width: 1, height: 1 }) }),
      ds.Rect({ ref: second, x: () => (tick.value, first.current?.bounds.maxX ?? 0), width: 5 }),
    ]);
    debug.inspect(stage);
    scale.value = 40;
    tick.value++;
    stage.flush();
    return second.current.bounds.x;
  });
  expect(x).toBe(40);
});

test('the inspector runs no function between frames, and follows a scene that always has a change pending', async () => {
  const seen = await run(async () => {
    const [x, seen] = [ds.signal(0), []];
    const stage = await kit.mount(() => (seen.push(x.value), ds.Rect({ id: x.value, x: x.value })));
    debug.inspect(stage, { hitRegions: true });
    for (let i = 1; i <= 30; i++) {
      // The inspector's timer then falls between frames, where it would find a half that no frame sees.
      kit.time.stall(1);
      setTimeout(() => (x.value = i), 16.6);
      await kit.frames();
      x.value = i + 0.5;
    }
    return seen;
  });
  expect(seen).toEqual(Array.from({ length: 31 }, (_, i) => i));
  expect(await rows()).toEqual([expect.stringMatching(/^Rect#[12]\d$/)]);
});

test('stopping, inspecting again and disposing the stage each leave nothing behind', async () => {
  const result = await run(() => {
    const { stage } = window.state;
    const before = document.body.innerHTML;
    const first = debug.inspect(stage);
    const second = debug.inspect(stage);
    first();
    const panels = document.querySelectorAll('aside').length;
    second();
    stage.flush();
    const isSame = document.body.innerHTML === before;
    debug.inspect(stage, { container: document.body.firstChild });
    stage.dispose();
    return { panels, isSame, left: document.querySelectorAll('body > * *, aside').length };
  });
  expect(result).toEqual({ panels: 1, isSame: true, left: 0 });
  await expect(run(() => debug.inspect(window.state.stage))).rejects.toThrow('has been disposed');
  await expect(run(() => debug.inspect(Promise.resolve()))).rejects.toThrow(/stage must be .*Promise/);
});

test('a long list is shown a page at a time', async () => {
  await run(async () => {
    const each = Array.from({ length: 5000 }, (_, i) => i);
    debug.inspect(await kit.mount(ds.For({ each, children: () => ds.Rect({ width: 1, height: 1 }) })));
  });
  await button('4,950 more…').click();
  expect(await rows()).toHaveLength(101);
});
