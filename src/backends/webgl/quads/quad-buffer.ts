import { Extent } from '../../../geometry/extent.js';
import {
  areaScale,
  isWholeShift,
  keepsAxes,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import type { Resource } from '../../../paint/bitmap.js';
import type { Store } from '../memory/store.js';
import * as Q from '../shaders/quad-record.js';
import { QUAD_TEXELS, QUAD_WORDS } from '../shaders/quad-record.js';
import type { DrawRange } from './draw-range.js';
import type { LastDraw } from './last-draw.js';

/** How much more one direction may be stretched than another before scale-dependent quads are redone. */
const MOST_STRETCH = 1.15;

/** The most pixels that half of a side, a radius or a stroke may span when written. It may then be zoomed to twice that. */
export const LARGEST_LENGTH = 2 ** 13;

const change = /* @__PURE__ */ new Matrix();

/** Quads that lie together in the store, in paint order. Each node that painted some has a slot. */
export class QuadBuffer {
  address = 0;
  quadCount = 0;
  ranges: DrawRange[] = [];
  /** A box around its quads, in the coordinates that they are written in. Repainting only grows it. */
  readonly extent = new Extent();
  /** The most that any of its nodes' transforms stretches one direction over another. */
  stretch = 1;
  /** How the last frame drew it on the canvas; null once that no longer tells what is there. */
  lastDraw: LastDraw | null = null;
  /** The number of each slot's first quad, and then of the end. */
  starts: number[] = [0];
  /** What each slot's quads refer to. Sparse. */
  held: (Resource[] | undefined)[] = [];

  /** From its coordinates to device pixels, when it was built. */
  readonly toDevice = new Matrix();
  readonly fromDevice = new Matrix();
  /** The length, in its coordinates, above which a box may be too large for 32-bit floats. */
  largestLength = 0;
  /** The area, in its coordinates, above which a quad counts as large. */
  largeArea = 0;
  /** It holds while the scale stays within these multiples of that. */
  leastScale = 0;
  mostScale = Infinity;
  /** It holds only while its axes stay parallel to the screen's. */
  needsAxes = false;
  /** It holds only while they do not. */
  needsTurn = false;
  /** It holds only while it is moved by whole pixels, since it has paths. */
  needsPixels = false;
  /** The device pixels that were in sight. Paths are cut to them, and `isCut` says whether any was. */
  readonly visible = new Extent();
  isCut = false;
  /** When it first took a short cut that only motion excuses; null if it has taken none. */
  roughSince: number | null = null;
  /** The sum of its quads' areas, as it was built. */
  area = 0;
  /** Costly content outside this box is left out, and `isPartial` says whether any was. */
  readonly window = new Extent();
  isPartial = false;

  constructor(readonly store: Store) {}

  /** The index in the store's words of a slot's first quad. */
  wordOf(slot: number): number {
    return this.address * 4 + this.starts[slot] * QUAD_WORDS;
  }

  /** Adds a box around a slot's quads to `extent`. */
  measure(slot: number, extent: Extent): Extent {
    return this.measureQuads(this.wordOf(slot), this.wordOf(slot + 1), extent);
  }

  /** The same for the quads from one word up to another. */
  measureQuads(start: number, end: number, extent: Extent): Extent {
    const { floats, ints } = this.store.words;
    for (let at = start; at < end; at += Q.QUAD_WORDS) {
      const kind = ints[at + Q.INFO] & Q.KIND_MASK;
      if (kind > Q.COVERAGE) return extent.union(this.extent);
      if (!kind) continue;
      const outset = kind === Q.BOX ? Math.max(floats[at + Q.HALF_STROKE], 0) : 0;
      const halfWidth = floats[at + Q.HALF_WIDTH] + outset;
      const halfHeight = floats[at + Q.HALF_HEIGHT] + outset;
      let x = 0;
      let y = 0;
      if (kind === Q.SPRITE && ints[at + Q.INFO] & Q.SNAPS) {
        x = halfWidth + ((ints[at + Q.CORNER] << 16) >> 16);
        y = halfHeight + (ints[at + Q.CORNER] >> 16);
      }
      const middleX = floats[at + Q.A] * x + floats[at + Q.C] * y + floats[at + Q.X];
      const middleY = floats[at + Q.B] * x + floats[at + Q.D] * y + floats[at + Q.Y];
      const across = Math.abs(floats[at + Q.A]) * halfWidth + Math.abs(floats[at + Q.C]) * halfHeight;
      const down = Math.abs(floats[at + Q.B]) * halfWidth + Math.abs(floats[at + Q.D]) * halfHeight;
      extent.add(middleX - across, middleY - down, middleX + across, middleY + down);
    }
    return extent;
  }

  /** Whether its quads are right for drawing the pixels `visible` under `m`, with `view` of its coordinates ready. */
  suits(m: MatrixLike, view: Extent, visible: Extent): boolean {
    if (this.isPartial && !this.window.covers(view)) return false;
    if (keepsAxes(m) ? this.needsTurn : this.needsAxes) return false;
    const most = largestScale(change.multiply(m, this.fromDevice));
    if (this.needsPixels) {
      if (!isWholeShift(change)) return false;
      change.set(1, 0, 0, 1, Math.round(change.e), Math.round(change.f));
      if (this.isCut && !new Extent().copy(this.visible).transform(change).covers(visible)) return false;
    }
    if (most > 2) {
      const { width, height } = new Extent().copy(this.extent).transform(m);
      if (width + height > LARGEST_LENGTH * 2) return false;
    }
    if (this.mostScale === Infinity && !this.leastScale) return true;
    const least = areaScale(change) / most;
    return most <= this.mostScale && least >= this.leastScale && most <= least * MOST_STRETCH;
  }

  /** Gives up its quads and all that they refer to. */
  clear(): void {
    if (this.quadCount) this.store.free(this.address, this.quadCount * QUAD_TEXELS);
    this.held.forEach((resources) => resources?.forEach(release));
    this.held = [];
    this.ranges = [];
    this.starts = [0];
    this.extent.clear();
    this.quadCount = this.leastScale = 0;
    this.mostScale = Infinity;
    this.stretch = 1;
    this.lastDraw = null;
    this.roughSince = null;
    this.area = 0;
    this.needsAxes = this.needsTurn = this.needsPixels = this.isPartial = this.isCut = false;
  }

  /** Hands its quads, and all that they refer to, over to a new buffer. */
  detach(): QuadBuffer {
    const { address, quadCount, held } = this;
    this.quadCount = 0;
    this.held = [];
    return Object.assign(new QuadBuffer(this.store), { address, quadCount, held });
  }
}

export function release(resource: Resource): void {
  resource.release();
}
