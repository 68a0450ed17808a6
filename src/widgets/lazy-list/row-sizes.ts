import { lastPassing } from '../../base/binary-search.js';

const PAGE_ROWS = 64;
/** What is remembered stays within about 150 KB, however far the list is scrolled. */
const MOST_PAGES = 256;

/** The measured sizes of a run of rows. */
class SizesPage {
  /** 0 for a row that has not been measured. */
  readonly sizes = new Float64Array(PAGE_ROWS);
  /** The total of those, and how many they are. */
  sum = 0;
  known = 0;
  /** The same for all the pages before it. */
  sumBefore = 0;
  knownBefore = 0;

  constructor(readonly first: number) {}
}

/** Where each row of a list begins. A row has the usual size, unless another is remembered for it. */
export class RowSizes {
  /** In the order of their rows. */
  readonly #pages: SizesPage[] = [];
  #isSummed = true;

  constructor(public usual: number) {}

  sizeOf(index: number): number {
    const page = this.#pages[this.#placeOf(index)];
    return page?.sizes[index - page.first] || this.usual;
  }

  /** The length of all the rows before this one. */
  startOf(index: number): number {
    const page = this.#pages[this.#placeOf(index)];
    if (!page) return index * this.usual;
    if (!this.#isSummed) this.#sum();
    let { sumBefore: sum, knownBefore: known } = page;
    for (let i = 0, end = Math.min(index - page.first, PAGE_ROWS); i < end; i++) {
      sum += page.sizes[i];
      if (page.sizes[i]) known++;
    }
    return sum + (index - known) * this.usual;
  }

  /** The row, out of `count`, that lies at a distance from the start or nearest to it. */
  indexAt(distance: number, count: number): number {
    return lastPassing(0, count - 1, (index) => this.startOf(index) <= distance);
  }

  /** `size` must be above 0. */
  remember(index: number, size: number): void {
    const page = this.#pageFor(index);
    const last = page.sizes[index - page.first];
    if (size === last) return;
    page.sizes[index - page.first] = size;
    page.sum += size - last;
    if (!last) page.known++;
    this.#isSummed = false;
  }

  /** Of the last page that begins at or before a row; -1 if none does. */
  #placeOf(index: number): number {
    return lastPassing(-1, this.#pages.length - 1, (place) => this.#pages[place].first <= index);
  }

  #pageFor(index: number): SizesPage {
    const pages = this.#pages;
    const place = this.#placeOf(index);
    if (place >= 0 && index < pages[place].first + PAGE_ROWS) return pages[place];
    const page = new SizesPage(index - (index % PAGE_ROWS));
    pages.splice(place + 1, 0, page);
    // The one that is furthest away makes room.
    if (pages.length > MOST_PAGES)
      pages.splice(index - pages[0].first > pages.at(-1)!.first - index ? 0 : -1, 1);
    return page;
  }

  #sum(): void {
    let [sum, known] = [0, 0];
    for (const page of this.#pages) {
      page.sumBefore = sum;
      page.knownBefore = known;
      sum += page.sum;
      known += page.known;
    }
    this.#isSummed = true;
  }
}
