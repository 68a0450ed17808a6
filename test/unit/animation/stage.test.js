import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount, passFrames } = await useUnseenStages();
const spec = ds.tween({ duration: 100, easing: ds.Easing.linear() });

test('outside a component, an animation finds the manual clock of the stage that shows it', async () => {
  const clock = ds.manualClock();
  const [direct, tracked, followed, target] = [0, 0, 0, 0].map((value) => ds.signal(value));
  const [trailing, follower] = [ds.animated(followed), ds.animated(target, spec)];
  mount(ds.Rect({ x: direct, y: () => tracked.value, width: follower, height: trailing }), {
    clock,
  });
  for (const value of [direct, tracked, followed]) ds.animate(value, 100, spec);
  target.value = 100;
  await passFrames(2);
  clock.advance(30);
  expect([direct, tracked, followed, follower].map(({ value }) => value)).toEqual([30, 30, 30, 30]);
});

test('it also finds the clock of a stage that shows it only inside a text', async () => {
  const clock = ds.manualClock();
  const score = ds.signal(0);
  mount(ds.Text({ children: ['Score: ', score] }), { clock });
  ds.animate(score, 100, spec);
  await passFrames(2);
  clock.advance(30);
  expect(score.value).toBe(30);
});

test('a throwing callback or easing is reported once, and the rest keep running', () => {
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
  mount(Faulty(), { clock, onError: ({ message }) => errors.push(message) });
  for (let i = 0; i < 3; i++) clock.advance(10);
  expect([errors, value.value]).toEqual([['frame', 'easing'], 30]);
});
