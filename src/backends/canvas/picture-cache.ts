// Keeps what is costly to draw, such as a blurred layer, until something in it changes.
import { Extent } from '../../geometry/extent.js';
import {
  areaScale,
  IDENTITY,
  inverseOf,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../../geometry/matrix.js';
import { CHILDREN_CHANGED, DISPOSED } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { CanvasFrame } from './frame.js';
import type { CanvasSurface, SurfacePool } from './surface.js';

/** A picture that has not been shown for this many frames is dropped. */
const IDLE_FRAMES = 60;
/** A picture of up to this many pixels is made whole, even if little of it shows yet. */
const SMALL = 512 * 512;
/** Many points with a costly brush are not worth a canvas each. */
const MOST_PER_NODE = 16;
/** How far a kept picture may be stretched while things move. */
const MOST_STRETCH = 1.4;

export interface PictureRequest {
  readonly node: SceneNode;
  /** Tells a node's pictures apart. */
  readonly slot: number;
  /** All that it depends on, besides what the node holds and `matrix`. */
  readonly key: readonly unknown[];
  /** From the node's coordinates to pixels. */
  readonly matrix: MatrixLike;
  /** In whole pixels: all that it covers, and the part of that which is needed now. */
  readonly whole: Extent;
  readonly wanted: Extent;
  /** Set for a layer with `cache`, which is kept whole and moves by whole pixels even at rest. */
  readonly isCached?: boolean;
  draw(extent: Extent): CanvasSurface;
  /** `placement` maps the surface's pixels to those under `matrix`. */
  show(surface: CanvasSurface, placement: MatrixLike): void;
}

interface Kept {
  readonly surface: CanvasSurface;
  readonly key: readonly unknown[];
  readonly matrix: MatrixLike;
  readonly isWhole: boolean;
  readonly isExact: boolean;
  lastShown: number;
}

const areaOf = ({ width, height }: Extent): number => width * height;

export class PictureCache {
  count = 0;
  readonly #byNode = new Map<SceneNode, (Kept | undefined)[]>();
  #pixels = 0;
  #frame = 0;

  constructor(
    private readonly pool: SurfacePool,
    private readonly mostPixels: number,
  ) {}

  show(frame: CanvasFrame, request: PictureRequest): void {
    const { node, slot, key, matrix, whole, wanted, isCached } = request;
    const kept = this.#byNode.get(node)?.[slot];
    const placement = kept && placementOf(frame, kept, request);
    if (placement) {
      kept.lastShown = this.#frame;
      return request.show(kept.surface, placement);
    }
    this.#drop(node, slot);
    const room = this.mostPixels - this.#pixels;
    const isWhole =
      whole.covers(wanted) &&
      areaOf(whole) <= Math.min(isCached ? room : Math.max(areaOf(wanted) * 2, SMALL), room);
    const { shortCuts, isQuick } = frame;
    frame.isQuick &&= !isCached;
    let surface: CanvasSurface;
    try {
      surface = request.draw(isWhole ? whole : wanted);
    } finally {
      frame.isQuick = isQuick;
    }
    request.show(surface, IDENTITY);
    if (slot >= MOST_PER_NODE || this.#pixels + areaOf(surface.extent) > this.mostPixels)
      return this.pool.release(surface);
    const isExact = frame.shortCuts === shortCuts;
    const slots = this.#byNode.get(node) ?? [];
    slots[slot] = {
      surface,
      key,
      matrix: new Matrix().copy(matrix),
      isWhole,
      isExact,
      lastShown: this.#frame,
    };
    this.#byNode.set(node, slots);
    this.#pixels += areaOf(surface.extent);
    this.count++;
  }

  /** Call for each node that has changed. A scope's own props are in its picture's key. */
  forget(node: SceneNode, flags: number): void {
    if (!this.count) return;
    const isInside = !node.kind.isScope || flags & CHILDREN_CHANGED;
    for (let at = isInside ? node : node.host; at; at = at.host) this.#dropAll(at);
  }

  /** Call after each frame. */
  sweep(): void {
    const patience = this.#pixels > this.mostPixels / 2 ? 0 : IDLE_FRAMES;
    for (const [node, slots] of this.#byNode) {
      const isShown = slots.some((kept) => kept && this.#frame - kept.lastShown <= patience);
      if (!isShown || node.flags & DISPOSED) this.#dropAll(node);
    }
    this.#frame++;
  }

  clear(): void {
    for (const node of this.#byNode.keys()) this.#dropAll(node);
  }

  #dropAll(node: SceneNode): void {
    const slots = this.#byNode.get(node);
    if (!slots) return;
    slots.forEach((_, slot) => this.#drop(node, slot));
    this.#byNode.delete(node);
  }

  #drop(node: SceneNode, slot: number): void {
    const slots = this.#byNode.get(node);
    const surface = slots?.[slot]?.surface;
    if (!surface) return;
    slots[slot] = undefined;
    this.#pixels -= areaOf(surface.extent);
    this.count--;
    this.pool.release(surface);
  }
}

/** Where a kept picture goes now; null if it will not do. */
function placementOf(
  frame: CanvasFrame,
  kept: Kept,
  { key, matrix, wanted, isCached }: PictureRequest,
): MatrixLike | null {
  if (key.some((part, i) => part !== kept.key[i])) return null;
  const { a, b, c, d, e, f } = kept.matrix;
  const placement = new Matrix();
  let isTrue = false;
  if (a === matrix.a && b === matrix.b && c === matrix.c && d === matrix.d) {
    placement.e = Math.round(matrix.e - e);
    placement.f = Math.round(matrix.f - f);
    const drift = Math.abs(matrix.e - e - placement.e) + Math.abs(matrix.f - f - placement.f);
    isTrue = kept.isExact && (isCached || drift < 1e-3);
  } else {
    const most = largestScale(placement.multiply(matrix, inverseOf(kept.matrix)));
    if (most > MOST_STRETCH || most / areaScale(placement) > MOST_STRETCH) return null;
  }
  const needed = new Extent().copy(wanted).transform(inverseOf(placement));
  if (!kept.isWhole && !kept.surface.extent.covers(needed)) return null;
  return isTrue || frame.takesShortCut() ? placement : null;
}
