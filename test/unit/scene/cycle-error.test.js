import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { loneScene } from '../../../src/scene/lone-scene.js';

/** What the one error that some content causes says never settles. */
function blamed(content) {
  const errors = [];
  loneScene(content, { width: 200, height: 160, onError: ({ message }) => errors.push(message) }).dispose();
  expect(errors).toEqual([expect.stringMatching(/^Cycle detected/)]);
  return errors[0].split('These never settle: ')[1];
}

test('a prop that writes what it reads is named, with its node', () => {
  const count = ds.signal(0);
  expect(blamed(ds.Circle({ id: 'dot', radius: () => count.value++ }))).toBe('radius of Circle "dot".');
});

test('the prop that writes comes before those that only read', () => {
  const count = ds.signal(0);
  const readers = [1, 2, 3, 4, 5, 6].map((id) => ds.Rect({ id, x: () => count.value }));
  const content = [readers.slice(0, 3), ds.Oval({ height: () => count.value++ }), readers.slice(3)];
  expect(blamed(content)).toMatch(/^height of Oval, (x of Rect \d, ){3}and 3 more\.$/);
});

test('a function child is named by the node that it is in', () => {
  const count = ds.signal(0);
  expect(blamed(ds.Group({ id: 'list', children: () => ds.Rect({ x: count.value++ }) }))).toBe(
    'children of Group "list".',
  );
});

test('a size that depends on itself names the prop', () => {
  const inner = ds.Box({ id: 'inner', width: ({ size }) => size.width + 1, height: 10 });
  expect(blamed(ds.Column({ children: inner }))).toBe('width of Box "inner".');
});

test('a cycle through onResize names the prop that it feeds', () => {
  const gap = ds.signal(0);
  const children = [ds.Rect({ width: 5, height: 5 }), ds.Rect({ width: 5, height: 5 })];
  expect(blamed(ds.Row({ gap, onResize: ({ width }) => (gap.value = width), children }))).toBe('gap of Row.');
});
