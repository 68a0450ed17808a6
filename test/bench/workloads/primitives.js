import { groupsOf, orbit, placed, seeded, times, WIDTH } from './common.js';

export const [CIRCLE, SQUARE, ROUNDED] = [0, 1, 2];
/** The corner radius of a rounded square, as a share of its size. */
export const ROUNDING = 0.25;

/** A circle about (x, y), or a square with its corner there, 4 to 14 pixels across. */
export const primitive = (random, id) =>
  placed(random, { id, kind: id % 3, size: 4 + random() * 10, color: Math.floor(random() * 256) });

function restyle(item, frame) {
  item.size = 9 + 5 * Math.sin(item.phase + frame / 3);
  item.color = (item.id + frame * 7) & 255;
}

/** A place whose coordinates have never been fractions, so that the engine needs no box to pass them on. */
const pixelOf = (item) => ({ item, id: item.id, x: 0, y: 0 });

function orbitOnPixels(place, frame) {
  orbit(place.item, frame);
  place.x = place.item.x | 0;
  place.y = place.item.y | 0;
}

/**
 * Mixed primitives in groups of 100. Each frame, `moving` of them move, `restyled` change size and colour,
 * or the group of them all `slides`, or one more primitive is `inserted`. Only `shown` are on the stage.
 */
export function primitives({ count, shown = count, moving = 0, restyled = 0, onPixels, slides, inserts }) {
  const random = seeded();
  const items = times(count, (id) => primitive(random, id));
  for (const item of items.slice(shown)) item.x = item.homeX += WIDTH * Math.floor(item.id / shown);
  const some = (number) => times(number, (i) => items[Math.floor((i * shown) / number)]);
  return {
    scene: 'primitives',
    count,
    isBusy: moving + restyled > count / 2,
    groups: groupsOf(100, items),
    moved: onPixels ? some(moving).map(pixelOf) : some(moving),
    restyled: some(restyled),
    slides,
    offset: 0,
    inserted: null,
    advance(frame) {
      for (const item of this.moved) (onPixels ? orbitOnPixels : orbit)(item, frame);
      for (const item of this.restyled) restyle(item, frame);
      if (slides) this.offset = 20 * Math.sin(1 + frame / 3);
      if (inserts) this.inserted = { ...primitive(random, count + frame), size: 40 };
    },
  };
}
