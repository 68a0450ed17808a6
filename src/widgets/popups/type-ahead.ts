/** A pause this long, in milliseconds, starts a new search. */
const PAUSE = 700;

/** Without case or accents. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds an entry of a list by the first letters typed. */
export class TypeAhead {
  #typed = '';
  #time = -Infinity;

  /** Whether a key pressed at this time would add to a search. */
  isSearching(time: number): boolean {
    return time - this.#time < PAUSE;
  }

  reset(): void {
    this.#time = -Infinity;
  }

  /** The index of the next match from `current`, or -1. A null label cannot be chosen. */
  find(character: string, time: number, labels: readonly (string | null)[], current: number): number {
    this.#typed = (this.isSearching(time) ? this.#typed : '') + fold(character);
    this.#time = time;
    const search = (prefix: string, from: number): number => {
      for (let step = 0; step < labels.length; step++) {
        const index = (from + step) % labels.length;
        if (
          fold(labels[index] ?? '')
            .trimStart()
            .startsWith(prefix)
        )
          return index;
      }
      return -1;
    };
    const letters = [...this.#typed];
    if (!letters.length) return -1;
    const match = search(this.#typed, letters.length > 1 ? Math.max(current, 0) : current + 1);
    // One letter, typed again and again, goes through the entries that start with it.
    return match < 0 && new Set(letters).size === 1 ? search(letters[0], current + 1) : match;
  }
}
