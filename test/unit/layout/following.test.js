import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount } = await useUnseenStages();

test('useProp follows each form of a prop, with the area and contexts of its component', () => {
  const Unit = ds.createContext(1);
  const [source, signals] = [ds.signal(2), []];
  const Probe = ds.component(({ prop }) => void signals.push(ds.useProp(prop, 'none')));
  const props = [0, null, undefined, source, ({ size }) => size.width + source.value * ds.useContext(Unit)];
  const children = ds.Inset({ left: 50, children: props.map((prop) => Probe({ prop })) });
  mount(Unit.Provider({ value: 10, children }));
  const read = () => signals.map(({ value }) => value);
  const seen = [read(), ((source.value = 3), read()), ((source.value = undefined), read()[3])];
  expect(seen).toEqual([[0, null, 'none', 2, 170], [0, null, 'none', 3, 180], 'none']);
});

test('useBounds measures in the coordinates of another node, and names a bad one once', () => {
  const [world, node, zoom] = [{ current: null }, { current: null }, ds.signal(3)];
  const [errors, boxes] = [[], []];
  const App = ds.component(() => {
    const box = ds.useBounds(node, { relativeTo: world });
    ds.effect(() => void boxes.push(box.value && { ...box.value }));
    ds.useBounds('title');
    const control = ds.Control({ ref: node, x: 1e12, y: 5, width: 20, height: 10 });
    return ds.Group({ ref: world, scale: zoom, rotation: 30, children: control });
  });
  const stage = mount(App(), { onError: ({ message }) => errors.push(message) });
  zoom.value = 7;
  stage.flush();
  expect([boxes, errors]).toEqual([
    [null, { x: 1e12, y: 5, width: 20, height: 10 }],
    ['useBounds: node must be a live node or a ref to one, got "title"'],
  ]);
});
