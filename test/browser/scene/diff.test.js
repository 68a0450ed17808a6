import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test.each(['keys', 'For', 'zIndex'])(
  'all 24 orders of four squares, by %s, paint in order and rebuild nothing',
  async (way) => {
    const result = await run(async (way) => {
      const orders = (rest) =>
        rest.length
          ? rest.flatMap((first) => orders(rest.filter((n) => n !== first)).map((tail) => [first, ...tail]))
          : [[]];
      const order = ds.signal([0, 1, 2, 3]);
      const nodes = new Set();
      const ref = (node) => nodes.add(node);
      const square = (id) =>
        ds.Rect({ id, key: id, ref, x: (id & 1) * 20, y: (id >> 1) * 20, width: 40, height: 40, fill: id });
      const stage = await kit.mount(
        {
          keys: () => order.value.map(square),
          For: ds.For({ each: order, children: (id) => square(id.value) }),
          zIndex: [0, 1, 2, 3].map((id) =>
            ds.Group({ zIndex: () => order.value.indexOf(id), children: square(id) }),
          ),
        }[way],
      );
      const overlaps = [
        [30, 10, 0, 1],
        [10, 30, 0, 2],
        [50, 30, 1, 3],
        [30, 50, 2, 3],
        [30, 30, 0, 1, 2, 3],
      ];
      const right = orders([0, 1, 2, 3]).filter((next) => {
        order.value = next;
        return overlaps.every(([x, y, ...ids]) => {
          const top = next.findLast((id) => ids.includes(id));
          return stage.hitTest(x, y).id === top && kit.pixel(stage, x, y)[2] === top;
        });
      });
      return { right: right.length, nodes: nodes.size };
    }, way);
    expect(result).toEqual({ right: 24, nodes: 4 });
  },
);

test('a hidden node keeps its state and follows its signals', async () => {
  const result = await run(async () => {
    const [visible, fill] = [ds.signal(true), ds.signal('red')];
    const stage = await kit.mount(ds.Group({ visible, children: ds.Rect({ fill }) }));
    const node = stage.hitTest(5, 5);
    visible.value = false;
    const hidden = [stage.hitTest(5, 5), kit.pixel(stage, 5, 5)];
    fill.value = 'blue';
    stage.flush();
    visible.value = true;
    return [hidden, [stage.hitTest(5, 5) === node, kit.pixel(stage, 5, 5)]];
  });
  expect(result).toEqual([
    [null, [0, 0, 0, 0]],
    [true, [0, 0, 255, 255]],
  ]);
});
