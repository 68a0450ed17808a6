import { Extent } from '../geometry/extent.js';
import { addSpan, LONG_LINE, LongLine } from '../path/reduce/long-line.js';
import { PointGrid } from './point-grid.js';

/** Neighbouring points that share a box. It is even, so that no pair is split. */
const RUN = 256;

/** The points of a `Points` node, with what has been worked out about them. Never changed once made. */
export class PointSet {
  readonly count: number;
  /** The box around those that are not gaps. */
  readonly extent = new Extent();
  /** For each run, the box around its points and the first of the next. */
  readonly #runs: Extent[] = [];
  #line: LongLine | undefined;
  #grid: PointGrid | undefined;

  /** `coords` is x, y pairs. Where one of a pair is NaN, the other is made so too. */
  constructor(readonly coords: Float64Array) {
    this.count = coords.length / 2;
    spreadGaps(coords);
    for (let first = 0; first < this.count; first += RUN) {
      const box = new Extent();
      addSpan(box, coords, first * 2, Math.min(first + RUN, this.count - 1) * 2);
      this.#runs.push(box);
      this.extent.union(box);
    }
  }

  /** Tells `visit`, in order, of ranges of points. They hold each dot, and the start of each line, that is in `window`. */
  visitNear(window: Extent, visit: (first: number, end: number) => void): void {
    this.#runs.forEach((box, run) => {
      if (box.overlaps(window)) visit(run * RUN, Math.min((run + 1) * RUN, this.count));
    });
  }

  get grid(): PointGrid {
    return (this.#grid ??= new PointGrid(this.coords));
  }

  /** The points joined up, if there are enough of them to reduce. */
  get longLine(): LongLine | null {
    return this.count < LONG_LINE ? null : (this.#line ??= new LongLine(this.coords, spansOf(this.coords)));
  }
}

function spreadGaps(coords: Float64Array): void {
  for (let i = 0; i < coords.length; i += 2)
    if (Number.isNaN(coords[i] + coords[i + 1])) coords[i] = coords[i + 1] = NaN;
}

function spansOf(coords: Float64Array): number[] {
  const spans: number[] = [];
  for (let first = 0, at = 0; at <= coords.length; at += 2) {
    if (at < coords.length && !Number.isNaN(coords[at])) continue;
    if (at - first > 2) spans.push(first, at - 2);
    first = at + 2;
  }
  return spans;
}
