/* global stage, box */
import { expect, test } from 'vitest';
import { useInput } from '../../input/support.js';

const ui = useInput({ sharesPage: true });

test.each(['Line', 'Points'])('arrow keys move a wide %s without resizing it', async (name) => {
  await ui.run(async (name) => {
    window.box = ds.signal({ x: 40, y: 40, width: 100, height: 60 });
    const ref = ds.signal(null);
    const shape = () => {
      const { x, y, width, height } = box.value;
      const ends = { x1: x, y1: y, x2: x + width, y2: y + height };
      return ds[name]({
        ref,
        strokeWidth: 10,
        ...(name === 'Line' ? ends : { points: Object.values(ends) }),
      });
    };
    const transformer = ds.Transformer({ targets: ref, onChange: ({ changes }) => (box.value = changes[0]) });
    window.stage = await kit.mount([shape, transformer]);
  }, name);
  await ui.page.mouse.click(90, 70);
  for (let i = 0; i < 5; i++) await ui.page.keyboard.press('ArrowRight');
  const result = await ui.run(() => {
    stage.flush();
    const { x, y, width, height } = box.value;
    return [x, y, width, height];
  });
  expect(result).toEqual([45, 40, 100, 60]);
});
