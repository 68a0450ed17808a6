import * as ds from 'drawscope';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loneScene } from '../../../src/scene/lone-scene.js';

function showList(items, children) {
  const each = ds.signal(items);
  const onError = vi.fn();
  const scene = loneScene(ds.For({ each, children }), { width: 100, height: 100, onError });
  onTestFinished(() => scene.dispose());
  return (next) => {
    each.value = next;
    scene.update();
    expect(onError).not.toHaveBeenCalled();
    return scene.root.children.map(({ id, bounds }) => `${id}${bounds.x}`).join(' ');
  };
}

const row = (item, index) => ds.Rect({ id: item.value, x: index, width: 1, height: 1 });

test.each([
  ['plain', row],
  ['defaulted', (item, index = null) => row(item, index)],
  ['variadic', (item, ...rest) => row(item, ...rest)],
  ['wrapped', (...args) => row(...args)],
  ['bound', ((_, item, index = null) => row(item, index)).bind(null, 0)],
])('a %s function gets an index that serves as a prop', (_, children) => {
  const show = showList([...'abc'], children);
  expect(show([...'abc'])).toBe('a0 b1 c2');
  expect(show([...'dca'])).toBe('d0 c1 a2');
});

test('an index that is first read after its row has moved is right, and is followed from then on', () => {
  const indices = {};
  const show = showList([...'ab'], (item, index) => void (indices[item.value] = index));
  show([...'cab']);
  const seen = [];
  onTestFinished(ds.effect(() => void seen.push(indices.b.value)));
  show([...'bca']);
  show([...'bac']);
  expect(seen).toEqual([2, 0]);
});
