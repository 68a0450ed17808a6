import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('Show fades in, stays while it leaves, and turns round if shown again', async () => {
  const [alphas, log] = await browser.run(async () => {
    const clock = ds.manualClock();
    const spec = ds.tween({ duration: 100, easing: ds.Easing.linear() });
    const when = ds.signal(false);
    const log = [];
    const Panel = ds.component(() => (log.push('mount'), ds.onCleanup(() => log.push('clean')), ds.Rect()));
    const stage = await kit.mount(ds.Show({ when, transition: ds.transition({ spec }), children: Panel() }), {
      clock,
    });
    const steps = [
      [true, 0],
      [true, 20],
      [true, 80],
      [false, 60],
      [true, 0],
      [true, 50],
      [true, 50],
      [false, 100],
    ];
    const alphaAfter = ([isShown, ms]) => (
      (when.value = isShown),
      clock.advance(ms),
      kit.pixel(stage, 5, 5)[3]
    );
    return [steps.map((step) => Math.round(alphaAfter(step) / 25.5)), log];
  });
  expect(alphas).toEqual([0, 2, 10, 4, 4, 7, 10, 0]);
  expect(log).toEqual(['mount', 'clean']);
});
