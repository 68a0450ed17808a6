/** Hands out ranges of a line that can grow, and joins neighbouring ranges as they come back. */
export class Allocator {
  /** Everything from here on is free. */
  top: number;
  /** Free ranges below `top`, as start → size, binned by the size's highest bit. */
  readonly #bins: Map<number, number>[] = [];
  readonly #sizesByStart = new Map<number, number>();
  readonly #startsByEnd = new Map<number, number>();

  constructor(first: number) {
    this.top = first;
  }

  allocate(size: number): number {
    for (let bin = binOf(size); bin < this.#bins.length; bin++) {
      let tries = 8;
      for (const [start, room] of this.#bins[bin] ?? []) {
        if (room >= size) {
          this.#take(start, room);
          if (room > size) this.#put(start + size, room - size);
          return start;
        }
        if (!--tries) break;
      }
    }
    this.top += size;
    return this.top - size;
  }

  free(start: number, size: number): void {
    let end = start + size;
    const before = this.#startsByEnd.get(start);
    if (before !== undefined) this.#take(before, start - before);
    const after = this.#sizesByStart.get(end);
    if (after) this.#take(end, after);
    end += after ?? 0;
    if (end === this.top) this.top = before ?? start;
    else this.#put(before ?? start, end - (before ?? start));
  }

  #put(start: number, size: number): void {
    (this.#bins[binOf(size)] ??= new Map()).set(start, size);
    this.#sizesByStart.set(start, size);
    this.#startsByEnd.set(start + size, start);
  }

  #take(start: number, size: number): void {
    this.#bins[binOf(size)].delete(start);
    this.#sizesByStart.delete(start);
    this.#startsByEnd.delete(start + size);
  }
}

function binOf(size: number): number {
  return 31 - Math.clz32(size);
}
