import {
  animate,
  animated,
  computed,
  Easing,
  effect,
  manualClock,
  setReducedMotion,
  signal,
  spring,
  tween,
} from 'drawscope';
import { afterEach, expect, test } from 'vitest';
import { start } from './support.js';

const LINEAR = tween({ duration: 100, easing: Easing.linear() });

afterEach(() => setReducedMotion('system'));

test('awaiting tells whether it arrived', async () => {
  const [ended, cancelled, finished, replaced] = [0, 1, 2, 3].map(() => start(0, 100, LINEAR));
  ended.after(100);
  cancelled.after(30);
  cancelled.animation.cancel();
  finished.animation.finish();
  animate(replaced.value, -100, LINEAR, { clock: replaced.clock });
  const all = [ended, cancelled, finished, replaced];
  expect(await Promise.all(all.map(({ animation }) => animation))).toEqual([true, false, true, false]);
  expect(all.map(({ after }) => after(50))).toEqual([100, 30, 100, -50]);
});

test('a value written by hand is the start of the next animation, at rest', () => {
  const { clock, value, after } = start(0, 100, spring());
  after(20);
  value.value = 0;
  animate(value, 100, spring(), { clock });
  expect(after(20)).toBe(start(0, 100, spring()).after(20));
});

test('an effect of the last write can start the next animation', async () => {
  const { clock, value, after, animation } = start(0, 100, LINEAR);
  effect(() => void (value.value === 100 && animate(value, 0, LINEAR, { clock })));
  expect([after(100), after(25), await animation]).toEqual([100, 75, true]);
});

test('with no stage or clock it runs in real time', async () => {
  const value = signal(0);
  expect([await animate(value, 5, tween({ duration: 30 })), value.value]).toEqual([true, 5]);
});

test('only writable signals can be driven', () => {
  const follower = animated(() => 1);
  for (const target of [3, computed(() => 1), follower])
    expect(() => animate(target, 2)).toThrow(/writable signal/);
  expect(() => (follower.value = 2)).toThrow(/read-only/);
});

test('animated follows its source as animate would, keeping its velocity', () => {
  const driven = start(0, 100, spring());
  const { clock } = driven;
  const source = signal(0);
  const follower = animated(source, spring(), { clock });
  source.value = 100;
  expect(follower.value).toBe(0);
  expect(driven.after(30)).toBe(follower.value);
  source.value = -20;
  animate(driven.value, -20, spring(), { clock });
  expect(driven.after(30)).toBe(follower.value);
});

test('animated does not start again for an equal target', () => {
  const clock = manualClock();
  const noise = signal(0);
  const point = animated(() => (noise.value, { x: 100, y: 0 }), LINEAR, { clock, from: { x: 0, y: 0 } });
  clock.advance(50);
  noise.value++;
  clock.advance(25);
  expect(point.value.x).toBe(75);
});

test('animated passes on a value that it cannot reach, and recovers', () => {
  const clock = manualClock();
  const source = signal(0);
  const follower = animated(source, LINEAR, { clock });
  const seen = [NaN, 10, 20].map((value) => ((source.value = value), clock.advance(50), follower.value));
  expect(seen).toEqual([NaN, 10, 15]);
});

test('one animated value can follow another', () => {
  const { clock, value, after } = start(0, 100, LINEAR);
  const trailing = animated(value, spring(), { clock });
  for (let i = 0; i < 5; i++) after(10);
  expect(trailing.value).toBeGreaterThan(5);
  expect(trailing.value).toBeLessThan(50);
  after(50);
  after(1000);
  expect(trailing.value).toBe(100);
});

test('reduced motion jumps to the end, unless the motion is essential', () => {
  setReducedMotion(true);
  expect(start(0, 100, LINEAR).after(1)).toBe(100);
  expect(start(0, 100, tween({ essential: true })).after(1)).toBeLessThan(1);
});
