import type { Clock, ClockFollower } from '../reactive/clock.js';

/** After a pause, such as a hidden tab, animations take at most this step, in milliseconds. */
const LONGEST_STEP = 100;
/** The step that starts a run of frames, when there is no earlier frame to measure from. */
const FIRST_STEP = 1000 / 60;

/** Requests animation frames, but only while there is something to draw or animate, and someone to see it. */
export class FrameLoop implements ClockFollower {
  #request = 0;
  #lastTime: number | null = null;

  constructor(
    private readonly window: Window,
    /** The clock that frames should step; null if the user steps the stage's clock. */
    private readonly clock: Clock | null,
    private readonly stage: {
      readonly wantsFrame: boolean;
      readonly canShow: boolean;
      frame(time: number): boolean;
    },
  ) {}

  /** The time of a frame that is drawn between the display's, on the same scale as theirs. */
  get now(): number {
    return this.window.performance.now();
  }

  wake(): void {
    if (!this.#request && this.stage.canShow)
      this.#request = this.window.requestAnimationFrame(this.#onFrame);
  }

  /** Requests the next frame if one is needed. A needless request is left to the next write, if it can be shown. */
  settle(): void {
    if (this.stage.canShow && (this.stage.wantsFrame || this.clock?.isRunning)) return this.wake();
    this.#lastTime = null;
    if (this.stage.canShow) return;
    if (this.#request > 0) this.window.cancelAnimationFrame(this.#request);
    this.#request = 0;
  }

  readonly #onFrame = (time: number): void => {
    // Stays set for now, so that what this frame is about to draw requests no other.
    this.#request = -1;
    let followsUp = false;
    try {
      const dt = this.#lastTime === null ? FIRST_STEP : Math.min(time - this.#lastTime, LONGEST_STEP);
      this.#lastTime = time;
      if (this.clock?.isRunning) this.clock.step(dt);
      followsUp = this.stage.frame(time);
    } finally {
      if (this.#request < 0) this.#request = 0;
      this.settle();
      // An app whose own callback runs just before this one would otherwise be drawn on every other frame.
      if (followsUp) this.wake();
    }
  };
}
