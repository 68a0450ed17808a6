import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test('flush sees writes made earlier in the same batch, and lends an effect no dependencies', async () => {
  const result = await run(async () => {
    const fill = ds.signal('red');
    const stage = await kit.mount(ds.Rect({ fill }));
    const pixel = ds.batch(() => ((fill.value = 'blue'), kit.pixel(stage, 5, 5)));
    let runs = 0;
    fill.value = 'lime';
    const stop = ds.effect(() => void (runs++, stage.hitTest(5, 5).bounds, stage.flush()));
    fill.value = 'red';
    stop();
    return { pixel, runs };
  });
  expect(result).toEqual({ pixel: [0, 0, 255, 255], runs: 1 });
});
