import { manualClock, onFrame } from 'drawscope';
import { expect, test } from 'vitest';

test.each([30, 60, 75, 144])('a fixed step makes the same calls in a second at %i Hz', (rate) => {
  const [clock, step, calls] = [manualClock(), 1000 / 120, []];
  onFrame((...call) => calls.push(call), { clock, step });
  for (let frame = 0; frame < rate; frame++) clock.advance(1000 / rate);
  expect(calls).toEqual(Array.from({ length: 120 }, (_, i) => [step, (i + 1) * step]));
});

test('interpolate follows the steps of each frame, and stopping ends both at once', () => {
  const [clock, calls] = [manualClock(), []];
  const interpolate = (fraction) => calls.push(fraction.toFixed(1));
  const stop = onFrame((_, elapsed) => calls.push(elapsed) && elapsed === 40 && stop(), {
    clock,
    step: 10,
    interpolate,
  });
  for (const dt of [4, 21, 100, 100]) clock.advance(dt);
  expect(calls).toEqual(['0.4', 10, 20, '0.5', 30, 40]);
});

test.each([
  [{ step: 1 / 60 }, /step must be at least 0.1/],
  [{ step: NaN }, /step must be a finite number/],
  [{ interpolate() {} }, /interpolate must be a function, given with step/],
])('%o is refused', (options, message) => {
  expect(() => onFrame(() => {}, options)).toThrow(message);
});
