import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { randomFrom, RUNS } from '../../support/fuzz.js';
import { useLayout } from './support.js';

const lay = await useLayout();

test('follows sizes, lists, visibility and direction', () => {
  const [width, names, visible, layoutDirection] = [10, ['b', 'c'], true, 'ltr'].map((value) =>
    ds.signal(value),
  );
  const first = ds.Group({ visible, children: ds.Rect({ width, height: 5 }) });
  const list = ds.For({ each: names, children: (name) => lay.cell(name.value, { width: 20, height: 5 }) });
  lay.of(ds.Box({ layoutDirection, children: ds.Row({ width: 100, children: [first, list] }) }));
  const xs = [
    () => {},
    () => (width.value = 15),
    () => (names.value = ['c', 'd', 'b']),
    () => (visible.value = false),
    () => (layoutDirection.value = 'rtl'),
  ].map((change) => lay.after(change).b[0]);
  expect(xs).toEqual([10, 15, 55, 40, 40]);
});

test('onResize reports each new size once, as the stage changes', () => {
  const sizes = [];
  const all = ds.signal(0);
  const onResize = ({ width, height }) => sizes.push([width, height]);
  lay.of(
    ds.Inset({
      all,
      children: ds.Column({ children: ds.Box({ width: 'fill', aspectRatio: 2, onResize }) }),
    }),
  );
  lay.after(() => (all.value = 50));
  expect(sizes).toEqual([
    [200, 100],
    [100, 50],
  ]);
});

test('a change lays out only what it can affect', () => {
  const rows = Array.from({ length: 2000 }, () => ({
    width: ds.signal(10),
    height: ds.signal(10),
    fill: ds.signal('red'),
  }));
  const nodes = [];
  const row = (props) =>
    ds.Row({
      width: 'fill',
      ref: (node) => nodes.push(node),
      children: [ds.Rect(props), ds.Box({ weight: 1 })],
    });
  lay.of(ds.Column({ ref: (node) => nodes.push(node), children: rows.map(row) }));
  // Work that changes nothing cannot be seen from outside, so this counts it at the source.
  const calls = { takeSize: 0, placeChildren: 0 };
  for (const { layout } of nodes) {
    for (const name in calls) {
      const method = layout[name];
      layout[name] = (...args) => (calls[name]++, method.apply(layout, args));
    }
  }
  const count = (change) => {
    calls.takeSize = calls.placeChildren = 0;
    lay.after(change);
    return Object.values(calls);
  };
  const counts = [
    () => (rows[5].fill.value = 'blue'),
    () => (rows[5].width.value = 30),
    () => (rows[5].height.value = 30),
  ].map(count);
  expect(counts).toEqual([
    [0, 0],
    [1, 1],
    [2, 2],
  ]);
});

test('after any changes, a layout is what it would be if mounted afresh', () => {
  const { pick } = randomFrom(1);
  const lengths = ['wrap', 'wrap', 'wrap', 'fill', '50%', 'unbounded', 30, 70];
  const shared = {
    width: lengths,
    height: lengths,
    weight: [0, 0, 0, 1, 2],
    padding: [0, 3, { start: 7 }],
    aspectRatio: [null, null, null, 2],
    maxWidth: [Infinity, Infinity, 50],
    minHeight: [0, 0, 25],
    alignSelf: [null, null, 'center', 'stretch', 'baseline'],
    layoutDirection: [null, null, 'rtl'],
    visible: [true, true, true, true, true, false],
  };
  const line = { ...shared, gap: [0, 4], arrangement: ['start', 'end', 'spaceBetween'] };
  const side = [undefined, 10, 45];
  const choices = {
    Row: line,
    Column: line,
    Box: shared,
    Group: { zIndex: [0, 1], visible: shared.visible },
    Inset: { all: [0, 2] },
    Control: { width: side, height: side },
    Show: { when: [true, true, false] },
    Rect: { width: side, height: side },
    Circle: { cx: [5, 60], radius: [undefined, 4, 20] },
    Text: { text: ['a', 'some words to wrap'], fontSize: [8, 14] },
  };
  const faults = [];
  for (let round = 0; round < 25 * RUNS; round++) {
    const knobs = [];
    let count = 0;
    const grow = (depth) => {
      const type = pick(
        depth === 0
          ? ['Row', 'Column']
          : depth > 3
            ? ['Rect', 'Text', 'Circle']
            : ['Row', 'Column', 'Box', ...Object.keys(choices)],
      );
      const props = {};
      for (const [name, options] of Object.entries(choices[type]))
        knobs.push([(props[name] = ds.signal(pick(options))), options]);
      if (['Rect', 'Text', 'Circle'].includes(type)) return ds[type]({ ...props, ref: lay.ref(count++) });
      return ds[type]({ ...props, children: [lay.back(count++), grow(depth + 1), grow(depth + 1)] });
    };
    const scene = grow(0);
    const isShown = (node) => !node || (node.values.visible && isShown(node.parent));
    const key = ds.signal(0);
    lay.of(() => ds.Group({ key: key.value, children: scene }));
    for (let step = 0; step < 8; step++) {
      for (let i = 0; i < 6; i++) {
        lay.after(() => {
          for (let k = 0; k <= i % 3; k++) {
            const [knob, options] = pick(knobs);
            knob.value = pick(options);
          }
        });
      }
      const patched = lay.boxes(isShown);
      lay.after(() => key.value++);
      const fresh = lay.boxes(isShown);
      for (const name in fresh)
        if (`${fresh[name]}` !== `${patched[name]}`)
          faults.push({ round, step, name, fresh: fresh[name], patched: patched[name] });
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
});

test('shapes move freely in a Box of a given size, and count again once it wraps', () => {
  const [width, cx] = [ds.signal(20), ds.signal(5)];
  const dot = ds.Group({ children: ds.Circle({ cx, cy: 5, radius: 5, ref: lay.ref('dot') }) });
  lay.of(lay.cell('a', { width, height: 10, children: dot }));
  const changes = [() => (cx.value = 50), () => (width.value = 'wrap'), () => (cx.value = 70)];
  expect(changes.map(lay.after).map(({ a, dot }) => [a[2], dot[0]])).toEqual([
    [20, 45],
    [55, 45],
    [75, 65],
  ]);
});
