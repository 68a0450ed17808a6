import { Extent } from '../geometry/extent.js';

/** Boxes under each box of the level above. */
export const FAN_OUT = 16;

const box = /* @__PURE__ */ new Extent();

/** A packed bounding-box tree over a fixed number of items. */
export class BoxTree {
  /** Four numbers a box, level after level. Level 0 holds the items, and the last one box around them all. */
  readonly #boxes: Float64Array;
  /** The number of each level's first box, and then of the end. */
  readonly #starts = [0];
  /** Which item is at each place of level 0, and the reverse; null until it is sorted. */
  #items: Uint32Array | null = null;
  #places: Uint32Array | null = null;

  constructor(count: number) {
    const starts = this.#starts;
    starts.push(count);
    while (count > 1) starts.push(starts.at(-1)! + (count = Math.ceil(count / FAN_OUT)));
    this.#boxes = new Float64Array(starts.at(-1)! * 4);
  }

  /** Unless it `refits` the boxes above the item, `refitAll` or `sort` must follow. */
  set(item: number, extent: Extent, refits: boolean): void {
    let place = this.#places?.[item] ?? item;
    this.#write(place, extent);
    for (let level = 1; refits && level < this.#starts.length - 1; level++)
      this.#refit(level, (place = Math.floor(place / FAN_OUT)));
  }

  refitAll(): void {
    const starts = this.#starts;
    for (let level = 1; level < starts.length - 1; level++)
      for (let place = 0; place < starts[level + 1] - starts[level]; place++) this.#refit(level, place);
  }

  getExtent(out: Extent): Extent {
    const boxes = this.#boxes;
    const top = boxes.length - 4;
    return top < 0 ? out.clear() : out.set(boxes[top], boxes[top + 1], boxes[top + 2], boxes[top + 3]);
  }

  /** Adds the items whose boxes meet `query` to `found`. The box around them all is not tested. */
  search(query: Extent, found: number[], level = Math.max(this.#starts.length - 3, 0), first = 0): number[] {
    const boxes = this.#boxes;
    const start = this.#starts[level];
    const end = Math.min(first + FAN_OUT, this.#starts[level + 1] - start);
    const { minX, minY, maxX, maxY } = query;
    for (let place = first; place < end; place++) {
      const i = (start + place) * 4;
      // One branch that is rarely taken is quicker than four that are hard to predict.
      if (
        !(+(boxes[i] <= maxX) & +(boxes[i + 2] >= minX) & +(boxes[i + 1] <= maxY) & +(boxes[i + 3] >= minY))
      )
        continue;
      if (level) this.search(query, found, level - 1, place * FAN_OUT);
      else found.push(this.#items?.[place] ?? place);
    }
    return found;
  }

  /** Puts level 0 in Morton order of the boxes' centres, which makes searches quick. */
  sort(): void {
    const count = this.#starts[1];
    const boxes = this.#boxes.slice(0, count * 4);
    this.refitAll();
    const { minX, minY, width, height } = this.getExtent(box);
    // A key holds the code above the place, so a native numeric sort does the work.
    const keys = new Float64Array(count).map((_, place) => {
      const x = (((boxes[place * 4] + boxes[place * 4 + 2]) / 2 - minX) / width) * 1023;
      const y = (((boxes[place * 4 + 1] + boxes[place * 4 + 3]) / 2 - minY) / height) * 1023;
      let code = 0;
      for (let bit = 0; bit < 10; bit++) code |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
      return code * count + place;
    });
    const items = new Uint32Array(count);
    this.#places = new Uint32Array(count);
    keys.sort().forEach((key, place) => {
      const from = key % count;
      for (let side = 0; side < 4; side++) this.#boxes[place * 4 + side] = boxes[from * 4 + side];
      this.#places![(items[place] = this.#items?.[from] ?? from)] = place;
    });
    this.#items = items;
    this.refitAll();
  }

  #write(number: number, { minX, minY, maxX, maxY }: Extent): void {
    const boxes = this.#boxes;
    boxes[number * 4] = minX;
    boxes[number * 4 + 1] = minY;
    boxes[number * 4 + 2] = maxX;
    boxes[number * 4 + 3] = maxY;
  }

  #refit(level: number, place: number): void {
    const boxes = this.#boxes;
    const first = this.#starts[level - 1] + place * FAN_OUT;
    const end = Math.min(first + FAN_OUT, this.#starts[level]) * 4;
    box.clear();
    for (let i = first * 4; i < end; i += 4) box.add(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
    this.#write(this.#starts[level] + place, box);
  }
}
