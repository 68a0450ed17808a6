import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount, passFrames } = await useUnseenStages();

test('a prop may be a value, a signal or a tracked function', () => {
  const width = ds.signal(20);
  const nodes = [];
  const props = [20, width, ds.computed(() => width.value * 2), () => width.value * 3];
  mount(props.map((width) => ds.Rect({ width, ref: (node) => nodes.push(node) })));
  const read = () => nodes.map((node) => node.bounds.width);
  const before = read();
  width.value = 30;
  expect([before, read()]).toEqual([
    [20, 20, 40, 60],
    [20, 30, 60, 90],
  ]);
});

test('a prop can change between all its kinds, and back to the default', () => {
  const [source, props, ref] = [ds.signal(0), ds.signal({}), { current: null }];
  const stage = mount(() => ds.Rect({ ref, ...props.value }));
  const kinds = [
    [{}, () => 200],
    [{ width: undefined }, () => 200],
    [{ width: 7 }, () => 7],
    [{ width: source }, () => source.value],
    [{ width: () => source.value + 50 }, () => source.value + 50],
    [{ width: () => undefined }, () => 200],
  ];
  const wrong = [];
  for (const [from] of kinds) {
    for (const [i, [to, expected]] of kinds.entries()) {
      props.value = from;
      stage.hitTest(0, 0);
      props.value = to;
      stage.hitTest(0, 0);
      source.value++;
      if (ref.current.bounds.width !== expected()) wrong.push(i);
    }
  }
  expect(wrong).toEqual([]);
});

test('a tracked function is given its drawing area, and follows it', () => {
  const all = ds.signal(10);
  const seen = [];
  const x = ({ size, center, density, layoutDirection }) =>
    void seen.push({ ...size, center, density, layoutDirection });
  const stage = mount(ds.Inset({ all, children: ds.Rect({ x }) }), {
    pixelRatio: 2,
    layoutDirection: 'rtl',
  });
  all.value = 30;
  stage.flush();
  const ambience = { density: 2, layoutDirection: 'rtl' };
  expect(seen).toEqual([
    { width: 180, height: 140, minDimension: 140, maxDimension: 180, center: { x: 90, y: 70 }, ...ambience },
    { width: 140, height: 100, minDimension: 100, maxDimension: 140, center: { x: 70, y: 50 }, ...ambience },
  ]);
});

test('many writes run their readers once, in one frame, and nothing else', async () => {
  const sources = Array.from({ length: 50 }, () => ds.signal(1));
  const runs = [];
  const stage = mount(sources.map((source, i) => ds.Rect({ x: () => (runs.push(i), source.value) })));
  await passFrames(2);
  const { frames } = stage.stats;
  runs.length = 0;
  for (let i = 0; i < 100; i++) sources[i % 2 ? 3 : 40].value++;
  const atOnce = runs.length;
  await passFrames(3);
  expect({ atOnce, runs: runs.sort(), frames: stage.stats.frames - frames }).toEqual({
    atOnce: 0,
    runs: [3, 40],
    frames: 1,
  });
});

test('a function follows only what it read last, and a result that is the same draws no frame', async () => {
  const [useA, a, b] = [true, 10, 20].map((value) => ds.signal(value));
  let runs = 0;
  const stage = mount(ds.Rect({ x: () => (runs++, Math.floor((useA.value ? a : b).value)) }));
  useA.value = false;
  stage.flush();
  const { frames } = stage.stats;
  a.value++;
  await passFrames(2);
  b.value += 0.5;
  await passFrames(2);
  expect({ runs, frames: stage.stats.frames - frames }).toEqual({ runs: 3, frames: 0 });
});

test('an array that was changed in place is read again', () => {
  const points = new Float32Array([10, 10]);
  const version = ds.signal(0);
  const stage = mount(ds.Points({ id: 'dot', points: () => (version.value, points), strokeWidth: 6 }));
  points[0] = 50;
  version.value++;
  expect([10, 50].map((x) => stage.hitTest(x, 10)?.id ?? null)).toEqual([null, 'dot']);
});

test("another library's point, with an equals of its own, can replace a default", () => {
  class Foreign {
    x = 10;
    y = 10;
    equals(other) {
      return other.x === this.x && other.y === this.y;
    }
  }
  const [pivot, ref] = [ds.signal(), { current: null }];
  mount(() => ds.Scale({ ref, x: 2, pivot: pivot.value }));
  pivot.value = new Foreign();
  expect(ref.current.toStage({ x: 0, y: 0 }).x).toBe(-10);
});

test('a prop that a node does not have is warned of once, and so are children of a shape', () => {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  mount([ds.Circle({ r: 4 }), ds.Circle({ r: 5 }), ds.Oval({ children: ds.Circle() })]);
  console.warn = warn;
  expect(warnings).toEqual(['drawscope: Circle has no prop "r".', 'drawscope: Oval has no prop "children".']);
});
