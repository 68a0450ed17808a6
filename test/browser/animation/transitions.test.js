/* global spec, mountList */
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();

beforeEach(() =>
  browser.run(() => {
    window.spec = ds.tween({ duration: 100, easing: ds.Easing.linear() });
    /** A Column of 10-high rows. `after(ms, names)` changes the list, lets time pass and gives each row's y. */
    window.mountList = async (initial, options) => {
      const clock = ds.manualClock();
      const each = ds.signal([...initial]);
      const nodes = new Map();
      const made = [];
      const children = ({ value: name }) => {
        made.push(name);
        ds.onCleanup(() => nodes.delete(name));
        return ds.Rect({ id: name, width: 50, height: 10, ref: (node) => nodes.set(name, node) });
      };
      const list = ds.For({ each, children, transition: ds.transition({ spec, ...options }) });
      const stage = await kit.mount(ds.Column({ children: list }), { clock });
      const after = (ms, names) => {
        if (names !== undefined) each.value = [...names];
        clock.advance(ms);
        return Object.fromEntries([...nodes].map(([name, node]) => [name, node.bounds.y]));
      };
      return { stage, after, made, nodes };
    };
  }),
);

test('Show fades in, stays while it leaves, and turns round if shown again', async () => {
  const [alphas, log] = await browser.run(async () => {
    const clock = ds.manualClock();
    const when = ds.signal(false);
    const log = [];
    const Panel = ds.component(() => (log.push('mount'), ds.onCleanup(() => log.push('clean')), ds.Rect()));
    const stage = await kit.mount(ds.Show({ when, transition: ds.transition({ spec }), children: Panel() }), {
      clock,
    });
    const steps = [
      [true, 0],
      [true, 20],
      [true, 80],
      [false, 60],
      [true, 0],
      [true, 50],
      [true, 50],
      [false, 100],
    ];
    const alphaAfter = ([isShown, ms]) => (
      (when.value = isShown),
      clock.advance(ms),
      kit.pixel(stage, 5, 5)[3]
    );
    return [steps.map((step) => Math.round(alphaAfter(step) / 25.5)), log];
  });
  expect(alphas).toEqual([0, 2, 10, 4, 4, 7, 10, 0]);
  expect(log).toEqual(['mount', 'clean']);
});

test('Show crosses over with its fallback, and usePresence follows each', async () => {
  const widths = await browser.run(async () => {
    const clock = ds.manualClock();
    const when = ds.signal(true);
    const refs = [ds.signal(null), ds.signal(null)];
    const Bar = ds.component(({ holder }) => {
      const presence = ds.usePresence();
      return ds.Rect({ ref: holder, width: () => 100 * presence.value });
    });
    const [children, fallback] = refs.map((holder) => Bar({ holder }));
    await kit.mount(ds.Show({ when, children, fallback, transition: ds.transition({ spec, enter: {} }) }), {
      clock,
    });
    when.value = false;
    return [25, 75].map((ms) => (clock.advance(ms), refs.map(({ value }) => value?.bounds.width ?? null)));
  });
  expect(widths).toEqual([
    [75, 25],
    [null, 100],
  ]);
});

test('a leaving item holds its place, is not hit, and comes back as the same node', async () => {
  const result = await browser.run(async () => {
    const { stage, after, made } = await mountList('abc');
    const leaving = after(50, 'ac');
    const hits = [stage.hitTest(5, 15)?.id];
    after(100, 'abc');
    hits.push(stage.hitTest(5, 15)?.id);
    return { leaving, hits, gone: after(100, 'c'), made, nodes: stage.stats.nodes };
  });
  expect(result).toEqual({
    leaving: { a: 0, b: 10, c: 20 },
    hits: [undefined, 'b'],
    gone: { c: 0 },
    made: ['a', 'b', 'c'],
    nodes: 3,
  });
});

test('items glide to new places, from wherever they are', async () => {
  const places = await browser.run(async () => {
    const { after } = await mountList('abc', { move: true });
    return [after(50), after(0, 'cba'), after(25), after(50, 'abc'), after(50)].map(({ a }) => a);
  });
  expect(places).toEqual([0, 0, 5, 2.5, 0]);
});

test('a collapsing item gives up its room as it goes', async () => {
  const places = await browser.run(async () => {
    const { after } = await mountList('ab', { enter: { collapse: true } });
    return [after(50, 'b'), after(50), after(25, 'cb')].map(({ b }) => b);
  });
  expect(places).toEqual([5, 0, 2.5]);
});

test('poses scale about the middle, and entering and leaving can differ', async () => {
  const boxes = await browser.run(async () => {
    const { after, nodes } = await mountList('a', { appear: true, enter: { scale: 0 }, exit: { x: 40 } });
    const boxAfter = (...step) => (after(...step), [nodes.get('a').bounds.x, nodes.get('a').bounds.width]);
    return [boxAfter(0), boxAfter(50), boxAfter(50), boxAfter(50, '')];
  });
  expect(boxes).toEqual([
    [25, 0],
    [12.5, 25],
    [0, 50],
    [20, 50],
  ]);
});

test('however a list churns, it settles in order with nothing left over', async () => {
  const result = await browser.run(async () => {
    const { stage, after } = await mountList('abc', { move: true });
    const lists = ['dca', '', 'ebad', 'b', 'cdbe', 'aec', 'fedcba', 'bd'];
    for (let i = 0; i < 16; i++) after([0, 30, 70][i % 3], lists[(i * 3) % lists.length]);
    after(100, 'eac');
    return [after(100), stage.stats.nodes];
  });
  expect(result).toEqual([{ e: 0, a: 10, c: 20 }, 7]);
});

test('refuses bad options', async () => {
  await expect(browser.run(() => ds.transition({ enter: { opacity: 0 } }))).rejects.toThrow(
    /enter.*"opacity"/,
  );
  const errors = await browser.run(async () => {
    const errors = [];
    await kit.mount(ds.Show({ when: true, transition: ds.tween() }), {
      onError: ({ message }) => errors.push(message),
    });
    return errors;
  });
  expect(errors).toEqual([expect.stringMatching(/Show: transition must be/)]);
});

test('neighbours follow a collapsing item closely, instead of gliding after it', async () => {
  const places = await browser.run(async () => {
    const { after } = await mountList('ab', { enter: { collapse: true }, move: true });
    return [after(50, 'b'), after(25), after(25), after(10)].map(({ b }) => b);
  });
  expect(places).toEqual([5, 2.5, 0, 0]);
});
