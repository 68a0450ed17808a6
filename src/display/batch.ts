import { Extent } from '../geometry/extent.js';
import { keepsAxes, largestScale, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Resource } from '../paint/bitmap.js';
import type { Run } from './run.js';
import { BOX, QUAD_TEXELS } from './shaders/layout.js';
import type { Store } from './store.js';

/** How much more one direction may be stretched than another before scale-dependent quads are redone. */
const MOST_STRETCH = 1.15;

const change = /* @__PURE__ */ new Matrix();

/** Quads that lie together in the store, in paint order. Each node that painted some has a slot. */
export class Batch {
  address = 0;
  quadCount = 0;
  runs: Run[] = [];
  /** A box around its quads, in the coordinates that they are written in. Repainting only grows it. */
  readonly extent = new Extent();
  /** The number of each slot's first quad, and then of the end. */
  starts: number[] = [0];
  /** What each slot's quads refer to. Sparse. */
  held: (Resource[] | undefined)[] = [];

  /** From its coordinates to device pixels, when it was built. */
  readonly toDevice = new Matrix();
  /** The area, in its coordinates, above which a quad counts as large. */
  largeArea = 0;
  /** It holds while the scale stays within these multiples of that. */
  leastScale = 0;
  mostScale = Infinity;
  /** It holds only while its axes stay parallel to the screen's. */
  needsAxes = false;
  /** It holds only while they do not. */
  needsTurn = false;
  /** It holds only while it is drawn at full alpha, since its quads overlap where a translucent stroke must not. */
  needsOpacity = false;
  /** The alpha that it was built for. */
  alpha = 1;
  /** Costly content outside this box is left out, and `isPartial` says whether any was. */
  readonly window = new Extent();
  isPartial = false;

  constructor(private readonly store: Store) {}

  /** Whether it is one run of filled boxes that assume and refer to nothing, and so can be copied as they are. */
  get isPlain(): boolean {
    const { runs } = this;
    return (
      runs.length === 1 &&
      runs[0].features === 1 << BOX &&
      !runs[0].backdrop &&
      !this.held.length &&
      !this.isPartial &&
      !this.leastScale
    );
  }

  /** Whether its quads are right for drawing under `m`, where `view` is what can be seen of its coordinates. */
  suits(m: MatrixLike, view: Extent, alpha = 1): boolean {
    if (this.needsOpacity && alpha < 1) return false;
    if (this.isPartial && !this.window.covers(view)) return false;
    if (keepsAxes(m) ? this.needsTurn : this.needsAxes) return false;
    if (this.mostScale === Infinity && !this.leastScale) return true;
    change.invert(this.toDevice);
    const most = largestScale(change.multiply(m, change));
    const least = Math.abs(change.a * change.d - change.b * change.c) / most;
    return most <= this.mostScale && least >= this.leastScale && most <= least * MOST_STRETCH;
  }

  /** Gives up its quads and all that they refer to. */
  clear(): void {
    if (this.quadCount) this.store.free(this.address, this.quadCount * QUAD_TEXELS);
    this.held.forEach((resources) => resources?.forEach(release));
    this.held = [];
    this.runs = [];
    this.starts = [0];
    this.extent.clear();
    this.quadCount = this.leastScale = 0;
    this.mostScale = Infinity;
    this.needsAxes = this.needsTurn = this.needsOpacity = this.isPartial = false;
  }
}

export function release(resource: Resource): void {
  resource.release();
}
