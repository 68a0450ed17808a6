import { Extent } from '../geometry/extent.js';
import { areaScale, IDENTITY, isConformal, Matrix, stretchOf, type MatrixLike } from '../geometry/matrix.js';
import {
  ANY_CHANGE,
  CHANGED,
  CHILDREN_CHANGED,
  DISPOSED,
  HIDDEN,
  POSED,
  SHIFTED,
  USES_AREA,
} from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';
import type { ScopeNode } from '../scene/scope-node.js';
import type { Batch } from './batch.js';
import { Block, wantsBlock, type Chunk } from './block.js';
import { Damage } from './damage.js';
import { Pins, type Pinboard } from './pins.js';
import { QuadPainter } from './quad-painter.js';
import { Store } from './store.js';

/** A quad of more pixels than this gets a shader with no features that it does not need. */
const LARGE_AREA = 150_000;

/** A chunk that scrolls into view is prepared whole, and so only once, if it is no larger than this many views. */
const MODEST_VIEWS = 8;

/** Keeps a scene's blocks, chunks and quads in step with its nodes. */
export class DisplayList {
  readonly store: Store;
  readonly root: Block;
  readonly damage = new Damage();
  readonly painter: QuadPainter;
  readonly #moved: Pinboard[] = [];
  #isDrawing = false;
  readonly #orphans = new Set<Block>();
  /** A matrix for each level of scopes being painted. */
  readonly #matrices: Matrix[] = [];
  /** The last scope that `placeOf` was asked about, as siblings tend to change together. */
  #placed: ScopeNode | null = null;
  readonly #place = { matrix: new Matrix(), alpha: 1 };

  constructor(
    private readonly scene: Scene,
    maxTextureSize: number,
  ) {
    this.store = new Store(maxTextureSize);
    this.painter = new QuadPainter(this.store, maxTextureSize);
    this.root = new Block(scene.root, this.store, this.#orphans);
  }

  /** Whether a write may go straight to pinned quads. In the middle of a frame it would be only half noticed. */
  get allowsMoves(): boolean {
    return !this.#isDrawing && !this.scene.changeReaders;
  }

  /** Rewrites the quads of the nodes that have changed, and clears the chunks where that is not enough. */
  sync(): void {
    this.#placed = null;
    this.#isDrawing = true;
    while (this.#moved.length) this.#moved.pop()!.settle();
    this.scene.changed.drain(this.#syncNode);
  }

  /** Asks for a frame, as some pinned quads have moved. */
  noteMoves(pins: Pinboard): void {
    this.#moved.push(pins);
    this.scene.noteChange(this.scene.root);
  }

  /** The transform and alpha from a scope's children to `block`. Valid until the next call. */
  placeOf(scope: ScopeNode, block: Block): { readonly matrix: MatrixLike; readonly alpha: number } {
    const place = this.#place;
    if (scope === this.#placed && scope !== block.scope) return place;
    place.matrix.copy(IDENTITY);
    place.alpha = 1;
    for (let at = scope; at !== block.scope; at = at.host!) {
      if (at.matrix) place.matrix.multiply(at.matrix, place.matrix);
      place.alpha *= at.alpha;
    }
    this.#placed = scope.block ? null : scope;
    return place;
  }

  /** Fills a clear batch with what `paint` paints, for drawing under `toDevice` with `view` in sight. */
  record(batch: Batch, toDevice: MatrixLike, view: Extent, paint: (painter: QuadPainter) => void): void {
    const painter = this.#start(batch, toDevice, view);
    painter.matrix.copy(IDENTITY);
    painter.alpha = 1;
    painter.shapeBounds = null;
    painter.writer.openSlot();
    try {
      paint(painter);
    } finally {
      painter.writer.closeSlot();
      painter.writer.finishBuilding();
    }
  }

  build(chunk: Chunk, toDevice: MatrixLike, view: Extent): void {
    const { extent } = chunk;
    const isScrolling = toDevice.a === chunk.toDevice.a && chunk.isPartial;
    const isModest = extent.width * extent.height < view.width * view.height * MODEST_VIEWS;
    const whole = isScrolling && isModest ? new Extent().copy(extent) : null;
    chunk.clear();
    const { writer } = this.#start(chunk, toDevice, view);
    if (whole) chunk.window.union(whole);
    for (const item of chunk.items) this.#add(item, chunk, IDENTITY, 1, 0);
    chunk.isBuilt = true;
    try {
      writer.finishBuilding();
    } catch (error) {
      chunk.clear();
      throw error;
    }
  }

  /** Frees what the frame left unused. */
  sweep(): void {
    this.#isDrawing = false;
    for (const block of this.#orphans) if (!block.chunk) block.dispose();
    this.#orphans.clear();
    // The last images painted would otherwise be kept alive.
    this.painter.needs.textures.length = 0;
    this.painter.rasters?.sweep();
  }

  dispose(): void {
    this.root.dispose();
    this.sweep();
  }

  #start(batch: Batch, toDevice: MatrixLike, view: Extent): QuadPainter {
    batch.toDevice.copy(toDevice);
    batch.largeArea = LARGE_AREA / areaScale(toDevice);
    batch.window.copy(view).grow(view.width / 2, view.height / 2);
    this.painter.writer.startBuilding(batch);
    return this.painter;
  }

  readonly #syncNode = (node: SceneNode): void => {
    const { flags } = node;
    node.flags = flags & ~(ANY_CHANGE | POSED);
    if (flags & DISPOSED) return;
    const chunk = node.view as Chunk | null;
    chunk?.block.contentChanged();
    const block = node.kind.isScope ? ((node as ScopeNode).block as Block | null) : null;
    if (block) block.sighting = null;
    if (block && flags & CHILDREN_CHANGED) {
      block.partition();
      block.contentChanged();
    }
    if (block?.scope.clip && flags & CHANGED) {
      block.dropClipShape();
      block.contentChanged();
    }
    if (!chunk) return;
    if (!block && flags & CHILDREN_CHANGED) return chunk.clear();
    const { matrix, alpha } = this.placeOf(node.host!, chunk.block);
    if (!this.#repaint(node, chunk, matrix, alpha, 0)) return chunk.clear();
    if ((flags & ANY_CHANGE) === SHIFTED && !(node.flags & USES_AREA) && !matrix.b && !matrix.c)
      (chunk.pins ??= new Pins(chunk, this)).pin(node);
    else if (flags & POSED) node.kind.definition.pin?.(node as ScopeNode, chunk, this, matrix);
  };

  /** Adds a node to the chunk being built. A scope's `slot` says whether it was hidden. */
  #add(node: SceneNode, chunk: Chunk, matrix: MatrixLike, alpha: number, depth: number): void {
    const { writer } = this.painter;
    node.view = chunk;
    chunk.nodes.push(node);
    if (!node.kind.isScope) {
      node.slot = writer.openSlot();
      this.#paint(node, matrix, alpha);
      return;
    }
    const scope = node as ScopeNode;
    scope.slot = scope.flags & HIDDEN;
    if (wantsBlock(scope)) {
      const block = (scope.block as Block | null) ?? new Block(scope, this.store, this.#orphans);
      block.chunk = chunk;
      chunk.calls.push({ block, afterRuns: chunk.runs.length });
      return writer.breakRun();
    }
    (scope.block as Block | null)?.dispose();
    if (scope.slot) return;
    const inner = this.#enter(scope, matrix, depth);
    for (const child of scope.children) this.#add(child, chunk, inner, alpha * scope.alpha, depth + 1);
  }

  /** Writes a node's quads again in place. Returns false if that cannot be done. */
  #repaint(node: SceneNode, chunk: Chunk, matrix: MatrixLike, alpha: number, depth: number): boolean {
    if (node.view !== chunk) return false;
    if (!node.kind.isScope) {
      const { slot } = node;
      chunk.pins?.unpin(slot);
      chunk.poses?.unpin(slot);
      this.damage.addSlot(chunk, slot);
      this.painter.writer.reopenSlot(chunk, slot);
      const fits = this.#paint(node, matrix, alpha);
      this.damage.addSlot(chunk, slot);
      return fits;
    }
    const scope = node as ScopeNode;
    if (wantsBlock(scope) !== (scope.block !== null)) return false;
    if (scope.block) return true;
    if (scope.slot !== (scope.flags & HIDDEN)) return false;
    if (scope.slot) return true;
    const inner = this.#enter(scope, matrix, depth);
    for (const child of scope.children)
      if (!this.#repaint(child, chunk, inner, alpha * scope.alpha, depth + 1)) return false;
    return true;
  }

  #enter(scope: ScopeNode, outer: MatrixLike, depth: number): MatrixLike {
    return scope.matrix ? (this.#matrices[depth] ??= new Matrix()).multiply(outer, scope.matrix) : outer;
  }

  /** Paints a shape into the open slot, and closes it. */
  #paint(node: SceneNode, outer: MatrixLike, alpha: number): boolean {
    const painter = this.painter;
    const own = node.matrix;
    const matrix = own ? painter.matrix.multiply(outer, own) : painter.matrix.copy(outer);
    if (!isConformal(matrix)) {
      const { batch } = painter.writer;
      const stretch = stretchOf(matrix);
      // What is flattened altogether is not drawn.
      if (stretch > batch.stretch && stretch < Infinity) batch.stretch = stretch;
    }
    painter.alpha = alpha;
    painter.shapeBounds = null;
    painter.hasSkipped = false;
    if (!(node.flags & HIDDEN)) node.paint(painter);
    // Painting may just have failed, part of the way through.
    if (node.flags & HIDDEN) painter.writer.emptySlot();
    return painter.writer.closeSlot();
  }
}
