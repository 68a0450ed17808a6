import { iconPaths, orbit, placed, seeded, times } from './common.js';

export const FONT = 'Lato';

/** From the top of a line of that font to its baseline. */
export const baselineOf = (fontSize) => Math.round(fontSize * 0.987);

export async function loadFont() {
  const url = '/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2';
  document.fonts.add(await new FontFace(FONT, `url(${url})`).load());
}

/** 2,000 moving labels, of which a tenth get a text each frame that none has had before. */
export async function labels() {
  await loadFont();
  const random = seeded();
  let serial = 0;
  const nextText = () => `Unit ${serial++}`;
  const items = times(2000, (id) => placed(random, { id, text: nextText(), color: (id * 37) & 255 }));
  return {
    scene: 'labels',
    count: items.length,
    isBusy: true,
    isAllPictures: true,
    fontSize: 12,
    items,
    renamed: [],
    advance(frame) {
      for (const item of items) orbit(item, frame);
      this.renamed = items.filter(({ id }) => id % 10 === frame % 10);
      for (const item of this.renamed) item.text = nextText();
    },
  };
}

/** 2,000 rows, each a gradient round rectangle, an icon and a label, scrolled in a clip. */
export async function list() {
  await loadFont();
  const icons = await iconPaths(50);
  const pitch = 36;
  return {
    scene: 'list',
    count: 2000,
    isBusy: true,
    clip: { x: 340, y: 30, width: 600, height: 660 },
    card: { width: 600, height: 32, radius: 8, colors: ['#bbdefb', '#f8bbd0'] },
    icon: { x: 8, y: 4 },
    label: { x: 44, y: 8, fontSize: 14 },
    ink: '#1a237e',
    rows: times(2000, (i) => ({ y: i * pitch, icon: icons[i % icons.length], text: `Message number ${i}` })),
    scroll: 0,
    isInSight({ y }) {
      return y + pitch > this.scroll && y < this.scroll + this.clip.height;
    },
    advance(frame) {
      this.scroll = (frame + 1) * 47;
    },
  };
}
