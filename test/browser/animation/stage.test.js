/* global spec */
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesRenderer: true });

beforeEach(() =>
  browser.run(() => void (window.spec = ds.tween({ duration: 100, easing: ds.Easing.linear() }))),
);

test("a component's animations use its stage's clock and end with it", async () => {
  const result = await browser.run(async () => {
    const clock = ds.manualClock();
    const [when, target, driven, elapsed] = [true, 0, 0, 0].map((value) => ds.signal(value));
    let follower, animation;
    const Mover = ds.component(() => {
      follower = ds.animated(target, spec);
      animation = ds.animate(driven, 100, spec);
      ds.onFrame((dt) => (elapsed.value += dt));
      return ds.Rect({ width: follower });
    });
    const stage = await kit.mount(ds.Show({ when, children: Mover() }), { clock });
    target.value = 100;
    clock.advance(40);
    const alphas = [39, 40].map((x) => kit.pixel(stage, x, 5)[3]);
    when.value = false;
    clock.advance(40);
    return [alphas, follower.value, driven.value, elapsed.value, await animation];
  });
  expect(result).toEqual([[255, 0], 40, 40, 40, false]);
});

test('code after an await still belongs to the component, and other code does not', async () => {
  const result = await browser.run(async () => {
    const clock = ds.manualClock();
    const value = ds.signal(0);
    let chain;
    const Chain = ds.component(() => {
      chain = (async () => [await ds.animate(value, 100, spec), await ds.animate(value, 0, spec)])();
    });
    const stage = await kit.mount(Chain(), { clock });
    clock.advance(100);
    await new Promise((resolve) => setTimeout(resolve));
    const isOwned = await Promise.try(() => ds.onCleanup(() => {})).then(
      () => true,
      () => false,
    );
    clock.advance(25);
    stage.dispose();
    return [await chain, value.value, isOwned];
  });
  expect(result).toEqual([[true, false], 75, false]);
});

test('frames stop with the last animation, and a long pause is a short step', async () => {
  const { requests, longest, radius } = await browser.run(async () => {
    kit.stopTime();
    const radius = ds.signal(5);
    const steps = [];
    let animations;
    const Dot = ds.component(() => {
      const stop = ds.onFrame((dt) => {
        if (steps.push(dt) === 3) stop();
        kit.time.stall(150);
      });
      animations = [ds.animate(radius, 50, spec)];
      return ds.Circle({ radius });
    });
    await kit.mount(Dot());
    const finished = Promise.all([...animations, ds.animate(ds.signal(0), 1, spec)]);
    await kit.frames(3);
    await finished;
    await kit.frames(4);
    const before = kit.time.requests.frames;
    await kit.frames(3);
    const requests = kit.time.requests.frames - before;
    return { requests, longest: Math.max(...steps), radius: radius.value };
  });
  expect({ requests, longest, radius }).toEqual({ requests: 0, longest: 100, radius: 50 });
});

test('prefers-reduced-motion is honoured unless overridden', async () => {
  const firstStep = () => {
    const clock = ds.manualClock();
    const value = ds.signal(0);
    ds.animate(value, 100, spec, { clock });
    clock.advance(10);
    return value.value;
  };
  expect(await browser.run(firstStep)).toBe(10);
  await browser.run(() => void ds.effect(() => void (window.isReduced = ds.prefersReducedMotion())));
  await browser.page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await browser.run(firstStep)).toBe(100);
  await browser.page.waitForFunction(() => window.isReduced);
  await browser.run(() => ds.setReducedMotion(false));
  expect(await browser.run(firstStep)).toBe(10);
});
