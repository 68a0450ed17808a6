import { orbit, placed, seeded, times } from './common.js';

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
