import {
  animate,
  Easing,
  manualClock,
  parallel,
  sequence,
  signal,
  stagger,
  step,
  timeline,
  tween,
} from 'drawscope';
import { expect, test } from 'vitest';

const LINEAR = tween({ duration: 100, easing: Easing.linear() });

/** x goes to 100; after a pause of 50, x goes to 0 while y goes to 10. */
function setUp(options) {
  const clock = manualClock();
  const [x, y] = [signal(0), signal(0)];
  const steps = sequence(step(x, 100, LINEAR), 50, parallel(step(x, 0, LINEAR), step(y, 10, LINEAR)));
  const line = timeline(steps, { clock, ...options });
  const after = (ms) => (clock.advance(ms), [x.value, y.value]);
  return { clock, x, line, after };
}

test('plays steps in sequence and in parallel', async () => {
  const { line, after } = setUp();
  expect(line.duration).toBe(250);
  expect([50, 75, 75, 50].map(after)).toEqual([
    [50, 0],
    [100, 0],
    [50, 5],
    [0, 10],
  ]);
  expect([await line, line.isPlaying]).toEqual([true, false]);
});

test('pauses, seeks either way and carries on', () => {
  const { line, after } = setUp({ paused: true });
  expect(after(50)).toEqual([0, 0]);
  line.seek(200);
  expect(after(50)).toEqual([50, 5]);
  line.seek(20);
  line.play();
  expect(after(10)).toEqual([30, 0]);
  line.pause();
  after(500);
  line.play();
  expect([after(10), line.time]).toEqual([[40, 0], 40]);
});

test('changes speed, plays backwards and replays', async () => {
  const { line, after } = setUp();
  after(300);
  line.speed = -2;
  line.play();
  expect([after(25), line.isRunning]).toEqual([[50, 5], true]);
  expect([after(200), await line]).toEqual([[0, 0], true]);
});

test('repeats and reverses', () => {
  const { line, after } = setUp({ count: 2, reverse: true });
  expect([line.duration, after(300), after(200)]).toEqual([500, [50, 5], [0, 0]]);
});

test('staggers', () => {
  const values = [0, 0, 0].map((value) => signal(value));
  const line = timeline(
    stagger(
      30,
      values.map((value) => step(value, 100, LINEAR)),
    ),
    { paused: true },
  );
  line.seek(50);
  expect([line.duration, ...values.map(({ value }) => value)]).toEqual([160, 50, 20, 0]);
});

test('a move takes over from one that started earlier, in whatever order they are written', () => {
  const x = signal(0);
  timeline(parallel(sequence(50, step(x, 0, LINEAR)), step(x, 100, LINEAR)), { paused: true }).seek(100);
  expect(x.value).toBe(25);
});

test('animate takes one signal and leaves the timeline the rest', () => {
  const { clock, x, after } = setUp();
  after(150);
  animate(x, 200, LINEAR, { clock });
  expect(after(50)).toEqual([150, 5]);
});

test('refuses what is not a step', () => {
  expect(() => sequence(animate)).toThrow(/sequence: each step/);
  expect(() => parallel(-1)).toThrow(/pause.*-1/);
  expect(() => setUp().line.seek(NaN)).toThrow(/seek: time.*NaN/);
});
