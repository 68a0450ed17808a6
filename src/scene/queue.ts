/** A list that keeps its storage when emptied, so that filling it every frame allocates nothing. */
export class Queue<T> {
  length = 0;
  readonly #items: (T | null)[] = [];

  /** Returns the new length. */
  push(item: T): number {
    this.#items[this.length] = item;
    return ++this.length;
  }

  /** Takes out and visits the items that are there now. Those pushed meanwhile stay for the next time. */
  drain(visit: (item: T) => void): void {
    const items = this.#items;
    const count = this.length;
    for (let i = 0; i < count && this.length; i++) visit(items[i]!);
    const end = this.length;
    this.length = Math.max(end - count, 0);
    items.copyWithin(0, count, end).fill(null, this.length, end);
  }

  at(index: number): T {
    return this.#items[index]!;
  }

  clear(): void {
    this.length = this.#items.length = 0;
  }
}
