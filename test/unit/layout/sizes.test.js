import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useLayout } from './support.js';

const lay = await useLayout();

test.each([
  [{}, [30, 20]],
  [{ width: 50, height: 'fill' }, [50, 160]],
  [{ width: '25%', padding: 5 }, [50, 30]],
  [{ width: 'fill', maxWidth: 120, minHeight: 44 }, [120, 44]],
  [{ maxWidth: 10, minWidth: 15 }, [15, 20]],
  [{ width: 'fill', aspectRatio: 4 }, [200, 50]],
  [{ height: 30, aspectRatio: 2 }, [60, 30]],
  [{ aspectRatio: 0.5 }, [80, 160]],
  [{ padding: { horizontal: 4, end: 10, top: 1 } }, [44, 21]],
])('a Box with %j around a 30 by 20 shape is %j', (props, size) => {
  const { a } = lay.of(lay.cell('a', { ...props, children: ds.Rect({ width: 30, height: 20 }) }));
  expect(a).toEqual([0, 0, ...size]);
});

test.each([
  ['start', [0, 30]],
  ['center', [70, 100]],
  ['end', [140, 170]],
  ['spaceBetween', [0, 170]],
  ['spaceAround', [35, 135]],
  ['spaceEvenly', [46.667, 123.333]],
])('arrangement %s, either way round', (arrangement, [first, second]) => {
  const place = (layoutDirection) => {
    const children = [lay.cell('a', { width: 20, height: 9 }), lay.cell('b', { width: 30, height: 9 })];
    return lay.of(ds.Row({ width: 'fill', gap: 10, arrangement, layoutDirection, children }));
  };
  const [ltr, rtl] = [place('ltr'), place('rtl')];
  expect([ltr.a[0], ltr.b[0]]).toEqual([first, second]);
  expect(rtl.a[0]).toBeCloseTo(180 - first);
  expect(rtl.b[0]).toBeCloseTo(170 - second);
});

test('weights, fills and spacers share what is left', () => {
  const row = (...children) => ds.Row({ height: 10, gap: 10, children });
  const children = [
    row(lay.cell('a', { weight: 1 }), lay.cell('b', { width: 30 }), lay.cell('c', { weight: 2 })),
    row(lay.cell('d', { width: 'fill' }), lay.cell('e', { width: 30 })),
    ds.Spacer(),
    row(ds.Spacer({ width: 5 }), lay.cell('f', { width: '50%' }), ds.Spacer(), lay.cell('g', { width: 30 })),
  ];
  expect(lay.of(ds.Column({ children }))).toEqual({
    a: [0, 0, 50, 10],
    b: [60, 0, 30, 10],
    c: [100, 0, 100, 10],
    d: [0, 10, 160, 10],
    e: [170, 10, 30, 10],
    f: [15, 150, 100, 10],
    g: [170, 150, 30, 10],
  });
});

test('children align across a line and within a Box', () => {
  const dot = (name, alignSelf) => lay.cell(name, { width: 10, height: 10, alignSelf });
  const box = ds.Box({
    width: 100,
    height: 50,
    padding: 5,
    alignment: 'bottomEnd',
    children: [dot('c'), dot('d', 'centerStart')],
  });
  const stretched = lay.cell('e', { alignSelf: 'stretch', children: dot('f') });
  const boxes = lay.of(
    ds.Column({ alignment: 'center', children: [dot('a'), dot('b', 'end'), box, stretched] }),
  );
  expect(boxes).toMatchObject({
    a: [45, 0, 10, 10],
    b: [90, 10, 10, 10],
    c: [85, 55, 10, 10],
    d: [5, 40, 10, 10],
    e: [0, 70, 100, 10],
  });
});

test('shapes measure by their geometry, and those without a size are backgrounds', () => {
  const boxes = lay.of(
    ds.Column({
      padding: 10,
      children: [
        lay.back('back'),
        ds.Circle({ radius: 8, ref: lay.ref('circle') }),
        ds.Rect({ height: 2, ref: lay.ref('rule') }),
        ds.Shape({ path: 'M0 0H40V5z', ref: lay.ref('shape') }),
        ds.Rect({ height: 4, width: ({ size }) => size.width / 4, ref: lay.ref('meter') }),
        ds.Rect({ width: 99, height: 99, visible: false }),
      ],
    }),
  );
  expect(boxes).toEqual({
    back: [0, 0, 60, 47],
    circle: [10, 10, 16, 16],
    rule: [10, 26, 40, 2],
    shape: [10, 28, 40, 5],
    meter: [10, 33, 10, 4],
  });
});

test('in a Box, shapes keep their coordinates and defaults', () => {
  const children = [
    ds.Circle({ radius: 5, ref: lay.ref('middle') }),
    ds.Circle({ cx: 20, radius: 5, ref: lay.ref('left') }),
    ds.Circle({ radius: ({ size }) => size.height / 4, ref: lay.ref('relative') }),
  ];
  expect(lay.of(ds.Box({ width: 100, height: 40, padding: 4, children }))).toEqual({
    middle: [45, 15, 10, 10],
    left: [15, 15, 10, 10],
    relative: [40, 10, 20, 20],
  });
});

test('scopes pass sizes and weights on, and get the result as their area', () => {
  const wrap = (child) =>
    ds.Layer({ children: ds.ClipRect({ children: ds.Control({ children: [lay.back('area'), child] }) }) });
  const inset = ds.Inset({ all: 5, children: lay.cell('b', { width: 20, height: 20 }) });
  const sized = ds.Control({
    width: 40,
    height: 12,
    children: lay.cell('c', { width: 'fill', height: '50%' }),
  });
  const raised = ds.Group({ zIndex: 1, children: inset });
  const boxes = lay.of(
    ds.Row({ children: [raised, wrap(lay.cell('a', { weight: 1, aspectRatio: 2 })), sized] }),
  );
  expect(boxes).toEqual({
    b: [5, 5, 20, 20],
    a: [30, 0, 130, 65],
    area: [30, 0, 130, 65],
    c: [160, 0, 40, 6],
  });
});

test("a layout node's functions see its parent's area", () => {
  const half = lay.cell('a', { width: ({ size }) => size.width / 2, height: 10 });
  const boxes = lay.of(ds.Column({ width: 120, children: ds.Layer({ children: half }) }));
  expect(boxes.a).toEqual([0, 0, 60, 10]);
});

test('unbounded content is offered endless room, in which fills and weights wrap', () => {
  const children = [
    lay.back('all'),
    lay.cell('a', { width: 'fill', aspectRatio: 0.5 }),
    lay.cell('b', { weight: 1, padding: 5 }),
  ];
  expect(lay.of(ds.Column({ height: 'unbounded', children }))).toEqual({
    all: [0, 0, 200, 410],
    a: [0, 0, 200, 400],
    b: [0, 400, 10, 10],
  });
});

test('text wraps in the room it is offered, and rows line baselines up', () => {
  const label = (name, text, fontSize) => lay.cell(name, { children: ds.Text({ text, fontSize }) });
  const row = ds.Row({
    alignment: 'baseline',
    children: [label('small', 'x', 10), label('large', 'x', 40)],
  });
  const { one, many, small, large } = lay.of(
    ds.Column({
      width: 100,
      children: [label('one', 'word', 14), label('many', 'word '.repeat(9), 14), row],
    }),
  );
  expect(many[2]).toBeLessThanOrEqual(100);
  expect(many[3]).toBeGreaterThan(one[3] * 2.5);
  expect(large[1]).toBeCloseTo(many[1] + many[3]);
  // Three quarters of the larger ascent, which is about 0.9 of the font size.
  expect(small[1] - large[1]).toBeGreaterThan(24);
  expect(small[1] + small[3]).toBeLessThan(large[1] + large[3]);
});

test.each([
  ['a function prop', () => ds.Text({ text: 'axis', y: ({ size }) => size.height + 4 })],
  ['a function child', () => (scope) => ds.Text({ text: 'axis', y: scope.size.height + 4 })],
  [
    'a component in a function child',
    () => (scope) => ds.component(({ y }) => ds.Line({ y1: y, y2: y + 4 }))({ y: scope.size.height }),
  ],
])('a label that %s puts below an Inset does not make that grow', (_, label) => {
  const errors = [];
  const area = ds.Control({ width: 'fill', height: 'fill', children: lay.back('plot') });
  const plot = ds.Inset({ all: 20, children: [label(), area] });
  const children = [ds.Box({ weight: 1, width: 'fill', children: plot }), ds.Box({ width: 9, height: 40 })];
  const scene = ds.Column({ width: 'fill', height: 'fill', children });
  const boxes = lay.of(scene, { onError: (error) => errors.push(error.message) });
  expect([boxes.plot, errors]).toEqual([[20, 20, 160, 80], []]);
});

test('a shape that a function places by the width of its scope still gives that a height', () => {
  const bar = ({ size }) => ds.Rect({ x: size.width - 50, width: 50, height: 30 });
  const children = [ds.Group({ children: bar }), lay.cell('below', { width: 5, height: 5 })];
  const { below } = lay.of(ds.Column({ width: 200, children }));
  expect(below).toEqual([0, 30, 5, 5]);
});

test('a bad prop hides only its node, and is reported', () => {
  const errors = [];
  const children = [{ width: 'huge' }, { padding: { up: 1 } }, { aspectRatio: 0 }].map((props) =>
    ds.Box({ height: 9, ...props }),
  );
  const scene = ds.Column({ children: [children, lay.cell('a', { width: 5, height: 5 })] });
  const boxes = lay.of(scene, { onError: (error) => errors.push(error.prop) });
  expect([boxes.a, errors]).toEqual([
    [0, 0, 5, 5],
    ['width', 'padding', 'aspectRatio'],
  ]);
});
