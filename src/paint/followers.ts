/** Something that shows an image, and must be painted again when that changes. */
export interface Follower {
  refresh(): void;
}

const FIRST_PRUNING = 64;

/**
 * Those to tell of the next change. Each is told once, and joins again if it still shows the image then. They
 * are held weakly, so an image that lives on keeps no scene alive.
 */
export class Followers {
  #members = new WeakSet<Follower>();
  #refs: WeakRef<Follower>[] = [];
  #pruneAt = FIRST_PRUNING;

  add(follower: Follower): void {
    if (this.#members.has(follower)) return;
    this.#members.add(follower);
    if (this.#refs.push(new WeakRef(follower)) < this.#pruneAt) return;
    this.#refs = this.#refs.filter((ref) => ref.deref());
    this.#pruneAt = this.#refs.length * 2 + FIRST_PRUNING;
  }

  tell(): void {
    const refs = this.#refs;
    this.#refs = [];
    this.#members = new WeakSet();
    for (const ref of refs) ref.deref()?.refresh();
  }
}
