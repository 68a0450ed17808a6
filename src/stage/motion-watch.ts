/** Frames that follow one another within this many milliseconds are a run, which is motion from its second on. */
const LONGEST_GAP = 250;
const FRAMES_BEFORE_MOTION = 1;
/** An inexact picture is drawn again after this many milliseconds without a change. */
const REST = 90;

/** Tells whether a stage is in motion, and when it has come to rest with a picture that is not exact. */
export class MotionWatch {
  /** Whether an exact frame is due. */
  isDue = false;
  #run = 0;
  #lastTime = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onDue: () => void) {}

  get isMoving(): boolean {
    return this.#run > FRAMES_BEFORE_MOTION;
  }

  /** Call before the display's own frame draws a change. */
  noteChange(): boolean {
    this.#run = performance.now() - this.#lastTime < LONGEST_GAP ? this.#run + 1 : 1;
    return this.isMoving;
  }

  /** Call after any frame, and with true to stop. */
  noteFrame(isExact: boolean): void {
    this.#lastTime = performance.now();
    this.isDue = false;
    clearTimeout(this.#timer);
    if (isExact) return;
    this.#timer = setTimeout(() => {
      this.isDue = true;
      this.onDue();
    }, REST);
  }
}
