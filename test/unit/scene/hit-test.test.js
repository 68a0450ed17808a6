import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount } = await useUnseenStages();

test.each([
  [
    'a stroked V, but not its open side',
    () => ds.Shape({ path: 'M20 20 100 140 180 20', stroke: 'red', strokeWidth: 10 }),
    [
      [60, 80],
      [100, 147],
    ],
    [
      [100, 20],
      [100, 80],
    ],
  ],
  [
    'a circle, but not the corner of its box',
    () => ds.Circle({ radius: 50 }),
    [
      [100, 80],
      [135, 115],
    ],
    [[136, 116]],
  ],
  [
    'an outline, but not its middle',
    () => ds.Rect({ x: 20, y: 20, width: 60, height: 60, stroke: 'red', strokeWidth: 8 }),
    [
      [16.5, 16.5],
      [23, 50],
    ],
    [
      [25, 50],
      [15, 50],
    ],
  ],
  [
    'a non-zero star',
    () => ds.Shape({ path: 'M50 5 79 95 2 39h96L21 95z' }),
    [
      [50, 55],
      [50, 20],
    ],
    [[50, 90]],
  ],
  [
    'an even-odd star',
    () => ds.Shape({ path: 'M50 5 79 95 2 39h96L21 95z', fillRule: 'evenOdd' }),
    [[50, 20]],
    [[50, 55]],
  ],
  [
    'a round cap',
    () => ds.Line({ x1: 50, y1: 50, x2: 90, y2: 50, strokeWidth: 20, strokeCap: 'round' }),
    [[41, 50]],
    [[42, 42]],
  ],
  [
    'a pie slice',
    () => ds.Arc({ width: 100, height: 100, sweepAngle: 90, useCenter: true }),
    [[55, 55]],
    [
      [45, 55],
      [95, 95],
    ],
  ],
  [
    'a turned rectangle',
    () => ds.Rotate({ degrees: 90, children: ds.Rect({ y: 75, height: 10 }) }),
    [[100, 10]],
    [[10, 80]],
  ],
  [
    'what a clip leaves',
    () => ds.ClipRect({ width: 50, op: 'difference', children: ds.Rect() }),
    [[51, 5]],
    [[49, 5]],
  ],
  [
    'a zoomed hairline, to its ends',
    () => ds.Group({ scale: 40, children: ds.Line({ x1: 1, y1: 1, x2: 4, y2: 1, strokeWidth: 0 }) }),
    [
      [42, 40.3],
      [158, 40],
    ],
    [
      [100, 42],
      [163, 40],
    ],
  ],
])('hitTest finds %s', (_name, scene, inside, outside) => {
  const stage = mount(scene());
  expect([...inside, ...outside].map(([x, y]) => stage.hitTest(x, y) !== null)).toEqual([
    ...inside.map(() => true),
    ...outside.map(() => false),
  ]);
});

test('hitTest gives the topmost of thousands, as they move', () => {
  const dots = Array.from({ length: 3000 }, (_, id) => ({
    id,
    cx: ds.signal((id * 37) % 200),
    cy: (id * 53) % 160,
    radius: 2.2,
  }));
  const stage = mount(dots.map((dot) => ds.Circle(dot)));
  let wrong = 0;
  for (let i = 0; i < 1000; i++) {
    dots[(i * 7) % 3000].cx.value = (i * 11) % 200;
    const [x, y] = [(i * 11) % 200, (i * 29) % 160];
    const top = dots.findLast(({ cx, cy }) => Math.hypot(cx.value - x, cy - y) <= 2.2);
    if (stage.hitTest(x, y)?.id !== top?.id) wrong++;
  }
  expect(wrong).toBe(0);
});

test('hitTest gives the topmost among groups that lie over one another, as they change', () => {
  const groups = Array.from({ length: 40 }, (_, group) => ({
    x: ds.signal(0),
    visible: ds.signal(true),
    dots: ds.signal(
      Array.from({ length: 30 }, (_, i) => {
        const id = group * 30 + i;
        return { id, key: id, cx: ds.signal((id * 37) % 200), cy: (id * 53) % 160, radius: 2.2 };
      }),
    ),
  }));
  const stage = mount(
    groups.map(({ x, visible, dots }) =>
      ds.Group({ x, visible, children: ds.Translate({ y: 3, children: () => dots.value.map(ds.Circle) }) }),
    ),
  );
  let [wrong, hits] = [0, 0];
  for (let i = 0; i < 4000; i++) {
    const { x: shift, visible, dots } = groups[(i * 7) % 39];
    let [x, y] = [(i * 11) % 200, (i * 29) % 160];
    if (i % 50 === 0) [x, y] = [(dots.value[0].cx.value = x) + shift.value, dots.value[0].cy + 3];
    if (i % 310 === 0) shift.value += 9;
    if (i % 530 === 0) visible.value = !visible.value;
    if (i % 370 === 0)
      dots.value = [...dots.value.slice(1), { id: -i, cx: ds.signal(x - shift.value), cy: y - 3, radius: 5 }];
    const covers = (group) => (dot) =>
      Math.hypot(dot.cx.value + group.x.value - x, dot.cy + 3 - y) <= dot.radius;
    const top = groups
      .flatMap((group) => (group.visible.value ? group.dots.value.filter(covers(group)) : []))
      .at(-1);
    if (stage.hitTest(x, y)?.id !== top?.id) wrong++;
    if (top) hits++;
  }
  expect(wrong).toBe(0);
  expect(hits).toBeGreaterThan(400);
});

test('a node knows its type, id, parent, bounds and coordinates, until it is removed', () => {
  const when = ds.signal(true);
  const rect = ds.Rect({ id: 7, width: 20, height: 10, fill: 'red', stroke: 'red', strokeWidth: 2 });
  const stage = mount(
    ds.Group({
      id: 'group',
      x: 100,
      y: 50,
      rotation: 90,
      scale: 2,
      children: ds.Show({ when, children: rect }),
    }),
    { pixelRatio: 2 },
  );
  const node = stage.hitTest(90, 60);
  const { type, id, parent } = node;
  const boxes = [node, parent].map(({ bounds: { x, y, width, height } }) => [x, y, width, height]);
  const points = [node.toStage({ x: 20, y: 10 }), node.toLocal({ x: 80, y: 90 })];
  when.value = false;
  stage.flush();
  const result = {
    type,
    id,
    parents: [parent.id, parent.parent, node.parent],
    boxes,
    points,
    left: parent.bounds.width,
  };
  expect(result).toEqual({
    type: 'Rect',
    id: 7,
    parents: ['group', null, null],
    boxes: [
      [78, 48, 24, 44],
      [78, 48, 24, 44],
    ],
    points: [
      { x: 80, y: 90 },
      { x: 20, y: 10 },
    ],
    left: 0,
  });
});

test.each([
  ['a curve, not its control points', () => ds.Shape({ path: 'M0 0Q50 100 100 0z' }), [0, 0, 100, 50]],
  [
    'a turned circle',
    () => ds.Rotate({ degrees: 45, children: ds.Circle({ radius: 20 }) }),
    [80, 60, 40, 40],
  ],
  ['a butt line', () => ds.Line({ x1: 10, y1: 10, x2: 50, y2: 10, strokeWidth: 4 }), [10, 8, 40, 4]],
  ['clipped content', () => ds.ClipRect({ x: 90, children: ds.Circle({ radius: 20 }) }), [90, 60, 30, 40]],
  [
    'only what is visible',
    () => [ds.Rect({ visible: false }), ds.Rect({ x: 150, y: 100 })],
    [150, 100, 50, 60],
  ],
])('bounds fit %s', (_name, scene, expected) => {
  const ref = { current: null };
  mount(ds.Group({ ref, children: scene() }));
  const { x, y, width, height } = ref.current.bounds;
  expect([x, y, width, height]).toEqual(expected.map((value) => expect.closeTo(value, 0)));
});
