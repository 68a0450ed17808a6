/* global spec */
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();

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

test('outside a component, an animation finds the manual clock of the stage that shows it', async () => {
  const values = await browser.run(async () => {
    const clock = ds.manualClock();
    const [direct, tracked, followed, target] = [0, 0, 0, 0].map((value) => ds.signal(value));
    const [trailing, follower] = [ds.animated(followed), ds.animated(target, spec)];
    await kit.mount(ds.Rect({ x: direct, y: () => tracked.value, width: follower, height: trailing }), {
      clock,
    });
    for (const value of [direct, tracked, followed]) ds.animate(value, 100, spec);
    target.value = 100;
    await kit.frames(2);
    clock.advance(30);
    return [direct, tracked, followed, follower].map(({ value }) => value);
  });
  expect(values).toEqual([30, 30, 30, 30]);
});

test('it also finds the clock of a stage that shows it only inside a text', async () => {
  const value = await browser.run(async () => {
    const clock = ds.manualClock();
    const score = ds.signal(0);
    await kit.mount(ds.Text({ children: ['Score: ', score] }), { clock });
    ds.animate(score, 100, spec);
    await kit.frames(2);
    clock.advance(30);
    return score.value;
  });
  expect(value).toBe(30);
});

test('a throwing callback or easing is reported once, and the rest keep running', async () => {
  const result = await browser.run(async () => {
    const clock = ds.manualClock();
    const errors = [];
    const value = ds.signal(0);
    const fail = (message) => () => {
      throw new Error(message);
    };
    const Faulty = ds.component(() => {
      ds.onFrame(fail('frame'));
      ds.animate(ds.signal(0), 1, ds.tween({ easing: fail('easing') }));
      ds.animate(value, 100, spec);
    });
    await kit.mount(Faulty(), { clock, onError: ({ message }) => errors.push(message) });
    for (let i = 0; i < 3; i++) clock.advance(10);
    return [errors, value.value];
  });
  expect(result).toEqual([['frame', 'easing'], 30]);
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
