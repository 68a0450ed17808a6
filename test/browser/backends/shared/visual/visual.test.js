// Compares each file in scenes/ with Skia. A file exports:
//   scene(data, frame)  runs in the page, so it can use only `ds` and its arguments; `frame` is a signal
//   skia(canvas, data, frame)
//   data, options       optional: JSON for both, and the stage's options
//   skips               optional: the renderers and engines that it is not compared on, such as 'canvas webkit'
//   frames              optional: values that `frame` takes in turn on one stage, each compared
import { describe, inject, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../../../support/browser.js';
import { drawWithSkia, expectAlike } from '../../../../support/pictures.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer });
  const files = import.meta.glob('./scenes/*.js', { eager: true });

  for (const [path, { scene, skia, data, options = {}, frames = [0], skips = [] }] of Object.entries(files)) {
    const isSkipped = skips.includes(`${renderer} ${inject('engine')}`);
    test.skipIf(isSkipped)(`${path.slice('./scenes/'.length, -'.js'.length)} looks as in Skia`, async () => {
      const pictures = await browser.run(`(async ({ data, options, frames }) => {
      const frame = ds.signal(frames[0]);
      const stage = await kit.mount((${scene})(data, frame), options);
      return frames.map((value) => ((frame.value = value), kit.picture(stage)));
    })(${JSON.stringify({ data, options, frames })})`);
      for (const [i, frame] of frames.entries()) {
        expectAlike(
          pictures[i],
          drawWithSkia((canvas) => skia(canvas, data, frame), options),
        );
      }
    });
  }
});
