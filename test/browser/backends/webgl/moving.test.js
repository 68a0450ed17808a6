// Shapes that only move skip most of an update. Nothing that a user can see may tell.
/* global mountMoving, square */
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

beforeEach(() =>
  run(() => {
    /** Mounts `describe(x, y)`, and moves it on a few frames running. */
    window.mountMoving = async (describe, options) => {
      const [x, y] = [ds.signal(0), ds.signal(0)];
      const stage = await kit.mount(describe(x, y), options);
      const moveTo = (...to) => ([x.value, y.value] = to);
      for (let frame = 1; frame <= 3; frame++) {
        moveTo(frame, frame);
        stage.flush();
      }
      return { stage, moveTo };
    };
    window.square = (x, y, more) => ds.Rect({ x, y, width: 10, height: 10, fill: 'red', ...more });
  }),
);

test.each([
  ['a rectangle', (x, y) => square(x, y)],
  ['an outlined circle', (cx, cy) => ds.Circle({ cx, cy, radius: 9.5, fill: 'red', stroke: 'blue' })],
  ['an outlined oval', (x, y) => ds.Oval({ x, y, width: 30, height: 12, fill: 'red', stroke: 'blue' })],
  ['a box that fills the rest of the area', (x, y) => ds.Rect({ x, y })],
  ['a gradient on the area', (x, y) => square(x, y, { fill: ds.Brush.linearGradient(['red', 'blue']) })],
  [
    'a gradient on the shape',
    (x, y) => square(x, y, { fill: ds.Brush.linearGradient(['red', 'blue'], { relativeTo: 'shape' }) }),
  ],
  ['a shape that blends', (x, y) => [ds.Rect({ fill: 'gold' }), square(x, y, { blendMode: 'difference' })]],
  [
    'a fitted image',
    (x, y) => {
      const src = new OffscreenCanvas(4, 2);
      src.getContext('2d').fillRect(1, 0, 2, 2);
      return ds.Image({ src, x, y, width: 20, height: 20, fit: 'contain', alignment: 'bottomEnd' });
    },
  ],
  ['a mirrored shape', (x, y) => ds.Group({ x: 190, scale: { x: -1.3, y: 0.7 }, children: square(x, y) })],
  ['a turned shape', (x, y) => ds.Group({ rotation: 20, children: square(x, y) })],
  ['a translated shape', (x, y) => ds.Translate({ x, y, children: square(3, 4) })],
  [
    'a group that turns about a pivot, in another',
    (x, y) => {
      const turning = ds.Group({
        x,
        rotation: y,
        pivot: { x: 9, y: 4 },
        children: square(3, 4, { stroke: 'blue' }),
      });
      return ds.Group({ y: 40, rotation: 10, scale: 1.5, children: turning });
    },
  ],
  [
    'a group that grows',
    (x, y) => ds.Group({ x, scale: y, children: ds.Circle({ cx: 0, cy: 1, radius: 0.5 }) }),
  ],
  [
    'a group in a stretched one',
    (x, y) =>
      ds.Scale({
        x: 1,
        y: 0.5,
        children: ds.Group({
          x,
          rotation: y,
          children: square(0, 0, { stroke: 'blue', strokeJoin: 'round', strokeWidth: 8 }),
        }),
      }),
  ],
  ['a shape in a Rotate', (x, y) => ds.Rotate({ degrees: y, children: square(x, 20, { stroke: 'blue' }) })],
  ['a shape in a Scale', (x, y) => ds.Scale({ x: y, pivot: { x: 0, y: 0 }, children: square(x, -9.5) })],
  [
    'a group that is stretched by turns',
    (x, y) =>
      ds.Group({
        x,
        scale: () => ({ x: 2, y: (y.value ?? y) % 1 ? 0.5 : 2 }),
        children: ds.Circle({ cx: 9, cy: 20, radius: 9, stroke: 'blue', strokeWidth: 4 }),
      }),
  ],
  [
    'a group that grows until its shape must be cut to the view',
    (x, y) => {
      const scale = () => ((y.value ?? y) > 10 ? 1e7 : 1);
      return ds.Group({ x, scale, children: ds.Circle({ cx: 3, cy: 0, radius: 3 }) });
    },
  ],
  [
    'a group that grows around a stroke in stage space',
    (x, y) => {
      const outline = { fill: null, stroke: 'blue', strokeWidth: 3, strokeSpace: 'stage' };
      return ds.Group({ x, scale: y, children: ds.Rect({ width: 1, height: 1, ...outline }) });
    },
  ],
  ['a group whose shape moves too', (x, y) => ds.Group({ x, children: square(0, y) })],
  [
    'a group that fades as well',
    (x, y) => ds.Group({ x, y, alpha: () => (y.value ?? y) / 100, children: square(0, 0) }),
  ],
  [
    'a group in a layout',
    (x, y) => ds.Row({ children: [square(0, 0), ds.Group({ x, y, children: square(0, 0) })] }),
  ],
  ['a shape in a cached layer', (x, y) => ds.Layer({ cache: true, children: square(x, y) })],
  ['a shape in a layout', (x, y) => ds.Row({ children: [square(x, y), square(0, 0)] })],
  [
    'a crowd',
    (x, y) =>
      Array.from({ length: 300 }, (_, i) =>
        ds.Translate({ x: i / 3, children: square(x, y, { alpha: 0.1 }) }),
      ),
  ],
])('%s that keeps moving looks as if it had been mounted there', async (_, describe) => {
  const differences = await run(`(async () => {
    const describe = ${describe};
    const { stage, moveTo } = await mountMoving(describe);
    const differences = [];
    for (const to of [[50.25, 40.5], [-900, 5], [1e12, 0], [7, 7], [30.1, 90.7]]) {
      moveTo(...to);
      const fresh = await kit.mount(describe(...to));
      differences.push(kit.difference(kit.pixels(stage), kit.pixels(fresh)));
      fresh.dispose();
    }
    return differences;
  })()`);
  expect(differences).toEqual([0, 0, 0, 0, 0]);
});

test.each([
  [
    'an outlined oval',
    () => ds.Oval({ width: 60, height: 30, fill: 'gold', stroke: 'blue', strokeWidth: 4 }),
  ],
  ['a bevelled box', () => square(0, 0, { stroke: 'blue', strokeWidth: 4, strokeJoin: 'bevel' })],
  ['a dashed box', () => square(0, 0, { stroke: 'blue', pathEffect: ds.PathEffect.dash([3, 2]) })],
  ['a box outlined in stage space', () => square(0, 0, { stroke: 'blue', strokeSpace: 'stage' })],
  ['a box outlined by a brush', () => square(0, 0, { stroke: ds.Brush.linearGradient(['red', 'blue']) })],
  ['a plain box', () => square(0, 0, { stroke: 'blue' })],
])('%s comes back whole from a scale of 0', async (_, describe) => {
  const difference = await run(`(async () => {
    const describe = ${describe};
    const scale = ds.signal(1);
    const stage = await kit.mount(ds.Group({ x: 70, y: 70, scale, children: describe() }));
    const before = kit.pixels(stage);
    for (const value of [0, 1]) {
      scale.value = value;
      stage.flush();
    }
    return kit.difference(kit.pixels(stage), before);
  })()`);
  expect(difference).toBe(0);
});

const MOVERS = [
  ['shape', (x, y, more) => ds.Group({ children: square(x, y, more) })],
  ['group', (x, y, more) => ds.Group({ x, y, children: square(0, 0, more) })],
];

test.each(MOVERS)(
  'a %s that only moves is not painted again, until something else changes',
  async (_, mover) => {
    await run(`void (window.mover = ${mover})`);
    const paints = await run(async () => {
      const [ref, fill] = [{ current: null }, ds.signal('red')];
      const { stage, moveTo } = await mountMoving((x, y) => window.mover(x, y, { ref, fill }));
      // Nothing public tells whether a node was painted, which is the point of the shortcut.
      const { paint } = ref.current;
      let count = 0;
      ref.current.paint = (painter) => (count++, paint.call(ref.current, painter));
      moveTo(50, 50);
      const alpha = kit.pixel(stage, 55, 55)[3];
      const afterMove = count;
      fill.value = 'blue';
      stage.flush();
      return { alpha, afterMove, afterRestyle: count };
    });
    expect(paints).toEqual({ alpha: 255, afterMove: 0, afterRestyle: 1 });
  },
);

test.each(MOVERS)(
  'bounds and hit tests follow each write to a %s, whether or not a frame has',
  async (_, mover) => {
    await run(`void (window.mover = ${mover})`);
    const seen = await run(async () => {
      const ref = { current: null };
      const { stage, moveTo } = await mountMoving((x, y) => window.mover(x, y, { ref, id: 'a' }));
      return [20, 60, 100, 140].map((x, i) => {
        moveTo(x - 15, 5);
        moveTo(x, 50);
        if (i % 2) stage.flush();
        return [stage.hitTest(x + 5, 55)?.id, stage.hitTest(x - 35, 55), ref.current.bounds.x];
      });
    });
    expect(seen).toEqual([20, 60, 100, 140].map((x) => ['a', null, x]));
  },
);

test.each(MOVERS)('a bad position hides a moving %s until it is mended', async (_, mover) => {
  await run(`void (window.mover = ${mover})`);
  const seen = await run(async () => {
    const errors = [];
    const { stage, moveTo } = await mountMoving(window.mover, {
      onError: (error) => errors.push(error.prop),
    });
    const alphas = [];
    for (const bad of [NaN, '40', Infinity]) {
      for (const x of [10, 20, 30, bad]) {
        moveTo(x, 0);
        if (x !== bad) stage.flush();
      }
      alphas.push(stage.hitTest(35, 5));
      moveTo(50, 0);
      alphas.push(kit.pixel(stage, 55, 5)[3], kit.pixel(stage, 35, 5)[3]);
    }
    return { alphas, errors };
  });
  expect(seen).toEqual({ alphas: [null, 255, 0, null, 255, 0, null, 255, 0], errors: ['x', 'x', 'x'] });
});

test.each(MOVERS)(
  'a moving %s asks for frames, and brings a crowd that was out of sight into view',
  async (_, mover) => {
    await run(`void (window.mover = ${mover})`);
    const alpha = await run(async () => {
      const crowd = (x, y) => Array.from({ length: 300 }, () => window.mover(x, y));
      const { stage, moveTo } = await mountMoving((x, y) => ds.Group({ x: 1000, children: crowd(x, y) }));
      moveTo(-950, 50);
      await kit.frames(3);
      const context = new OffscreenCanvas(200, 160).getContext('2d');
      context.drawImage(stage.canvas, 0, 0);
      return context.getImageData(55, 55, 1, 1).data[3];
    });
    expect(alpha).toBe(255);
  },
);

test('a layout that starts to measure a moving shape finds it where it is', async () => {
  const widths = await run(async () => {
    const width = ds.signal(100);
    const ref = { current: null };
    const { stage, moveTo } = await mountMoving((x, y) =>
      ds.Row({
        children: [ds.Control({ width, height: 20, children: square(x, y) }), square(0, 0, { ref })],
      }),
    );
    moveTo(40, 0);
    stage.flush();
    const before = ref.current.bounds.x;
    width.value = undefined;
    return [before, ref.current.bounds.x];
  });
  expect(widths).toEqual([100, 50]);
});

test('a control hears that it was painted on every frame in which a shape in it moves', async () => {
  const calls = await run(async () => {
    let calls = 0;
    await mountMoving((x, y) => ds.Control({ onPainted: () => calls++, children: square(x, y) }));
    return calls;
  });
  expect(calls).toBe(4);
});

test.each([
  [
    'an oval',
    (x) => ds.Oval({ x, y: 20, width: 60, height: 10, fill: 'gold', stroke: 'blue', strokeWidth: 8 }),
  ],
  ['a dashed box', (x) => square(x, 20, { stroke: 'blue', pathEffect: ds.PathEffect.dash([3, 2]) })],
  ['a group', (x) => ds.Group({ x, children: square(0, 20, { stroke: 'blue', strokeJoin: 'bevel' }) })],
])('%s that slides in from far off the stage brings its outline', async (_, describe) => {
  const difference = await run(`(async () => {
    const describe = ${describe};
    const x = ds.signal(-400);
    const stage = await kit.mount(describe(x));
    while (x.value < 50) {
      x.value += 50;
      stage.flush();
    }
    return kit.difference(kit.pixels(stage), kit.pixels(await kit.mount(describe(50))));
  })()`);
  expect(difference).toBe(0);
});
