/** Changes that follow one another within this many milliseconds are a run, which is motion from its second on. */
const LONGEST_GAP = 250;
/** A slow GPU holds the display's next frame back, for as long as this. That wait is no gap. */
const LONGEST_WAIT = 3000;
/** An inexact picture is drawn again after this many milliseconds without a change. */
const REST = 90;

/** Tells whether a stage is in motion, and when it has come to rest with a picture that is not exact. */
export class MotionWatch {
  /** Whether an exact frame is due. */
  isDue = false;
  /** Whether to ask for the display's next frame, with or without a change, to see if a run goes on. */
  followsUp = false;
  #lastChange = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onDue: () => void) {}

  /** Call in each of the display's frames, with its time. Returns whether what has changed is motion. */
  step(hasChanged: boolean, time: number): boolean {
    const gap = this.followsUp ? 0 : time - this.#lastChange;
    if (hasChanged || this.followsUp) this.#lastChange = time;
    this.followsUp = hasChanged && gap < LONGEST_WAIT;
    return hasChanged && gap < LONGEST_GAP;
  }

  /** Call after any frame, and with true to stop. */
  noteFrame(isExact: boolean): void {
    this.isDue = false;
    clearTimeout(this.#timer);
    if (isExact) return;
    this.#timer = setTimeout(() => {
      this.isDue = true;
      this.onDue();
    }, REST);
  }
}
