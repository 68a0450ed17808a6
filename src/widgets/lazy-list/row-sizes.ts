const PAGE_ROWS = 64;
/** What is remembered stays within about 150 KB, however far the list is scrolled. */
const MOST_PAGES = 256;

/** The measured sizes of a run of rows; 0 for a row that has not been measured. */
interface Page {
  readonly sizes: Float64Array;
  sum: number;
  known: number;
}

/** Where each row of a list begins. A row has the usual size, unless another is remembered for it. */
export class RowSizes {
  readonly #pages = new Map<number, Page>();

  constructor(public usual: number) {}

  sizeOf(index: number): number {
    return this.#pages.get(Math.floor(index / PAGE_ROWS))?.sizes[index % PAGE_ROWS] || this.usual;
  }

  /** The length of all the rows before this one. */
  startOf(index: number): number {
    const own = Math.floor(index / PAGE_ROWS);
    let [sum, known] = [0, 0];
    for (const [number, page] of this.#pages) {
      if (number >= own) continue;
      sum += page.sum;
      known += page.known;
    }
    for (const size of this.#pages.get(own)?.sizes.subarray(0, index % PAGE_ROWS) ?? []) {
      sum += size;
      if (size) known++;
    }
    return sum + (index - known) * this.usual;
  }

  /** The row, out of `count`, that lies at a distance from the start or nearest to it. */
  indexAt(distance: number, count: number): number {
    let [low, high] = [0, count - 1];
    if (!this.#pages.size) return Math.max(Math.min(Math.floor(distance / this.usual), high), low);
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle) <= distance) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** `size` must be above 0. */
  remember(index: number, size: number): void {
    const number = Math.floor(index / PAGE_ROWS);
    const page = this.#pages.get(number) ?? this.#addPage(number);
    const last = page.sizes[index % PAGE_ROWS];
    page.sizes[index % PAGE_ROWS] = size;
    page.sum += size - last;
    if (!last) page.known++;
  }

  #addPage(number: number): Page {
    if (this.#pages.size === MOST_PAGES) {
      const distance = (other: number): number => Math.abs(other - number);
      this.#pages.delete([...this.#pages.keys()].reduce((a, b) => (distance(b) > distance(a) ? b : a)));
    }
    const page = { sizes: new Float64Array(PAGE_ROWS), sum: 0, known: 0 };
    this.#pages.set(number, page);
    return page;
  }
}
