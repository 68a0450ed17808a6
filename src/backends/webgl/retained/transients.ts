import type { Extent } from '../../../geometry/extent.js';
import type { Surfaces } from '../memory/surfaces.js';

/** Nothing is kept for motion once a stage's kept surfaces have this many pixels, which is 128 MB. */
const MOST_KEPT_PIXELS = 2 ** 25;

export function hasRoomToKeep({ all, maxSize }: Surfaces, { width, height }: Extent): boolean {
  let pixels = width * height;
  for (const { isKept, bitmap } of all) if (isKept) pixels += bitmap.width * bitmap.height;
  return pixels <= MOST_KEPT_PIXELS && Math.max(width, height) < maxSize - 4;
}

/** Pixels that are kept only while frames are in motion. */
export interface Transient {
  /** The frame that last used it, and how many it may go without. */
  usedIn: number;
  readonly patience: number;
  drop(): void;
}

/** A stage's transients, each under the chunk or group that it shows. */
export class Transients {
  readonly #byOwner = new Map<object, Transient>();
  #frame = 0;

  get(owner: object): Transient | undefined {
    return this.#byOwner.get(owner);
  }

  use(owner: object, transient: Transient): void {
    transient.usedIn = this.#frame;
    this.#byOwner.set(owner, transient);
  }

  drop(owner: object): void {
    this.#byOwner.get(owner)?.drop();
    this.#byOwner.delete(owner);
  }

  sweep(isAtRest: boolean): void {
    this.#frame++;
    for (const [owner, { usedIn, patience }] of this.#byOwner)
      if (isAtRest || this.#frame - usedIn > patience) this.drop(owner);
  }
}
