import { animate, decay, Easing, keyframes, repeat, signal, spring, tween } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { start } from './support.js';
import { fuzz } from '../../support/fuzz.js';

const linear = (duration, delay) => tween({ duration, delay, easing: Easing.linear() });

/** Steps the spring's equation numerically through `[target, ms]` legs. */
function simulate(stiffness, ratio, legs) {
  const dt = 2e-6;
  let [x, v] = [0, 0];
  for (const [target, ms] of legs) {
    for (let i = 0; i < ms * 500; i++) {
      v += (-stiffness * (x - target) - 2 * ratio * Math.sqrt(stiffness) * v) * dt;
      x += v * dt;
    }
  }
  return x;
}

test.each([0, 0.2, 0.999999, 1, 1.000001, 3])(
  'a spring of ratio %d obeys its equation through a new target',
  (ratio) => {
    const spec = spring({ stiffness: 400, dampingRatio: ratio });
    const { clock, value, after } = start(0, 100, spec);
    expect(after(60)).toBeCloseTo(simulate(400, ratio, [[100, 60]]), 1);
    animate(value, -50, spec, { clock });
    expect(after(90)).toBeCloseTo(
      simulate(400, ratio, [
        [100, 60],
        [-50, 90],
      ]),
      1,
    );
  },
);

test('a spring is the same at any frame rate', () => {
  const [fine, coarse] = [0, 1].map(() => start(0, 100, spring({ dampingRatio: 0.2 })));
  for (let i = 0; i < 49; i++) fine.after(4);
  expect(fine.after(4)).toBe(coarse.after(200));
});

test('a spring ends exactly on its target, with no visible jump', () => {
  fc.assert(
    fc.property(fc.integer({ min: 50, max: 10000 }), fc.integer({ min: 1, max: 30 }), (stiffness, tenths) => {
      const options = { stiffness, dampingRatio: tenths / 10 };
      const ending = start(0, 300, spring(options));
      const endless = start(0, 300, spring({ ...options, threshold: 1e-12 }));
      while (ending.animation.isRunning) expect(ending.after(40)).toBeCloseTo(endless.after(40), 1.69);
      expect(ending.value.value).toBe(300);
    }),
    fuzz(40),
  );
});

test('a tween waits, eases and ends on time', () => {
  const { after, animation } = start(10, 20, linear(100, 50));
  expect([after(50), after(25), after(75), animation.isRunning]).toEqual([10, 12.5, 20, false]);
  expect(start(0, 1, tween()).after(150)).toBeCloseTo(Easing.fastOutSlowIn(0.5), 9);
});

test('a spring takes over the velocity of a tween', () => {
  const { clock, value, after } = start(0, 100, linear(100));
  after(50);
  animate(value, 50, spring(), { clock });
  expect(after(0.1)).toBeCloseTo(50.1, 2);
});

test('keyframes pass through their values, jump, and end on the target', () => {
  const frames = [
    { at: 100, value: 50 },
    { at: 100, value: -10, easing: (t) => t * t },
  ];
  const { after } = start(0, 30, keyframes({ frames, duration: 200 }));
  expect([after(50), after(50), after(50), after(50)]).toEqual([25, -10, 0, 30]);
  expect(start(0, keyframes({ frames: [{ at: 80, value: 8 }] })).after(500)).toBe(8);
  const shake = start(0, 0, keyframes({ values: [10, -10] }));
  expect([100, 50, 50, 100].map(shake.after)).toEqual([10, 0, -10, 0]);
});

test('evenly spaced keyframes with no target reach the last value at the end', () => {
  const { after } = start(0, keyframes({ values: [10, 0], duration: 200 }));
  expect([50, 50, 50, 50].map(after)).toEqual([5, 10, 5, 0]);
});

test('decay coasts as far as its friction lets it, or to a limit', () => {
  const { after } = start(0, decay({ velocity: 420 }));
  expect(after(500)).toBeCloseTo(100 * (1 - Math.exp(-2.1)), 9);
  expect(after(5000)).toBeCloseTo(100, 9);
  const stopped = start({ x: 0, y: 0 }, decay({ velocity: { x: 4200, y: -42 }, max: 30 }));
  expect(stopped.after(100).x).toBe(30);
  expect(stopped.after(5000).y).toBeCloseTo(-10, 9);
  expect(start(0, 70, decay()).after(9000)).toBe(70);
  expect(start(100, 0.1, decay()).after(9000)).toBe(0.1);
});

test('repeat restarts or reverses', () => {
  const again = start(0, 100, repeat(linear(100), { count: 2 }));
  expect([75, 50, 75].map(again.after)).toEqual([75, 25, 100]);
  const back = start(0, 100, repeat(linear(100), { count: 2, reverse: true }));
  expect([100, 25, 75].map(back.after)).toEqual([100, 75, 0]);
  expect(start(0, 100, repeat(linear(100))).after(1e6 + 50)).toBe(50);
  expect(start(0, 100, repeat(linear(0))).after(1)).toBe(100);
});

test.each([
  [() => spring({ stiffness: 0 }), /spring: stiffness.*0/],
  [() => spring({ dampingRatio: -1 }), /dampingRatio.*-1/],
  [() => spring({ damping: 10 }), /spring: each option .*"dampingRatio".*got "damping"/],
  [() => tween({ ease: Easing.ease }), /tween: each option .*got "ease"/],
  [() => repeat(tween(), { iterations: 3 }), /repeat: each option .*got "iterations"/],
  [() => animate(signal(0), 1, tween(), { delay: 50 }), /animate: each option .*got "delay"/],
  [() => tween(300), /tween: options.*300/],
  [() => tween({ duration: NaN }), /duration.*NaN/],
  [() => tween({ easing: 'ease' }), /easing.*"ease"/],
  [
    () =>
      keyframes({
        frames: [
          { at: 9, value: 1 },
          { at: 5, value: 2 },
        ],
      }),
    /frames\[1\]\.at.*5/,
  ],
  [() => decay({ min: 2, max: 1 }), /max.*1/],
  [() => repeat(tween(), { count: 1.5 }), /count.*1\.5/],
  [() => start(0, NaN, spring()), /animate: cannot animate from 0 to NaN/],
  [() => start(0, 1, { duration: 3 }), /animate: spec/],
])('refuses bad input, case %#', (make, message) => expect(make).toThrow(message));
