import { expect, test } from 'vitest';
import { MotionWatch } from '../../../src/stage/motion-watch.js';

/** Whether each change is motion. Frames that are `idle` look for a change and find none. */
function motionAt(changes, idle = []) {
  const watch = new MotionWatch(() => {});
  const times = [...changes, ...idle].sort((a, b) => a - b);
  return times.flatMap((time) => {
    const isMotion = watch.step(changes.includes(time), time);
    return changes.includes(time) ? [isMotion] : [];
  });
}

test('a quick run of changes is motion from its second on', () => {
  expect(motionAt([0, 16, 32])).toEqual([false, true, true]);
});

test('a change is motion within 250 ms of the frame that last looked for one', () => {
  expect(motionAt([0, 16, 281], [32])).toEqual([false, true, true]);
  expect(motionAt([0, 16, 282], [32])).toEqual([false, true, false]);
});

test('frames that a slow GPU holds back for under 3 s become motion', () => {
  expect(motionAt([0, 2999, 5998])).toEqual([false, false, true]);
  expect(motionAt([0, 3000, 6000])).toEqual([false, false, false]);
});
