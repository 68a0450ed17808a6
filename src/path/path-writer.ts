import { MAX_VERBS, refusePath } from './limits.js';
import { CLOSE, CUBIC, LINE, MOVE, QUAD, type PathData } from './path-data.js';

/** Collects segments into `PathData`. It checks no numbers: users get `PathBuilder`, which does. */
export class PathWriter {
  readonly verbs: number[] = [];
  readonly coords: number[] = [];
  /** Where in `coords` the latest contour starts. */
  private start = 0;
  private open = false;

  /** The pen's x: the end of the last segment, the contour's start after `close`, or 0 at first. */
  get x(): number {
    return this.coords[this.open ? this.coords.length - 2 : this.start] ?? 0;
  }

  /** The pen's y. */
  get y(): number {
    return this.coords[this.open ? this.coords.length - 1 : this.start + 1] ?? 0;
  }

  moveTo(x: number, y: number): this {
    this.start = this.coords.length;
    this.open = true;
    this.push(MOVE);
    this.coords.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.begin(LINE);
    this.coords.push(x, y);
    return this;
  }

  quadTo(x1: number, y1: number, x: number, y: number): this {
    this.begin(QUAD);
    this.coords.push(x1, y1, x, y);
    return this;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.begin(CUBIC);
    this.coords.push(x1, y1, x2, y2, x, y);
    return this;
  }

  close(): this {
    if (this.open) this.push(CLOSE);
    this.open = false;
    return this;
  }

  /** Hands over the data without copying it, so write no more afterwards. */
  finish(): PathData {
    return { verbs: this.verbs, coords: this.coords };
  }

  private begin(verb: number): void {
    if (!this.open) this.moveTo(this.x, this.y);
    this.push(verb);
  }

  private push(verb: number): void {
    if (this.verbs.push(verb) > MAX_VERBS) refusePath('Path', 'its segments', MAX_VERBS);
  }
}
