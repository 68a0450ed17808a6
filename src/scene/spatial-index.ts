import { Extent } from '../geometry/extent.js';
import { MOVED } from './flags.js';
import type { SceneNode } from './node.js';

/** Boxes under each box of the level above. */
const FAN_OUT = 16;
/** Sorting costs about as much as this many searches of an unsorted index. */
const SEARCHES_BEFORE_SORTING = 4;

/** Tells the indexes above a node that its box may have changed. Free where nobody has asked since last time. */
export function noteMoved(node: SceneNode): void {
  for (let at = node; at.host?.spatialIndex && !(at.flags & MOVED); at = at.host) {
    at.flags |= MOVED;
    at.host.spatialIndex.moved.push(at);
  }
}

/**
 * A packed bounding-box tree over one scope's children. It is refitted when asked, and put in spatial
 * order only once it is searched often enough for that to pay.
 */
export class SpatialIndex {
  readonly moved: SceneNode[];
  /** Four numbers a box. Level 0 holds the children, and the last level one box around them all. */
  readonly #levels: Float64Array[] = [];
  /** Which child is at each place of level 0, and the reverse; null while that is paint order. */
  #order: Uint32Array | null = null;
  #places: Uint32Array | null = null;
  #disorder = 0;
  #searches = 0;
  readonly #box = new Extent();

  constructor(
    private readonly children: readonly SceneNode[],
    private readonly measure: (node: SceneNode, out: Extent) => void,
  ) {
    let count = children.length;
    this.#levels.push(new Float64Array(count * 4));
    while (count > 1) this.#levels.push(new Float64Array((count = Math.ceil(count / FAN_OUT)) * 4));
    this.moved = children.slice();
  }

  refresh(): this {
    const { moved } = this;
    if (!moved.length) return this;
    const refitsAll = moved.length * FAN_OUT > this.children.length;
    this.#disorder += moved.length;
    if (refitsAll) this.#searches = 0;
    while (moved.length) {
      const child = moved.pop()!;
      child.flags &= ~MOVED;
      this.measure(child, this.#box);
      let place = this.#places ? this.#places[child.index] : child.index;
      this.#write(0, place);
      for (let level = 1; !refitsAll && level < this.#levels.length; level++) {
        this.#refit(level, (place = Math.floor(place / FAN_OUT)));
      }
    }
    if (refitsAll) this.#refitAll();
    return this;
  }

  getExtent(out: Extent): Extent {
    const top = this.#levels.at(-1)!;
    return top.length ? out.set(top[0], top[1], top[2], top[3]) : out.clear();
  }

  /** The numbers of the children whose boxes come within `reach` of a point, front to back. Null for none. */
  search(x: number, y: number, reach: number): number[] | null {
    const count = this.children.length;
    if (count > FAN_OUT && this.#disorder * 2 > count && ++this.#searches > SEARCHES_BEFORE_SORTING)
      this.#sort();
    this.#box.set(x - reach, y - reach, x + reach, y + reach);
    return this.#collect(this.#levels.length - 1, 0, null)?.sort((a, b) => b - a) ?? null;
  }

  #collect(level: number, first: number, found: number[] | null): number[] | null {
    const boxes = this.#levels[level];
    const { minX, minY, maxX, maxY } = this.#box;
    const end = Math.min(first + FAN_OUT, boxes.length >> 2);
    for (let place = first, i = first * 4; place < end; place++, i += 4) {
      if (!(boxes[i] <= maxX && boxes[i + 2] >= minX && boxes[i + 1] <= maxY && boxes[i + 3] >= minY))
        continue;
      if (level) found = this.#collect(level - 1, place * FAN_OUT, found);
      else (found ??= []).push(this.#order ? this.#order[place] : place);
    }
    return found;
  }

  #write(level: number, place: number): void {
    const boxes = this.#levels[level];
    boxes[place * 4] = this.#box.minX;
    boxes[place * 4 + 1] = this.#box.minY;
    boxes[place * 4 + 2] = this.#box.maxX;
    boxes[place * 4 + 3] = this.#box.maxY;
  }

  #refit(level: number, place: number): void {
    const below = this.#levels[level - 1];
    const box = this.#box.clear();
    const end = Math.min((place + 1) * FAN_OUT * 4, below.length);
    for (let i = place * FAN_OUT * 4; i < end; i += 4)
      box.add(below[i], below[i + 1], below[i + 2], below[i + 3]);
    this.#write(level, place);
  }

  #refitAll(): void {
    for (let level = 1; level < this.#levels.length; level++) {
      for (let place = 0; place * 4 < this.#levels[level].length; place++) this.#refit(level, place);
    }
  }

  /** Puts level 0 in Morton order of the boxes' centres. */
  #sort(): void {
    const count = this.children.length;
    const boxes = this.#levels[0];
    const { minX, minY, width, height } = this.getExtent(this.#box);
    // A key holds the code above the place, so a native numeric sort does the work.
    const keys = new Float64Array(count).map((_, place) => {
      const x = (((boxes[place * 4] + boxes[place * 4 + 2]) / 2 - minX) / width) * 1023;
      const y = (((boxes[place * 4 + 1] + boxes[place * 4 + 3]) / 2 - minY) / height) * 1023;
      let code = 0;
      for (let bit = 0; bit < 10; bit++) code |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
      return code * count + place;
    });
    const sorted = (this.#levels[0] = new Float64Array(count * 4));
    const order = new Uint32Array(count);
    this.#places = new Uint32Array(count);
    for (const [place, key] of keys.sort().entries()) {
      const from = key % count;
      for (let side = 0; side < 4; side++) sorted[place * 4 + side] = boxes[from * 4 + side];
      order[place] = this.#order ? this.#order[from] : from;
      this.#places[order[place]] = place;
    }
    this.#order = order;
    this.#disorder = this.#searches = 0;
    this.#refitAll();
  }
}
