/** Something that must see each step of a clock from outside, as a stage does. */
export interface ClockFollower {
  /** Something now wants time to pass. */
  wake?(): void;
  beforeStep?(): void;
  afterStep?(): void;
}

/** A source of time for animations. Each stage has one; `manualClock()` makes one that you step yourself. */
export class Clock {
  #time = 0;
  readonly #ticks = new Set<(dt: number) => void>();

  /** @internal */
  readonly followers = new Set<ClockFollower>();

  /** Milliseconds that have been stepped through so far. */
  get time(): number {
    return this.#time;
  }

  /** @internal Whether anything is waiting for the next step. */
  get isRunning(): boolean {
    return this.#ticks.size > 0;
  }

  /** @internal Calls `tick`, which must not throw, on every step until the returned function is called. */
  add(tick: (dt: number) => void): () => void {
    this.#ticks.add(tick);
    for (const follower of this.followers) follower.wake?.();
    return () => void this.#ticks.delete(tick);
  }

  /** @internal Ticks added during a step first run in the next one. */
  step(dt: number): void {
    for (const follower of this.followers) follower.beforeStep?.();
    this.#time += dt;
    for (const tick of [...this.#ticks]) if (this.#ticks.has(tick)) tick(dt);
    for (const follower of this.followers) follower.afterStep?.();
  }
}
