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

  dropAll(): void {
    for (const owner of this.#byOwner.keys()) this.drop(owner);
  }

  /** Call after each frame. */
  sweep(): void {
    this.#frame++;
    for (const [owner, { usedIn, patience }] of this.#byOwner)
      if (this.#frame - usedIn > patience) this.drop(owner);
  }
}
