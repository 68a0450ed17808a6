// A layout goes by what a function reads, and never by how it is written.
import * as ds from 'drawscope';
import { describe, expect, test } from 'vitest';
import { randomFrom } from '../../support/fuzz.js';
import { layOut } from './laid-out.js';

/** Ways to write a prop that does what the function `f` of a scope does. */
const FORMS = {
  plain: (f) => (scope) => f(scope),
  variadic:
    (f) =>
    (...args) =>
      f(...args),
  defaulted:
    (f) =>
    (scope = null) =>
      f(scope),
  bound: (f) => ((_, scope = null) => f(scope)).bind(null, 0),
  twoParameters: (f) => (scope, _unused) => f(scope),
  arguments: (f) =>
    function () {
      return f(arguments[0]);
    },
  computed(f) {
    let inner;
    return (...args) => (inner ??= ds.computed(() => f(args[0]))).value;
  },
};

const half = ({ size }) => size.width / 2;

describe.each(Object.entries(FORMS))('a %s function', (_, form) => {
  test('that reads the size gives a shape no size', () => {
    const bar = (ref) => ds.Rect({ ref: ref('bar'), width: form(half), height: 10 });
    const { boxes, errors } = layOut((ref) => ds.Box({ width: 120, height: 40, children: bar(ref) }));
    expect([boxes().bar, errors]).toEqual([[0, 0, 60, 10], []]);
  });

  test('that does not read it gives a size, whatever other props read', () => {
    const { boxes } = layOut((ref) =>
      ds.Row({
        height: 40,
        children: [
          ds.Rect({ width: form(({ density }) => 30 * density), height: ({ size }) => size.height / 2 }),
          ds.Rect({ ref: ref('next'), width: 5, height: 5 }),
        ],
      }),
    );
    expect(boxes().next).toEqual([30, 0, 5, 5]);
  });
});

test.each(['signal', 'function'])("a %s of a component's computed of the size gives no size", (kind) => {
  const Bar = ds.component(({ ref }) => {
    const whole = ds.useProp(({ size }) => size.width);
    const width = ds.computed(() => whole.value / 2);
    return ds.Rect({ ref, width: kind === 'signal' ? width : () => width.value, height: 10 });
  });
  const { boxes, errors } = layOut((ref) =>
    ds.Box({ width: 120, height: 40, children: ds.Inset({ all: 10, children: Bar({ ref: ref('bar') }) }) }),
  );
  expect([boxes().bar, errors]).toEqual([[10, 10, 50, 10], []]);
});

test('a function may begin and cease to read the size, even without a new value', () => {
  const isWide = ds.signal(false);
  const width = (scope) => (isWide.value ? scope.size.width : 50);
  const { boxes } = layOut((ref) =>
    ds.Box({ width: 'fill', alignment: 'center', children: ds.Rect({ ref: ref('a'), width, height: 10 }) }),
  );
  const seen = [false, true, false].map((value) => ((isWide.value = value), boxes().a));
  expect(seen).toEqual([
    [75, 0, 50, 10],
    [0, 0, 200, 10],
    [75, 0, 50, 10],
  ]);
});

/** A tree of layouts, scopes and shapes, which depends only on `seed`. `write` gives each function its form. */
function randomTree(seed, write, ref) {
  const random = randomFrom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let count = 0;
  function length(side) {
    const [pixels, share] = [5 + Math.floor(random() * 40), pick([0.25, 0.5, 1])];
    return pick([() => pixels, ({ density }) => pixels * density, ({ size }) => size[side] * share]);
  }
  const [across, down] = ['width', 'height'].map((side) => () => write(length(side)));
  const perhaps = (make) => (random() < 0.3 ? make() : undefined);
  const list = (make) => {
    const [x, y] = [length('width'), length('height')];
    return write((scope) => make(x(scope), y(scope)));
  };
  const box = () => ({ x: perhaps(across), y: perhaps(down), width: across(), height: down() });
  const shapes = [
    () => [pick([ds.Rect, ds.Oval, ds.RoundRect, ds.Arc]), box()],
    () => [ds.Circle, { cx: perhaps(across), radius: down() }],
    () => [ds.Line, { x2: across(), y2: down() }],
    () => [ds.Shape, { path: list((x, y) => `M0 0H${x}V${y}z`) }],
    () => [ds.Points, { points: list((x, y) => [0, 0, x, y]) }],
  ];
  function node(depth) {
    if (depth > 3 || (depth && random() < 0.4)) {
      const [Shape, props] = pick(shapes)();
      return Shape({ ...props, ref: ref(count++) });
    }
    const children = Array.from({ length: 1 + Math.floor(random() * 3) }, () => node(depth + 1));
    if (depth && random() < 0.4)
      return random() < 0.5 ? ds.Inset({ all: 3, children }) : ds.Group({ children });
    const [width, height] = [pick(['wrap', 'fill', 120]), pick(['wrap', 'fill', 90])];
    const alignment = pick([undefined, 'center', 'stretch']);
    return pick([ds.Box, ds.Row, ds.Column])({ width, height, alignment, padding: pick([0, 4]), children });
  }
  return node(0);
}

test('the form of its functions never changes a layout, at first or after a resize', () => {
  const forms = Object.values(FORMS);
  for (let seed = 1; seed <= 150; seed++) {
    let turn = seed;
    const [plain, mixed] = [FORMS.plain, (f) => forms[turn++ % forms.length](f)].map((write) => {
      const { boxes, resize, errors } = layOut((ref) => randomTree(seed * 7919, write, ref));
      return { first: boxes(), resized: (resize(320, 100), boxes()), errors };
    });
    expect(mixed, `seed ${seed}`).toEqual({ ...plain, errors: [] });
  }
});
