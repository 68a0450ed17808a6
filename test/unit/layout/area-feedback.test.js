// Scopes whose content is worked out from their own area.
import * as ds from 'drawscope';
import { describe, expect, test } from 'vitest';
import { borrowNodePlatform } from '../../support/node-platform.js';
import { layOut } from './laid-out.js';

await borrowNodePlatform();

const FILL = { width: 'fill', height: 'fill' };
const curve = (width, height) => ds.Shape({ path: `M0 0L${width} ${height}`, stroke: 'teal' });
const label = (props) => ds.Text({ text: 'May', height: 16, ...props });
const below = ({ size }) => size.height + 22;
const plot = (ref, children) => ds.Inset({ all: 30, children: [ds.Rect({ ref: ref('area') }), children] });

const CONTENTS = {
  'a label below a curve': () => [curve(60, 40), label({ y: below })],
  'a label beside a curve': () => [curve(60, 40), label({ x: ({ size }) => size.width + 4 })],
  'a label that a computed places': () => [
    curve(60, 40),
    ds.component(() => label({ y: ds.useProp(below) }))({}),
  ],
  'a label in a Group': () => [curve(60, 40), ds.Group({ children: label({ y: below }) })],
  'a label in another Inset': () => [curve(60, 40), ds.Inset({ children: label({ y: below }) })],
  'a control below a circle': () => [ds.Circle({ radius: 9 }), ds.Control({ y: below, width: 9, height: 9 })],
  'a function of a curve and a label': () => (scope) => [
    curve(scope.size.width, scope.size.height * 0.8),
    label({ y: below(scope) }),
  ],
  'a function of ticks that come and go': () => (scope) => [
    curve(60, 40),
    ds.Line({ key: scope.size.height, y1: scope.size.height, y2: below(scope) }),
  ],
  'a function of a curve past the edge':
    () =>
    ({ size }) =>
      curve(size.width * 1.5, 10),
  'a function of a curve short of the edge':
    () =>
    ({ size }) =>
      curve(size.width * 0.9, size.height * 0.9),
};

const AROUND = {
  Box: (children) => ds.Box({ ...FILL, children }),
  Row: (children) => ds.Row({ ...FILL, children }),
  Column: (children) => ds.Column({ ...FILL, children }),
  'Box and Layer': (children) => ds.Box({ ...FILL, alignment: 'center', children: ds.Layer({ children }) }),
  'Box and Control': (children) => ds.Box({ ...FILL, children: ds.Control({ children }) }),
  'Column and Box': (children) => ds.Column({ ...FILL, children: ds.Box({ ...FILL, children }) }),
};

describe.each(Object.entries(AROUND))('in a filling %s', (_, around) => {
  test.each(Object.entries(CONTENTS))('an Inset with %s fills, at any size', (_, content) => {
    const { boxes, resize, errors } = layOut((ref) => around(plot(ref, content())));
    const areas = [boxes().area, (resize(900, 700), boxes().area), (resize(150, 120), boxes().area)];
    expect(errors).toEqual([]);
    expect(areas).toEqual([
      [30, 30, 140, 100],
      [30, 30, 840, 640],
      [30, 30, 90, 60],
    ]);
  });
});

test('the label is where its function says, and later children of a Column keep their room', () => {
  const { boxes } = layOut((ref) =>
    AROUND.Column([
      plot(ref, [curve(60, 40), ds.Control({ ref: ref('label'), y: below, width: 9, height: 9 })]),
      ds.Rect({ ref: ref('footer'), height: 20 }),
    ]),
  );
  expect(boxes()).toEqual({ area: [30, 30, 140, 80], label: [30, 132, 9, 9], footer: [0, 140, 200, 20] });
});

test('in endless room, the rest of the content gives the size', () => {
  const { boxes, errors } = layOut((ref) =>
    ds.Column({
      width: 'fill',
      height: 'unbounded',
      children: plot(ref, [curve(60, 40), label({ y: below })]),
    }),
  );
  expect([boxes().area, errors]).toEqual([[30, 30, 140, 40], []]);
});

test.each(['moved', 'hidden'])('the scope wraps again while the label is %s', (how) => {
  const isBelow = ds.signal(true);
  const props =
    how === 'moved' ? { y: (scope) => (isBelow.value ? below(scope) : 0) } : { y: below, visible: isBelow };
  const { boxes, errors } = layOut((ref) => AROUND.Box(plot(ref, [curve(60, 40), label(props)])));
  const sizes = [true, false, true].map((value) => ((isBelow.value = value), boxes().area.slice(2)));
  expect(errors).toEqual([]);
  expect(sizes).toEqual([
    [140, 100],
    [60, 40],
    [140, 100],
  ]);
});

test.each([
  ['a label in the middle', () => label({ y: ({ size }) => size.height / 2 })],
  ['a label just inside the edge', () => label({ y: ({ size }) => size.height - 20 })],
  ['a label a hair inside the edge', () => label({ y: ({ size }) => size.height - 16.25 })],
  [
    'a function of a bar',
    () =>
      ({ size }) =>
        ds.Rect({ width: size.width / 2, height: 4 }),
  ],
  [
    'a function of a bar in another Inset',
    () => ds.Inset({ children: ({ size }) => ds.Rect({ width: size.width / 2, height: 4 }) }),
  ],
])('a scope wraps a shape that has %s', (_, content) => {
  for (const shape of [curve(60, 40), ds.Rect({ x: 0, width: 60, height: 40 })]) {
    const { boxes, errors } = layOut((ref) => AROUND.Column(plot(ref, [shape, content()])), { height: 900 });
    expect([boxes().area, errors]).toEqual([[30, 30, 60, 40], []]);
  }
});

test('a shape inside another scope gives the size too', () => {
  const inner = ds.Inset({ children: [curve(60, 40), label({ y: ({ size }) => size.height / 2 })] });
  const { boxes, errors } = layOut((ref) =>
    AROUND.Column(
      plot(ref, [inner, ds.Rect({ width: ({ size }) => size.width / 2, height: ({ size }) => size.height })]),
    ),
  );
  expect([boxes().area, errors]).toEqual([[30, 30, 60, 40], []]);
});

test('a scope still grows to a size that its content only approaches', () => {
  const bar = ({ size }) => ds.Rect({ x: 30, width: size.width * 0.9, height: 20 });
  const { boxes, errors } = layOut((ref) => AROUND.Column(plot(ref, bar)));
  expect([boxes().area, errors]).toEqual([[30, 30, 300, 20], []]);
});

test('a scope wraps content that grows and shrinks for reasons of its own', () => {
  const width = ds.signal(10);
  const bar = ({ size }) => ds.Rect({ width: width.value, height: 20, alpha: size.width > 50 ? 1 : 0.5 });
  const { boxes } = layOut((ref) => AROUND.Box(plot(ref, bar)));
  const widths = [20, 40, 80, 300, 100, 50, 10];
  expect(widths.map((value) => ((width.value = value), boxes().area[2]))).toEqual(widths);
});

test.each([
  ['half of its area and 20 more', (width) => width / 2 + 20, 40],
  ['nine tenths of its area, and at least 25', (width) => Math.max(width * 0.9, 25), 25],
  ['10 less than its area, and at least 5', (width) => Math.max(width - 10, 5), 5],
])('a scope shrinks to where content that is %s settles', (_, widthIn, settled) => {
  const { boxes, errors } = layOut((ref) =>
    ds.Column({
      children: [
        ds.Layer({
          children: ({ size }) => ds.Rect({ ref: ref('bar'), width: widthIn(size.width), height: 10 }),
        }),
        ds.Rect({ ref: ref('next'), width: 9, height: 9 }),
      ],
    }),
  );
  expect([boxes(), errors]).toEqual([
    { bar: [0, 0, expect.closeTo(settled, 6), 10], next: [0, 10, 9, 9] },
    [],
  ]);
});

test('text that is sized by its area, down to a least size, leaves the rest of a Column its room', () => {
  const topOfNext = (fontSize) =>
    layOut((ref) =>
      ds.Column({
        children: [
          ds.Inset({ all: 5, children: ds.Text({ text: 'Hello there', fontSize }) }),
          ds.Rect({ ref: ref('next'), width: 9, height: 9 }),
        ],
      }),
    ).boxes().next[1];
  expect(topOfNext(({ size }) => Math.max(10, size.width / 10))).toBe(topOfNext(10));
});
