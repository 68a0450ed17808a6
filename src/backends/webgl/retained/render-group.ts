// The display list. A group is a scope that is drawn in its own coordinates, so that moving it writes no
// quads. Its children are cut into chunks; a change rewrites one node's quads, or at worst one chunk's.
import { Matrix, translated, type MatrixLike } from '../../../geometry/matrix.js';
import type { Point } from '../../../geometry/point.js';
import type { SceneNode } from '../../../scene/node.js';
import type { RoundedBox, ScopeNode } from '../../../scene/scope-node.js';
import type { ScaledSurface } from '../../shared/blur-plan.js';
import type { WebGlSurface } from '../memory/surfaces.js';
import type { LastDraw } from '../quads/last-draw.js';
import { QuadBuffer } from '../quads/quad-buffer.js';
import type { DisplayList } from './display-list.js';
import type { Pins } from './pins.js';

/** A scope this heavy becomes a group, and stays one down to half of it. */
const GROUP_WEIGHT = 256;
const CHUNK_WEIGHT = 1024;

/** A group's origin is moved once it is this many pixels from the view, where 32-bit floats hold a 256th of one. */
const FARTHEST_ORIGIN = 2 ** 15;

/** A layer's finished picture, kept between frames. */
export interface LayerCache extends ScaledSurface<WebGlSurface> {
  /** What it was drawn with. */
  readonly matrix: MatrixLike;
  readonly effects: string;
}

declare module '../../../scene/retained.js' {
  interface RetainedTypes {
    chunk: Chunk;
    group: RenderGroup;
  }
}

const ZERO: Point = { x: 0, y: 0 };

export function wantsGroup(scope: ScopeNode): boolean {
  return (
    scope.clip !== null ||
    scope.layer !== null ||
    scope.weight >= (scope.group ? GROUP_WEIGHT / 2 : GROUP_WEIGHT)
  );
}

/** Neighbouring children of a group, with all their descendants that are not in groups of their own. */
export class Chunk extends QuadBuffer {
  isBuilt = false;
  /** The point of its group's coordinates that its own start from. */
  origin = ZERO;
  drawnIn = -1;
  // What decides whether it goes in a motion cache, its inner groups included.
  hasChanged = false;
  /** A bit for each of the last frames in motion in which it changed, the latest lowest. */
  history = 0;
  /** Whether it has been seen to use a blend mode, and so needs what is beneath it. */
  blends = false;
  cost = 0;
  lastAlpha = 1;
  /** Whether its items may have grown since it was cut. */
  mayHaveGrown = false;
  /** Made when a shape first does nothing but move. */
  pins: Pins | null = null;
  /** Every node whose `chunk` this is. */
  nodes: SceneNode[] = [];
  /** The groups inside it, each with the number of ranges that come before it. */
  calls: { readonly group: RenderGroup; readonly afterRanges: number }[] = [];

  constructor(
    readonly group: RenderGroup,
    readonly items: readonly SceneNode[],
  ) {
    super(group.list.store);
  }

  contentChanged(): void {
    this.hasChanged = true;
    this.blends = false;
    this.group.contentChanged();
  }

  override clear(): void {
    super.clear();
    for (const node of this.nodes) if (node.chunk === this) node.chunk = null;
    for (const { group } of this.calls) if (group.chunk === this) group.orphan();
    this.pins = null;
    this.nodes = [];
    this.calls = [];
    this.mayHaveGrown ||= this.isBuilt;
    this.isBuilt = false;
  }
}

export class RenderGroup {
  chunks: Chunk[] = [];
  /** The chunk that draws it. */
  chunk: Chunk | null = null;
  /** For a layer: the box that is its whole outline. Null if there is none, and undefined until that is known. */
  card: RoundedBox | null | undefined;
  /** For a layer that is only a cache; undefined until it is known. */
  blendsThrough: boolean | undefined;
  /** Whether its content has changed since its layer was last drawn. */
  hasChanged = false;
  /** What it was last drawn under in motion, and since when. */
  readonly lastMatrix = new Matrix();
  movedAt = 0;
  #origin = ZERO;
  picture: LayerCache | null = null;
  /** For a layer: how the last frame drew it on the canvas, unless it has changed since. */
  lastDraw: LastDraw | null = null;

  constructor(
    readonly scope: ScopeNode,
    readonly list: DisplayList,
  ) {
    scope.group = this;
    this.partition();
  }

  /** The point that its chunks should be written from: one near what `matrix` shows. */
  originFor(matrix: MatrixLike): Point {
    const placed = translated(matrix, this.#origin);
    if (Math.abs(placed.e) + Math.abs(placed.f) > FARTHEST_ORIGIN && placed.invert(matrix)) {
      // Past the precision of doubles no origin would be nearer, and the same one keeps the chunks.
      if (placed.e !== this.#origin.x || placed.f !== this.#origin.y)
        this.#origin = { x: placed.e, y: placed.f };
    }
    return this.#origin;
  }

  get origin(): Point {
    return this.#origin;
  }

  orphan(): void {
    this.chunk = null;
    this.list.orphans.add(this);
  }

  /** Cuts the scope's children into chunks, keeping those that would come out the same. */
  partition(): void {
    const { children } = this.scope;
    const unused = new Set(this.chunks);
    // Cutting where there was a cut before keeps one insertion from shifting every chunk after it.
    const known = new Array<Chunk | undefined>(unused.size && children.length);
    for (const chunk of unused)
      if (children[chunk.items[0].index] === chunk.items[0]) known[chunk.items[0].index] = chunk;
    const most = CHUNK_WEIGHT * (unused.size ? 1.5 : 1);
    this.chunks = [];
    for (let start = 0, end = 0; start < children.length; start = end) {
      let weight = 0;
      do weight += inlineWeight(children[end++]);
      while (end < children.length && weight < (known[end] ? CHUNK_WEIGHT / 4 : most));

      const old = known[start];
      const isSame =
        old?.items.length === end - start && old.items.every((item, i) => item === children[start + i]);
      if (isSame) unused.delete(old);
      this.chunks.push(isSame ? old : new Chunk(this, children.slice(start, end)));
    }
    for (const chunk of unused) chunk.clear();
  }

  /** Cuts the chunks anew if one that must be built has outgrown its share. */
  balance(): void {
    for (const chunk of this.chunks) {
      if (chunk.isBuilt || !chunk.mayHaveGrown) continue;
      chunk.mayHaveGrown = false;
      if (chunk.items.reduce((sum, item) => sum + inlineWeight(item), 0) > CHUNK_WEIGHT * 4)
        return this.partition();
    }
  }

  /** Forgets the kept pictures that show its content. */
  contentChanged(): void {
    this.dropPicture();
    this.lastDraw = null;
    this.card = this.blendsThrough = undefined;
    this.hasChanged = true;
    this.chunk?.contentChanged();
  }

  dropPicture(): void {
    this.picture?.surface.release();
    this.picture = null;
  }

  dispose(): void {
    for (const chunk of this.chunks) chunk.clear();
    this.dropPicture();
    if (this.scope.group === this) this.scope.group = null;
  }
}

/** What a child adds to its chunk: a group inside it is only a call. */
function inlineWeight(node: SceneNode): number {
  return node.kind.isScope && wantsGroup(node as ScopeNode) ? 8 : Math.min(node.weight, CHUNK_WEIGHT) || 1;
}
