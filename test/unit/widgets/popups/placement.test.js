import { expect, test } from 'vitest';
import { Extent } from '../../../../src/geometry/extent.js';
import { placePopup, PLACEMENTS } from '../../../../src/widgets/popups/placement.js';
import { randomFrom } from '../../../support/fuzz.js';

const stage = { width: 400, height: 300 };
const box = (x, y, width, height) => new Extent().set(x, y, x + width, y + height);

test.each([
  ['bottom', 170, 164],
  ['bottomStart', 180, 164],
  ['topEnd', 160, 106],
  ['start', 116, 135],
  ['endTop', 224, 140],
  ['startBottom', 116, 130],
])('%s is at (%i, %i), and the mirror image of that from right to left', (placement, x, y) => {
  const place = (isMirrored) =>
    placePopup(
      { width: 60, height: 30 },
      { anchor: box(180, 140, 40, 20), placement, isMirrored, gap: 4, stage },
    );
  expect([place(false), place(true)]).toEqual([
    { x, y },
    { x: 340 - x, y },
  ]);
});

test('a popup stays on the stage, and off its anchor whenever either side has room', () => {
  const { below } = randomFrom(7);
  for (let i = 0; i < 3000; i++) {
    const anchor = box(below(360), below(270), 1 + below(40), 1 + below(30));
    const size = { width: 1 + below(400), height: 1 + below(300) };
    const placement = PLACEMENTS[below(PLACEMENTS.length)];
    const { x, y } = placePopup(size, { anchor, placement, isMirrored: below(2) > 0, gap: 0, stage });
    const placed = box(x, y, size.width, size.height);
    expect(box(0, 0, 400, 300).covers(placed)).toBe(true);
    if (/^(top|bottom)/.test(placement)) {
      if (size.height <= Math.max(anchor.minY, 300 - anchor.maxY))
        expect(placed.maxY <= anchor.minY || y >= anchor.maxY).toBe(true);
    } else if (size.width <= Math.max(anchor.minX, 400 - anchor.maxX))
      expect(placed.maxX <= anchor.minX || x >= anchor.maxX).toBe(true);
  }
});
