import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('a control takes a weight, fills, and aligns itself, and owns the room that it gets', async () => {
  const seen = await browser.run(async () => {
    const controls = [];
    const control = (props) => ds.Control({ ref: (each) => controls.push(each), ...props });
    const dot = ds.Rect({ width: 10, height: 10 });
    const width = ds.signal(200);
    const stage = await kit.mount([
      ds.Column({
        width,
        height: 100,
        children: [
          ds.Row({
            width: 'fill',
            children: [
              control({ width: 20, height: 30 }),
              control({ weight: 1, height: 30 }),
              control({ id: 'wide', weight: 2, alignSelf: 'bottom', children: dot }),
            ],
          }),
          control({ width: 'fill', children: dot }),
          control({ width: 'fill', height: 'fill' }),
        ],
      }),
      control({ x: 50, y: 120, width: 'fill', height: 'fill' }),
    ]);
    const boxes = () =>
      controls.map(({ bounds: { x, y, width, height } }) => [x, y, width, height].join(' '));
    const first = boxes();
    const hit = stage.hitTestControl(190, 25).id;
    width.value = 110;
    return [first, hit, boxes().slice(1, 5)];
  });
  expect(seen).toEqual([
    ['0 0 20 30', '20 0 60 30', '80 20 120 10', '0 30 200 10', '0 40 200 60', '50 120 150 40'],
    'wide',
    ['20 0 30 30', '50 20 60 10', '0 30 110 10', '0 40 110 60'],
  ]);
});
