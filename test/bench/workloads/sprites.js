import { CSS_COLORS, iconPaths, orbit, placed, seeded, times } from './common.js';

const SIZE = 16;
const ACROSS = 4;

/**
 * 10,000 moving sprites, each one of the 16 cells of a sheet. With `turns` they also spin about their corner, and
 * with `flips` each shows the next cell in every frame. With `isUneven` the cells differ in size. `form` names
 * another way for drawscope to write the scene.
 */
export async function sprites({ turns, flips, isUneven, form }) {
  const sheet = Object.assign(document.createElement('canvas'), {
    width: SIZE * ACROSS,
    height: SIZE * ACROSS,
  });
  const context = sheet.getContext('2d');
  const cells = (await iconPaths(ACROSS ** 2)).map((path, i) => {
    const [x, y] = [(i % ACROSS) * SIZE, Math.floor(i / ACROSS) * SIZE];
    context.setTransform(SIZE / 24, 0, 0, SIZE / 24, x, y);
    context.fillStyle = CSS_COLORS[i * 16];
    context.fill(new Path2D(path));
    const [across, down] = isUneven ? [i % 5, i % 3] : [0, 0];
    return { x, y, width: SIZE - across, height: SIZE - down };
  });
  const random = seeded();
  const items = times(10_000, (i) => placed(random, { cell: i % cells.length, degrees: 0.5 }));
  return {
    scene: form ?? (turns ? 'turningSprites' : flips ? 'flippingSprites' : 'sprites'),
    count: items.length,
    isBusy: true,
    isAllPictures: true,
    // A bitmap, unlike a canvas, cannot change, so nobody has reason to copy it again.
    sheet: await createImageBitmap(sheet),
    size: SIZE,
    cells,
    items,
    advance(frame) {
      for (const item of items) {
        orbit(item, frame);
        if (flips) item.cell = (item.cell + 1) % cells.length;
        if (turns) item.degrees = item.phase * 57 + frame * 5;
      }
    },
  };
}
