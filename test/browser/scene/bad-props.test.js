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
