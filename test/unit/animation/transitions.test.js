import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount } = await useUnseenStages();
const spec = ds.tween({ duration: 100, easing: ds.Easing.linear() });

/** A Column of 10-high rows. `after(ms, names)` changes the list, lets time pass and gives each row's y. */
function mountList(initial, options) {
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
  const stage = mount(ds.Column({ children: list }), { clock });
  const after = (ms, names) => {
    if (names !== undefined) each.value = [...names];
    clock.advance(ms);
    return Object.fromEntries([...nodes].map(([name, node]) => [name, node.bounds.y]));
  };
  return { stage, after, made, nodes };
}

test('Show crosses over with its fallback, and usePresence follows each', () => {
  const clock = ds.manualClock();
  const when = ds.signal(true);
  const refs = [ds.signal(null), ds.signal(null)];
  const Bar = ds.component(({ holder }) => {
    const presence = ds.usePresence();
    return ds.Rect({ ref: holder, width: () => 100 * presence.value });
  });
  const [children, fallback] = refs.map((holder) => Bar({ holder }));
  mount(ds.Show({ when, children, fallback, transition: ds.transition({ spec, enter: {} }) }), {
    clock,
  });
  when.value = false;
  const widths = [25, 75].map(
    (ms) => (clock.advance(ms), refs.map(({ value }) => value?.bounds.width ?? null)),
  );
  expect(widths).toEqual([
    [75, 25],
    [null, 100],
  ]);
});

test('a leaving item holds its place, is not hit, and comes back as the same node', () => {
  const { stage, after, made } = mountList('abc');
  const leaving = after(50, 'ac');
  const hits = [stage.hitTest(5, 15)?.id];
  after(100, 'abc');
  hits.push(stage.hitTest(5, 15)?.id);
  const result = { leaving, hits, gone: after(100, 'c'), made, nodes: stage.stats.nodes };
  expect(result).toEqual({
    leaving: { a: 0, b: 10, c: 20 },
    hits: [undefined, 'b'],
    gone: { c: 0 },
    made: ['a', 'b', 'c'],
    nodes: 3,
  });
});

test('items glide to new places, from wherever they are', () => {
  const { after } = mountList('abc', { move: true });
  const places = [after(50), after(0, 'cba'), after(25), after(50, 'abc'), after(50)].map(({ a }) => a);
  expect(places).toEqual([0, 0, 5, 2.5, 0]);
});

test('a collapsing item gives up its room as it goes', () => {
  const { after } = mountList('ab', { enter: { collapse: true } });
  expect([after(50, 'b'), after(50), after(25, 'cb')].map(({ b }) => b)).toEqual([5, 0, 2.5]);
});

test('poses scale about the middle, and entering and leaving can differ', () => {
  const { after, nodes } = mountList('a', { appear: true, enter: { scale: 0 }, exit: { x: 40 } });
  const boxAfter = (...step) => (after(...step), [nodes.get('a').bounds.x, nodes.get('a').bounds.width]);
  expect([boxAfter(0), boxAfter(50), boxAfter(50), boxAfter(50, '')]).toEqual([
    [25, 0],
    [12.5, 25],
    [0, 50],
    [20, 50],
  ]);
});

test('however a list churns, it settles in order with nothing left over', () => {
  const { stage, after } = mountList('abc', { move: true });
  const lists = ['dca', '', 'ebad', 'b', 'cdbe', 'aec', 'fedcba', 'bd'];
  for (let i = 0; i < 16; i++) after([0, 30, 70][i % 3], lists[(i * 3) % lists.length]);
  after(100, 'eac');
  expect([after(100), stage.stats.nodes]).toEqual([{ e: 0, a: 10, c: 20 }, 7]);
});

test('refuses bad options', () => {
  expect(() => ds.transition({ enter: { opacity: 0 } })).toThrow(/enter.*"opacity"/);
  const errors = [];
  mount(ds.Show({ when: true, transition: ds.tween() }), {
    onError: ({ message }) => errors.push(message),
  });
  expect(errors).toEqual([expect.stringMatching(/Show: transition must be/)]);
});

test('neighbours follow a collapsing item closely, instead of gliding after it', () => {
  const { after } = mountList('ab', { enter: { collapse: true }, move: true });
  expect([after(50, 'b'), after(25), after(25), after(10)].map(({ b }) => b)).toEqual([5, 2.5, 0, 0]);
});
