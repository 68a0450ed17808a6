import { Extent } from '../geometry/extent.js';
import { MOVED } from './flags.js';
import type { SceneNode } from './node.js';

/** Boxes under each box of the level above. */
const FAN_OUT = 16;
/** Sorting costs about as much as this many searches of an unsorted index. */
const SEARCHES_BEFORE_SORTING = 4;

const query = /* @__PURE__ */ new Extent();

/** The native sort of a typed array needs no comparator, which pays for copying a long list. */
function sortDescending(numbers: number[]): number[] | Uint32Array {
  return numbers.length > FAN_OUT ? new Uint32Array(numbers).sort().reverse() : numbers.sort((a, b) => b - a);
}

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
  /** Four numbers a box, level after level. Level 0 holds the children, and the last one box around them all. */
  readonly #boxes: Float64Array;
  /** The number of each level's first box, and then of the end. */
  readonly #starts = [0];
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
    const starts = this.#starts;
    let count = children.length;
    starts.push(count);
    while (count > 1) starts.push(starts.at(-1)! + (count = Math.ceil(count / FAN_OUT)));
    this.#boxes = new Float64Array(starts.at(-1)! * 4);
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
      for (let level = 1; !refitsAll && level < this.#starts.length - 1; level++) {
        this.#refit(level, (place = Math.floor(place / FAN_OUT)));
      }
    }
    if (refitsAll) this.#refitAll();
    return this;
  }

  getExtent(out: Extent): Extent {
    const boxes = this.#boxes;
    const top = boxes.length - 4;
    return top < 0 ? out.clear() : out.set(boxes[top], boxes[top + 1], boxes[top + 2], boxes[top + 3]);
  }

  /** The numbers of the children whose boxes come within `reach` of a point, front to back. Null for none. */
  search(x: number, y: number, reach: number): ArrayLike<number> | null {
    const count = this.children.length;
    if (count > FAN_OUT && this.#disorder * 2 > count && ++this.#searches > SEARCHES_BEFORE_SORTING)
      this.#sort();
    query.set(x - reach, y - reach, x + reach, y + reach);
    // The box around them all has been tested by the index above.
    const found = this.#collect(Math.max(this.#starts.length - 3, 0), 0, null);
    return found && found.length > 1 && this.#order ? sortDescending(found) : found;
  }

  /** Goes backwards, which is front to back while the boxes are in paint order. */
  #collect(level: number, first: number, found: number[] | null): number[] | null {
    const boxes = this.#boxes;
    const start = this.#starts[level];
    const { minX, minY, maxX, maxY } = query;
    for (
      let place = Math.min(first + FAN_OUT, this.#starts[level + 1] - start) - 1;
      place >= first;
      place--
    ) {
      const i = (start + place) * 4;
      // One branch that is rarely taken is quicker than four that are hard to predict.
      if (
        !(+(boxes[i] <= maxX) & +(boxes[i + 2] >= minX) & +(boxes[i + 1] <= maxY) & +(boxes[i + 3] >= minY))
      )
        continue;
      if (level) found = this.#collect(level - 1, place * FAN_OUT, found);
      else (found ??= []).push(this.#order ? this.#order[place] : place);
    }
    return found;
  }

  #write(level: number, place: number): void {
    const boxes = this.#boxes;
    const i = (this.#starts[level] + place) * 4;
    boxes[i] = this.#box.minX;
    boxes[i + 1] = this.#box.minY;
    boxes[i + 2] = this.#box.maxX;
    boxes[i + 3] = this.#box.maxY;
  }

  #refit(level: number, place: number): void {
    const boxes = this.#boxes;
    const box = this.#box.clear();
    const first = this.#starts[level - 1] + place * FAN_OUT;
    const end = Math.min(first + FAN_OUT, this.#starts[level]) * 4;
    for (let i = first * 4; i < end; i += 4) box.add(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
    this.#write(level, place);
  }

  #refitAll(): void {
    for (let level = 1; level < this.#starts.length - 1; level++) {
      for (let place = 0; place < this.#starts[level + 1] - this.#starts[level]; place++)
        this.#refit(level, place);
    }
  }

  /** Puts level 0 in Morton order of the boxes' centres. */
  #sort(): void {
    const count = this.children.length;
    const boxes = this.#boxes.slice(0, count * 4);
    const { minX, minY, width, height } = this.getExtent(this.#box);
    // A key holds the code above the place, so a native numeric sort does the work.
    const keys = new Float64Array(count).map((_, place) => {
      const x = (((boxes[place * 4] + boxes[place * 4 + 2]) / 2 - minX) / width) * 1023;
      const y = (((boxes[place * 4 + 1] + boxes[place * 4 + 3]) / 2 - minY) / height) * 1023;
      let code = 0;
      for (let bit = 0; bit < 10; bit++) code |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
      return code * count + place;
    });
    const order = new Uint32Array(count);
    this.#places = new Uint32Array(count);
    for (const [place, key] of keys.sort().entries()) {
      const from = key % count;
      for (let side = 0; side < 4; side++) this.#boxes[place * 4 + side] = boxes[from * 4 + side];
      order[place] = this.#order ? this.#order[from] : from;
      this.#places[order[place]] = place;
    }
    this.#order = order;
    this.#disorder = this.#searches = 0;
    this.#refitAll();
  }
}
