import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

const BAD_PROPS = [
  ['Circle', 'radius', NaN, 50, 'NaN'],
  ['Circle', 'cx', '100', 100, '"100"'],
  ['Rect', 'width', Infinity, 150, 'Infinity'],
  ['Rect', 'fill', 'reddish', 'red', '"reddish"'],
  ['Rect', 'fill', {}, 'red', '{}'],
  ['Rect', 'blendMode', 'over', 'srcOver', '"over"'],
  ['Rect', 'strokeCap', 'flat', 'butt', '"flat"'],
  ['Rect', 'pathEffect', [4, 4], null, '[4, 4]'],
  ['Rect', 'visible', 'no', true, '"no"'],
  ['RoundRect', 'cornerRadius', [1, 2], 4, '[1, 2]'],
  ['Shape', 'path', 'M0 0 L5', 'M0 0H200V160H0z', '"M0 0 L5"'],
  ['Points', 'points', [1, 2, 3], [100.5, 80.5], '[1, 2, 3]'],
  ['Group', 'scale', { x: 1 }, 1, '{x: 1}'],
  ['Inset', 'all', NaN, 5, 'NaN'],
  ['Transform', 'matrix', [1, 0, 0, 1], [1, 0, 0, 1, 0, 0], '[1, 0, 0, 1]'],
  ['ClipRect', 'op', 'union', 'intersect', '"union"'],
];

test.each(BAD_PROPS)(
  '%s with a bad %s (%o) hides alone, is reported once, and returns',
  async (type, prop, bad, good, shown) => {
    const { errors, states } = await run(
      async ([type, prop, bad, good]) => {
        const [value, other] = [ds.signal(bad), ds.signal(true)];
        const errors = [];
        const isScope = /Group|Inset|Transform|Clip/.test(type);
        const rest = isScope ? { children: ds.Rect() } : { alpha: () => (other.value ? 1 : 0.999) };
        const stage = await kit.mount(
          [ds.Rect({ id: 'back', fill: 'white' }), ds[type]({ ...rest, [prop]: value })],
          {
            onError: (error) =>
              errors.push({ ...error, message: error.message, is: error instanceof ds.PropError }),
          },
        );
        const states = [bad, bad, good, bad].map((next) => {
          value.value = next;
          other.value = !other.value;
          const isHit = stage.hitTest(100.5, 80.5).id !== 'back';
          return { isHit, isDrawn: kit.pixel(stage, 100, 80)[1] < 128, errors: errors.length };
        });
        return { errors, states };
      },
      [type, prop, bad, good],
    );
    const hidden = { isHit: false, isDrawn: false, errors: 1 };
    expect(states).toEqual([
      hidden,
      hidden,
      { isHit: true, isDrawn: true, errors: 1 },
      { ...hidden, errors: 2 },
    ]);
    expect(errors[0]).toMatchObject({ is: true, nodeType: type, prop, value: bad });
    expect(errors[0].message).toContain(`${type}: bad ${prop} ${shown}`);
  },
);

test('a function that throws hides its node until it stops, even inside a boundary', async () => {
  const result = await run(async () => {
    const user = ds.signal(null);
    const errors = [];
    const children = ds.Circle({ id: 'dot', radius: () => user.value.age });
    const stage = await kit.mount(ds.ErrorBoundary({ children }), { onError: (error) => errors.push(error) });
    const before = stage.hitTest(100, 80);
    user.value = { age: 30 };
    return [before, stage.hitTest(100, 80).id, errors.map(({ prop, cause }) => [prop, cause.name])];
  });
  expect(result).toEqual([null, 'dot', [['radius', 'TypeError']]]);
});

test('a node with two bad props returns only when both are good', async () => {
  const hits = await run(async () => {
    const [x, y] = [ds.signal(NaN), ds.signal(NaN)];
    const stage = await kit.mount(ds.Rect({ x, y }), { onError() {} });
    return [x, y].map((prop) => ((prop.value = 0), stage.hitTest(5, 5) !== null));
  });
  expect(hits).toEqual([false, true]);
});

test('zero and negative sizes draw nothing and are no error', async () => {
  const result = await run(async () => {
    const paint = { fill: 'red', stroke: 'blue', strokeWidth: 8 };
    const stage = await kit.mount([
      [0, -30].map((size) => [
        [ds.Rect, ds.Oval, ds.RoundRect, ds.Arc].map((Box) => [
          Box({ x: 100, y: 80, width: size, ...paint }),
          Box({ x: 100, y: 80, width: size, height: size, ...paint }),
        ]),
        ds.Circle({ radius: size, ...paint }),
        ds.ClipRect({ x: 100, width: size, children: ds.Rect() }),
      ]),
      ds.Line({ x2: 200, y2: 160, strokeWidth: -2 }),
      ds.Inset({ all: 500, children: ds.Circle(paint) }),
      ds.Scale({ x: 0, children: [ds.Circle(paint), ds.Shape({ path: 'M0 0h90v90z', ...paint })] }),
      ds.Shape({ path: '' }),
      ds.Points({ points: [] }),
    ]);
    return [kit.pixels(stage).data.some(Boolean), stage.hitTest(100, 80)];
  });
  expect(result).toEqual([false, null]);
});

test('extreme but finite numbers leave the rest of the scene alone', async () => {
  const corners = await run(async () => {
    const n = ds.signal(1);
    const pen = { stroke: 'red', strokeWidth: n, strokeJoin: 'round' };
    const stage = await kit.mount(
      [
        ds.Circle({ radius: n }),
        ds.Oval({ width: n, ...pen }),
        ds.Arc({ height: n, startAngle: n, sweepAngle: 100, ...pen }),
        ds.Line({ x2: n, y1: n }),
        ds.Scale({ x: n, children: ds.Shape({ path: 'M0 0Q200 0 100 160z', fill: 'red', stroke: 'red' }) }),
        ds.Skew({ x: 90, children: ds.Circle() }),
        ds.Rect({ id: 'top', width: 10, height: 10, fill: 'lime' }),
      ],
      { onError() {} },
    );
    return [1e20, 1e40, 1e300, 1e-20, 1e-300, -1e300].map((value) => {
      n.value = value;
      return `${kit.pixel(stage, 5, 5)} ${stage.hitTest(5, 5)?.id}`;
    });
  });
  expect(corners).toEqual(Array(6).fill('0,255,0,255 top'));
});

test('a bad child or ref is reported, and its siblings are still shown', async () => {
  const { errors, id } = await run(async () => {
    const errors = [];
    const scene = [
      'hello',
      ds.Rect({ ref: 'name' }),
      ds.Rect({ ref: ds.computed(() => null) }),
      ds.Rect({ id: 'last' }),
    ];
    const stage = await kit.mount(scene, { onError: (error) => errors.push(error.message) });
    return { errors, id: stage.hitTest(5, 5)?.id };
  });
  expect(id).toBe('last');
  expect(errors).toHaveLength(3);
  expect(errors[0]).toMatch(/^"hello" cannot be a child/);
  expect(errors[1]).toMatch(/^Rect: bad ref "name"/);
});

test('endless nesting and endless updates are reported, and the stage then rests', async () => {
  const result = await run(async () => {
    const errors = [];
    const options = { onError: (error) => errors.push(error.message) };
    const Deep = ds.component(() => ds.Group({ children: [ds.Rect(), Deep()] }));
    await kit.mount(Deep(), options);
    const count = ds.signal(0);
    const Restless = ds.component(() => void ds.onMount(() => void count.value++));
    const stage = await kit.mount(() => Restless({ count: count.value }), options);
    await kit.frames(2);
    const { frames } = stage.stats;
    await kit.frames(3);
    return { errors: [...new Set(errors)], frames: stage.stats.frames - frames };
  });
  expect(result).toEqual({
    errors: [expect.stringMatching(/nests more than/), expect.stringMatching(/^Cycle/)],
    frames: 0,
  });
});

test('errors go to the console by default, and so does what onError throws', async () => {
  const logged = await run(async () => {
    const { error } = console;
    const logged = [];
    console.error = ({ name }) => logged.push(name);
    await kit.mount(ds.Rect({ x: NaN }));
    await kit.mount(ds.Rect({ x: NaN }), { onError: () => JSON.parse('{') });
    console.error = error;
    return logged;
  });
  expect(logged).toEqual(['PropError', 'SyntaxError']);
});
