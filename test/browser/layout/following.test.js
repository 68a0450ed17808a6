import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('what follows useBounds is drawn in the same frame, through chains, shortcuts and removal', async () => {
  const seen = await browser.run(async () => {
    const [x, isShown, a, b] = [ds.signal(10), ds.signal(true), ds.signal(null), { current: null }];
    const App = ds.component(() => {
      // In the order that takes two rounds.
      const [second, first] = [ds.useBounds(b), ds.useBounds(a)];
      const after = (box, props) =>
        ds.Rect({ x: () => box.value?.maxX ?? 0, width: 10, height: 10, ...props });
      return [
        ds.Show({ when: isShown, children: ds.Rect({ ref: a, x, width: 10, height: 10 }) }),
        after(first, { ref: b }),
        after(second, { fill: '#0f0' }),
      ];
    });
    const stage = await kit.mount(App());
    const green = () => kit.pixels(stage).data.findIndex((value, i) => i % 4 === 1 && value) >> 2;
    const seen = [green()];
    for (const next of [20, 30, 40, 50]) seen.push(((x.value = next), green()));
    seen.push(((isShown.value = false), green()));
    await kit.frames(2);
    const { frames } = stage.stats;
    await kit.frames(3);
    return [seen, stage.stats.frames - frames];
  });
  expect(seen).toEqual([[30, 40, 50, 60, 70, 10], 0]);
});

test('Show renders from a value that is never falsy, and a null path is empty', async () => {
  const seen = await browser.run(async () => {
    const [user, clock] = [ds.signal(null), ds.manualClock()];
    let runs = 0;
    const render = (user) => (runs++, ds.Shape({ path: () => user.value.path, fill: '#f00' }));
    const transition = ds.transition({ enter: null, exit: { x: 1 }, spec: ds.tween({ duration: 100 }) });
    const stage = await kit.mount(ds.Show({ when: user, render, transition }), { clock });
    const after = (value) => ((user.value = value), kit.pixel(stage, 5, 5)[3]);
    const square = { path: 'M0 0H9V9H0z' };
    return [after(square), after({ path: null }), after(square), after(null), runs];
  });
  expect(seen).toEqual([255, 0, 255, 255, 1]);
});
