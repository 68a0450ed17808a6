import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('useProp follows each form of a prop, with the area and contexts of its component', async () => {
  const seen = await browser.run(async () => {
    const Unit = ds.createContext(1);
    const [source, signals] = [ds.signal(2), []];
    const Probe = ds.component(({ prop }) => void signals.push(ds.useProp(prop, 'none')));
    const props = [0, null, undefined, source, ({ size }) => size.width + source.value * ds.useContext(Unit)];
    const children = ds.Inset({ left: 50, children: props.map((prop) => Probe({ prop })) });
    await kit.mount(Unit.Provider({ value: 10, children }));
    const read = () => signals.map(({ value }) => value);
    return [read(), ((source.value = 3), read()), ((source.value = undefined), read()[3])];
  });
  expect(seen).toEqual([[0, null, 'none', 2, 170], [0, null, 'none', 3, 180], 'none']);
});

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

test('useBounds measures in the coordinates of another node, and names a bad one once', async () => {
  const seen = await browser.run(async () => {
    const [world, node, zoom] = [{ current: null }, { current: null }, ds.signal(3)];
    const [errors, boxes] = [[], []];
    const App = ds.component(() => {
      const box = ds.useBounds(node, { relativeTo: world });
      ds.effect(() => void boxes.push(box.value && { ...box.value }));
      ds.useBounds('title');
      const control = ds.Control({ ref: node, x: 1e12, y: 5, width: 20, height: 10 });
      return ds.Group({ ref: world, scale: zoom, rotation: 30, children: control });
    });
    const stage = await kit.mount(App(), { onError: ({ message }) => errors.push(message) });
    zoom.value = 7;
    stage.flush();
    return [boxes, errors];
  });
  expect(seen).toEqual([
    [null, { x: 1e12, y: 5, width: 20, height: 10 }],
    ['useBounds: node must be a live node or a ref to one, got "title"'],
  ]);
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
