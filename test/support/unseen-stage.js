// A real stage with no page and no picture, for tests of the model in Node.
import { afterEach, beforeEach, expect } from 'vitest';
import { CanvasStage } from '../../src/stage/canvas-stage.js';
import { borrowNodePlatform } from './node-platform.js';
import { VirtualTime } from './virtual-time.js';

const backendFor = (scene) => ({
  maxSize: Infinity,
  maxArea: Infinity,
  draw: () => (scene.takeChanges(), true),
  dispose() {},
});

/**
 * Call once at the top of a test file. `mount` takes the options of the public one, and is 200 by 160 unless told
 * otherwise. `passFrames` lets time pass. A test fails if a stage without an `onError` of its own reports anything.
 */
export async function useUnseenStages() {
  await borrowNodePlatform();
  const [stages, errors] = [[], []];
  let time;
  beforeEach(() => void (time = new VirtualTime()));
  afterEach(() => {
    for (const stage of stages.splice(0)) stage.dispose();
    expect(errors.splice(0)).toEqual([]);
  });
  return {
    mount(content, { width = 200, height = 160, pixelRatio = 1, ...options } = {}) {
      const stage = new CanvasStage(undefined, { onError: (error) => errors.push(error), ...options });
      const host = { width, height, pixelRatio, isInView: true, window: time.window, dispose() {} };
      stages.push(stage);
      stage.start(backendFor(stage.scene), content, () => host);
      return stage;
    },
    passFrames: (count) => time.frames(count),
  };
}
