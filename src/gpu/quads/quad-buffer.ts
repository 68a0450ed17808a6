import { Extent } from '../../geometry/extent.js';
import { areaScale, keepsAxes, largestScale, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { Resource } from '../../paint/bitmap.js';
import type { Store } from '../memory/store.js';
import { BOX, LINE_TILE, QUAD_TEXELS, QUAD_WORDS, SNAPS, SPRITE } from '../shaders/layout.js';
import type { DrawRange } from './draw-range.js';
import type { LastDraw } from './last-draw.js';

/** How much more one direction may be stretched than another before scale-dependent quads are redone. */
const MOST_STRETCH = 1.15;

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

  constructor(readonly store: Store) {}

  /** The index in the store's words of a slot's first quad. */
  wordOf(slot: number): number {
    return this.address * 4 + this.starts[slot] * QUAD_WORDS;
  }

  /** Adds a box around a slot's quads to `extent`. */
  measure(slot: number, extent: Extent): Extent {
    const { floats, ints } = this.store.words;
    for (let at = this.wordOf(slot), end = this.wordOf(slot + 1); at < end; at += QUAD_WORDS) {
      const kind = ints[at + 15] & 7;
      if (kind > LINE_TILE) return extent.union(this.extent);
      if (!kind) continue;
      const outset = kind === BOX ? Math.max(floats[at + 10], 0) : 0;
      let halfWidth = floats[at + 6] + outset;
      let halfHeight = floats[at + 7] + outset;
      let x = 0;
      let y = 0;
      if (kind > SPRITE) {
        halfWidth = floats[at + 8] - (x = (halfWidth + floats[at + 8]) / 2);
        halfHeight = floats[at + 9] - (y = (halfHeight + floats[at + 9]) / 2);
      } else if (ints[at + 15] & SNAPS) {
        x = halfWidth + ((ints[at + 14] << 16) >> 16);
        y = halfHeight + (ints[at + 14] >> 16);
      }
      const middleX = floats[at] * x + floats[at + 2] * y + floats[at + 4];
      const middleY = floats[at + 1] * x + floats[at + 3] * y + floats[at + 5];
      const across = Math.abs(floats[at]) * halfWidth + Math.abs(floats[at + 2]) * halfHeight;
      const down = Math.abs(floats[at + 1]) * halfWidth + Math.abs(floats[at + 3]) * halfHeight;
      extent.add(middleX - across, middleY - down, middleX + across, middleY + down);
    }
    return extent;
  }

  /** Whether its quads are right for drawing under `m`, where `view` is what can be seen of its coordinates. */
  suits(m: MatrixLike, view: Extent, alpha = 1): boolean {
    if (this.needsOpacity && alpha < 1) return false;
    if (this.isPartial && !this.window.covers(view)) return false;
    if (keepsAxes(m) ? this.needsTurn : this.needsAxes) return false;
    if (this.mostScale === Infinity && !this.leastScale) return true;
    change.invert(this.toDevice);
    const most = largestScale(change.multiply(m, change));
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
    this.needsAxes = this.needsTurn = this.needsOpacity = this.isPartial = false;
  }
}

export function release(resource: Resource): void {
  resource.release();
}
