// The pages that pictures of words are kept on, shared by all stages. A page is cut into shelves, and a
// shelf is emptied as a whole once no quad refers to it and room is short.
import { createContext2D } from '../../../base/context-2d.js';
import { Bitmap, type Resource } from '../../../paint/bitmap.js';
import { BitmapTexture } from '../memory/textures.js';

const PAGE_SIZE = 1024;
/** Pictures that nothing shows are kept in case they come back, while there are no more pages than this. */
const SPARE_PAGES = 2;

let pages: AtlasPage[] = [];
let frame = 0;
/** For each height, the shelf that is being filled. */
const open = new Map<number, Shelf>();

class AtlasPage {
  readonly context = createContext2D(PAGE_SIZE, PAGE_SIZE);
  readonly bitmap = new Bitmap(this.context.canvas, PAGE_SIZE, PAGE_SIZE);
  readonly texture = BitmapTexture.of(this.bitmap);
  /** From the top down, without gaps. */
  readonly shelves: Shelf[] = [new Shelf(this, 0, PAGE_SIZE)];
}

/** A row of pictures of about one height. */
export class Shelf implements Resource {
  /** How much of its width is taken. */
  filled = 0;
  #users = 0;
  #lastUsed = -1;
  /** Where each of its pictures is listed, in pairs: a map and a key. */
  #listings: unknown[] = [];

  constructor(
    readonly page: AtlasPage,
    readonly y: number,
    readonly height: number,
  ) {}

  /** How many frames it has gone unused. One that was let go in this frame may be about to be taken again. */
  get idleFrames(): number {
    return this.#users ? 0 : this.filled ? frame - this.#lastUsed : Infinity;
  }

  retain(): void {
    if (!this.#users++) this.page.texture.retain();
  }

  release(): void {
    this.#lastUsed = frame;
    if (!--this.#users) this.page.texture.release();
  }

  /** Takes room for a picture, which is struck from `list` when the shelf is emptied. Returns its x. */
  take(width: number, list: Map<unknown, unknown>, key: unknown): number {
    this.#listings.push(list, key);
    this.#lastUsed = frame;
    return (this.filled += width) - width;
  }

  empty(): void {
    const listings = this.#listings;
    for (let i = 0; i < listings.length; i += 2)
      (listings[i] as Map<unknown, unknown>).delete(listings[i + 1]);
    this.#listings = [];
    if (open.get(this.height) === this) open.delete(this.height);
  }
}

/** Makes a shelf in place of the neighbouring ones that have been idle longest, if for at least `leastIdle`. */
function reclaim(height: number, leastIdle: number): Shelf | null {
  let best: { page: AtlasPage; first: number; end: number; idle: number } | null = null;
  for (const page of pages) {
    const { shelves } = page;
    for (let first = 0; first < shelves.length; first++) {
      let [end, room, idle] = [first, 0, Infinity];
      for (; end < shelves.length && room < height && idle >= leastIdle; end++) {
        room += shelves[end].height;
        idle = Math.min(idle, shelves[end].idleFrames);
      }
      if (room >= height && idle >= leastIdle && !(best && best.idle >= idle))
        best = { page, first, end, idle };
    }
  }
  if (!best) return null;
  const { page, first, end } = best;
  const { y } = page.shelves[first];
  const rest = (page.shelves[end]?.y ?? PAGE_SIZE) - y - height;
  const made = [new Shelf(page, y, height), ...(rest ? [new Shelf(page, y + height, rest)] : [])];
  for (const old of page.shelves.splice(first, end - first, ...made)) old.empty();
  return made[0];
}

/** A shelf with room for a picture, which must be no larger than a page. */
export function shelfFor(width: number, height: number): Shelf {
  // Heights are rounded up by at most a quarter, so that few shelves are part full.
  const step = Math.max(4, 2 ** (29 - Math.clz32(height)));
  height = Math.ceil(height / step) * step;
  let shelf = open.get(height) ?? null;
  if (shelf && shelf.filled + width <= PAGE_SIZE) return shelf;
  shelf = reclaim(height, pages.length < SPARE_PAGES ? Infinity : 1);
  if (!shelf) {
    pages.push(new AtlasPage());
    shelf = reclaim(height, Infinity)!;
  }
  open.set(height, shelf);
  return shelf;
}

function discard({ shelves, context }: AtlasPage): void {
  for (const shelf of shelves) shelf.empty();
  context.canvas.width = context.canvas.height = 0;
}

/** Gives up the pages that nothing shows, beyond the spare ones. Call after each frame. */
export function sweepAtlas(): void {
  frame++;
  for (let i = pages.length - 1; i >= 0 && pages.length > SPARE_PAGES; i--)
    if (pages[i].shelves.every((shelf) => shelf.idleFrames > 1)) discard(pages.splice(i, 1)[0]);
}

/** Call only when no stage shows text. */
export function clearAtlas(): void {
  pages.forEach(discard);
  pages = [];
}
