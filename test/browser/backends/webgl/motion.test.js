// Frames that follow one another quickly may show kept pixels. These tests let the stage draw by itself.
/* global makeWorld */
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { slowFuzz } from '../../../support/fuzz.js';

const { run } = useBrowser({ sharesPage: true });

function defineWorld() {
  /** A camera over a wall of opaque shapes, costly enough to be cached, with a few other things on it. Stops time. */
  window.makeWorld = () => {
    kit.stopTime();
    const state = {
      x: 0,
      y: 0,
      scale: 1,
      rotation: 0,
      color: '#00f',
      dot: 20,
      blendMode: 'srcOver',
      star: 10,
    };
    const signals = Object.fromEntries(
      Object.entries(state).map(([name, value]) => [name, ds.signal(value)]),
    );
    const describe = ({ x, y, scale, rotation, color, dot, blendMode, star }) => {
      const wall = Array.from({ length: 1200 }, (_, i) =>
        ds.Shape({
          path: `M${(i % 40) * 24 - 380} ${Math.floor(i / 40) * 24 - 280}h30q9 15 0 30h-30z`,
          fill: color,
        }),
      );
      const children = [
        wall,
        ds.Layer({ shadow: 4, children: ds.Shape({ path: 'M150 20h30l-15 30z', fill: 'gold' }) }),
        ds.Text({ text: 'Label', x: 120, y: 110, fill: 'white' }),
        ds.Rect({ x: 150, y: 60, width: 30, height: 30, fill: 'cyan', blendMode }),
        ds.Shape({
          path: () => `M10 100h${star.value ?? star}.5v30zM10 100v30h${star.value ?? star}.5z`,
          fill: 'red',
        }),
        ds.Circle({ cx: dot, cy: 20, radius: 5, fill: 'red' }),
      ];
      return ds.Group({ x, y, scale, rotation, pivot: { x: 100, y: 80 }, children });
    };
    const still = () =>
      describe(Object.fromEntries(Object.entries(signals).map(([name, { value }]) => [name, value])));
    return { ...signals, live: describe(signals), still };
  };
  /** Calls `step` before each of some frames. Returns what each showed. */
  window.play = async (stage, count, step) => {
    const shown = [];
    for (let i = 0; i < count; i++) {
      const { frames } = stage.stats;
      step(i);
      for (let wait = 0; wait < 3 && stage.stats.frames === frames; wait++) await kit.frames();
      shown.push(kit.onCanvas(stage));
    }
    return shown;
  };
}

beforeEach(() => run(defineWorld));

const move = fc.record({
  frames: fc.integer({ min: 2, max: 8 }),
  x: fc.constantFrom(0, 3, -7.3, 21),
  y: fc.constantFrom(0, 0.4, -11),
  zoom: fc.constantFrom(1, 1, 1.09, 0.94),
  turn: fc.constantFrom(0, 0, 0, 4),
  edit: fc.constantFrom('none', 'color', 'dot', 'star', 'blend'),
});

test('any run of camera moves and edits shows no hole and no stale colour, and comes to rest on a fresh mount', async () => {
  let approximate = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 3, maxLength: 5 }), async (moves) => {
      const seen = await run(async (moves) => {
        const world = makeWorld();
        const stage = await kit.mount(world.live);
        const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
        let [holes, stale] = [0, 0];
        for (const { frames, x, y, zoom, turn, edit } of moves) {
          const pictures = await window.play(stage, frames, (i) => {
            world.x.value = clamp(world.x.value + x, -120, 120);
            world.y.value = clamp(world.y.value + y, -80, 80);
            world.scale.value = clamp(world.scale.value * zoom, 0.8, 4);
            world.rotation.value += turn;
            if (edit === 'dot') world.dot.value += 3;
            if (edit === 'star') world.star.value++;
            if (edit === 'color' && !i) world.color.value = world.color.value === '#00f' ? '#0f0' : '#00f';
            if (edit === 'blend' && !i)
              world.blendMode.value = world.blendMode.value === 'srcOver' ? 'difference' : 'srcOver';
          });
          const old = world.color.value === '#00f' ? 0xff00ff00 : 0xffff0000;
          for (const { data } of pictures) {
            const colors = new Uint32Array(data.buffer);
            holes += colors.filter((color) => color >>> 24 < 250).length;
            // The difference of cyan and one colour of the wall is the other.
            if (world.blendMode.value === 'srcOver') stale += colors.filter((color) => color === old).length;
          }
        }
        const moving = kit.onCanvas(stage);
        await kit.rest(stage);
        const fresh = kit.pixels(await kit.mount(world.still()));
        const result = {
          holes,
          stale,
          inMotion: kit.difference(moving, fresh),
          atRest: kit.difference(kit.onCanvas(stage), fresh),
        };
        kit.reset();
        return result;
      }, moves);
      expect(seen).toMatchObject({ holes: 0, stale: 0 });
      expect(seen.atRest).toBeLessThanOrEqual(1);
      approximate += seen.inMotion > 1;
    }),
    slowFuzz(6),
  );
  expect(approximate).toBeGreaterThan(0);
});

test('a long pan by whole pixels, right round the cache, shows what exact frames do', async () => {
  const { difference, calls } = await run(async () => {
    const world = makeWorld();
    const [stage, exact] = [await kit.mount(world.live), await kit.mount(world.live)];
    let [difference, calls] = [0, Infinity];
    world.x.value = 350;
    for (let i = 0; i < 24; i++) {
      const [shown] = await window.play(stage, 1, () => {
        world.x.value -= 29;
        world.y.value = (i % 8) * 17;
      });
      calls = Math.min(calls, stage.stats.drawCalls);
      difference = Math.max(difference, kit.differenceOffEdges(shown, kit.pixels(exact)));
    }
    return { difference, calls };
  });
  expect(calls).toBe(1);
  expect(difference).toBeLessThanOrEqual(8);
});

test.each([
  ['motionQuality is exact', () => ({ motionQuality: 'exact' }), () => {}],
  ['the clock is manual', () => ({ clock: ds.manualClock() }), () => {}],
  ['it is flushed', () => ({}), (stage) => stage.flush()],
])('a zoom is exact in every frame when %s', async (_, options, finish) => {
  const difference = await run(`(async () => {
    const world = makeWorld();
    const stage = await kit.mount(world.live, (${options})());
    await play(stage, 6, () => (world.scale.value *= 1.04));
    (${finish})(stage);
    const shown = kit.onCanvas(stage);
    return kit.difference(shown, kit.pixels(await kit.mount(world.still())));
  })()`);
  expect(difference).toBeLessThanOrEqual(1);
});

test('a camera that stops is exact again while other things go on moving, and at rest the caches are gone', async () => {
  const seen = await run(async () => {
    const world = makeWorld();
    const stage = await kit.mount(world.live);
    const still = stage.stats.textures;
    await window.play(stage, 6, () => (world.scale.value *= 1.04));
    const shown = (await window.play(stage, 12, () => (world.dot.value += 0.3))).at(-1);
    const difference = kit.difference(shown, kit.pixels(await kit.mount(world.still())));
    await kit.rest(stage);
    stage.flush();
    stage.flush();
    return { difference, extraTextures: stage.stats.textures - still };
  });
  expect(seen.difference).toBeLessThanOrEqual(2);
  expect(seen.extraTextures).toBe(0);
});

// In the browser's own frames.
test('an app that asks for its next frame before it writes is drawn on every frame', async () => {
  const drawn = await run(async () => {
    const x = ds.signal(0);
    const stage = await kit.mount(ds.Rect({ x, width: 9 }));
    const counts = [];
    await new Promise((resolve) => {
      requestAnimationFrame(function loop() {
        if (counts.push(stage.stats.frames) > 20) return resolve();
        requestAnimationFrame(loop);
        x.value++;
      });
    });
    return counts[20] - counts[10];
  });
  expect(drawn).toBeGreaterThan(7);
});

test('frames that are far apart because each is slow are still motion, and separate changes are not', async () => {
  const [slow, separate] = await run(async () => {
    const errorAfter = async (wait) => {
      const world = makeWorld();
      const stage = await kit.mount(world.live);
      let shown;
      for (let i = 0; i < 5; i++) {
        await wait();
        [shown] = await window.play(stage, 1, () => (world.scale.value *= 1.04));
      }
      return kit.difference(shown, kit.pixels(await kit.mount(world.still())));
    };
    const holdFramesBack = () => kit.time.stall(300);
    const idle = async () => {
      await kit.frames(2);
      await kit.wait(300);
    };
    return [await errorAfter(holdFramesBack), await errorAfter(idle)];
  });
  expect(slow).toBeGreaterThan(1);
  expect(separate).toBeLessThanOrEqual(1);
});
