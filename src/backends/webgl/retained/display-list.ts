import { Extent } from '../../../geometry/extent.js';
import {
  areaScale,
  IDENTITY,
  isConformal,
  largestScale,
  Matrix,
  stretchOf,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import { CHANGED, CHILDREN_CHANGED, HIDDEN } from '../../../scene/flags.js';
import type { SceneNode } from '../../../scene/node.js';
import type { Scene } from '../../../scene/scene.js';
import type { ScopeNode } from '../../../scene/scope-node.js';
import { Store } from '../memory/store.js';
import { LARGEST_LENGTH, type QuadBuffer } from '../quads/quad-buffer.js';
import type { QuadPainter, Quality } from '../quads/quad-painter.js';
import { NodePainter } from '../writers/node-painter.js';
import { Damage } from './damage.js';
import { Pins } from './pins.js';
import { RenderGroup, wantsGroup, type Chunk } from './render-group.js';

/** A quad of more pixels than this gets a shader with no features that it does not need. */
const LARGE_AREA = 150_000;

/** A chunk that scrolls into view is prepared whole, and so only once, if it is no larger than this many views. */
const MODEST_VIEWS = 8;

/** Keeps a scene's groups, chunks and quads in step with its nodes. */
export class DisplayList {
  readonly store: Store;
  readonly root: RenderGroup;
  readonly damage = new Damage();
  frameNumber = 0;
  readonly painter: QuadPainter;
  /** Where a group waits, once no chunk draws it, in case another takes it before the frame ends. */
  readonly orphans = new Set<RenderGroup>();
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
    this.painter = new NodePainter(this.store, maxTextureSize);
    this.root = new RenderGroup(scene.root, this);
  }

  /** Rewrites the quads of the nodes that have changed, and clears the chunks where that is not enough. */
  sync(quality: Quality, time: number): void {
    this.painter.time = time;
    this.painter.quality = quality;
    this.#placed = null;
    this.scene.takeChanges(this.#syncNode);
  }

  /** The transform and alpha from a scope's children to `group`. Valid until the next call. */
  placeOf(scope: ScopeNode, group: RenderGroup): { readonly matrix: MatrixLike; readonly alpha: number } {
    const place = this.#place;
    if (scope === this.#placed && scope !== group.scope) return place;
    place.matrix.copy(IDENTITY);
    place.alpha = 1;
    for (let at = scope; at !== group.scope; at = at.host!) {
      if (at.matrix) place.matrix.multiply(at.matrix, place.matrix);
      place.alpha *= at.alpha;
    }
    this.#placed = scope.group ? null : scope;
    return place;
  }

  /** Fills a clear buffer with what `paint` paints, in device pixels. */
  record(buffer: QuadBuffer, visible: Extent, paint: (painter: QuadPainter) => void): void {
    const painter = this.#start(buffer, IDENTITY, visible, visible);
    painter.matrix.copy(IDENTITY);
    painter.alpha = 1;
    painter.shapeBounds = null;
    painter.writer.openSlot();
    try {
      paint(painter);
    } finally {
      painter.writer.closeSlot();
      painter.writer.finishBuilding();
      buffer.area = painter.area;
    }
  }

  /** Builds a chunk from its group's origin, for the pixels `visible`, with `view` of its coordinates ready. */
  build(chunk: Chunk, toDevice: MatrixLike, view: Extent, visible: Extent): void {
    const { extent } = chunk;
    const isScrolling =
      toDevice.a === chunk.toDevice.a && chunk.isPartial && chunk.origin === chunk.group.origin;
    const isModest = extent.width * extent.height < view.width * view.height * MODEST_VIEWS;
    const whole = isScrolling && isModest ? new Extent().copy(extent) : null;
    chunk.clear();
    const { writer } = this.#start(chunk, toDevice, view, visible);
    chunk.origin = chunk.group.origin;
    if (whole) chunk.window.union(whole);
    for (const item of chunk.items) this.#add(item, chunk, IDENTITY, 1, 0);
    chunk.isBuilt = true;
    chunk.area = this.painter.area;
    try {
      writer.finishBuilding();
    } catch (error) {
      chunk.clear();
      throw error;
    }
  }

  /** Frees what the frame left unused. */
  sweep(isAtRest: boolean): void {
    for (const group of this.orphans) if (!group.chunk) group.dispose();
    this.orphans.clear();
    // The last images painted would otherwise be kept alive.
    this.painter.needs.textures.length = 0;
    for (const cache of this.painter.caches.values()) cache.sweep(isAtRest);
    this.frameNumber++;
  }

  dispose(): void {
    this.root.dispose();
    this.sweep(true);
  }

  #start(buffer: QuadBuffer, toDevice: MatrixLike, view: Extent, visible: Extent): QuadPainter {
    buffer.toDevice.copy(toDevice);
    buffer.fromDevice.invert(toDevice);
    buffer.visible.copy(visible);
    buffer.largestLength = LARGEST_LENGTH / largestScale(toDevice);
    this.painter.area = 0;
    buffer.largeArea = LARGE_AREA / areaScale(toDevice);
    buffer.window.copy(view).grow(view.width / 2, view.height / 2);
    this.painter.writer.startBuilding(buffer);
    return this.painter;
  }

  readonly #syncNode = (node: SceneNode, flags: number): void => {
    const chunk = node.chunk;
    if (chunk) chunk.contentChanged();
    else nearestGroup(node)?.contentChanged();
    const group = node.kind.isScope ? (node as ScopeNode).group : null;
    if (group) group.lastDraw = null;
    if (group && flags & CHILDREN_CHANGED) {
      group.partition();
      group.contentChanged();
    }
    if (group?.scope.clip && flags & CHANGED) group.contentChanged();
    if (!chunk) return;
    if (!group && flags & CHILDREN_CHANGED) return chunk.clear();
    const { matrix, alpha } = this.placeOf(node.host!, chunk.group);
    const onlyMoves = !(flags & CHANGED) || node.kind.definition.isTransform === true;
    if (!this.#rewrite(node, chunk, matrix, alpha, 0, onlyMoves)) chunk.clear();
  };

  /** Adds a node to the chunk being built. A scope's `slot` says whether it was hidden. */
  #add(node: SceneNode, chunk: Chunk, matrix: MatrixLike, alpha: number, depth: number): void {
    const { writer } = this.painter;
    node.chunk = chunk;
    chunk.nodes.push(node);
    if (!node.kind.isScope) {
      node.slot = writer.openSlot();
      this.#aim(node, chunk, matrix, alpha);
      this.#paint(node);
      return;
    }
    const scope = node as ScopeNode;
    scope.slot = scope.flags & HIDDEN;
    if (wantsGroup(scope)) {
      const group = scope.group ?? new RenderGroup(scope, this);
      group.chunk = chunk;
      chunk.calls.push({ group, afterRanges: chunk.ranges.length });
      return writer.breakRange();
    }
    scope.group?.dispose();
    if (scope.slot) return;
    const inner = this.#enter(scope, matrix, depth);
    for (const child of scope.children) this.#add(child, chunk, inner, alpha * scope.alpha, depth + 1);
  }

  /** Writes a node's quads again in place. Returns false if that cannot be done. */
  #rewrite(
    node: SceneNode,
    chunk: Chunk,
    matrix: MatrixLike,
    alpha: number,
    depth: number,
    onlyMoves: boolean,
  ): boolean {
    if (node.chunk !== chunk) return false;
    if (!node.kind.isScope) {
      this.#aim(node, chunk, matrix, alpha);
      this.damage.addSlot(chunk, node.slot);
      const fits =
        (onlyMoves && chunk.pins?.move(node, this.painter)) || this.#repaint(node, chunk, onlyMoves);
      this.damage.addSlot(chunk, node.slot);
      return fits;
    }
    const scope = node as ScopeNode;
    if (wantsGroup(scope) !== (scope.group !== null)) return false;
    if (scope.group) return true;
    if (scope.slot !== (scope.flags & HIDDEN)) return false;
    if (scope.slot) return true;
    const inner = this.#enter(scope, matrix, depth);
    for (const child of scope.children)
      if (!this.#rewrite(child, chunk, inner, alpha * scope.alpha, depth + 1, onlyMoves)) return false;
    return true;
  }

  #repaint(node: SceneNode, chunk: Chunk, onlyMoves: boolean): boolean {
    const { painter } = this;
    chunk.pins?.unpin(node.slot);
    painter.writer.reopenSlot(chunk, node.slot);
    if (!this.#paint(node)) return false;
    if (onlyMoves && node.kind.definition.position) (chunk.pins ??= new Pins(chunk)).pin(node, painter);
    return true;
  }

  #enter(scope: ScopeNode, outer: MatrixLike, depth: number): MatrixLike {
    return scope.matrix ? (this.#matrices[depth] ??= new Matrix()).multiply(outer, scope.matrix) : outer;
  }

  /** Gives the painter a shape's place in its chunk. */
  #aim(node: SceneNode, chunk: Chunk, outer: MatrixLike, alpha: number): void {
    const painter = this.painter;
    const own = node.matrix;
    const matrix = own ? painter.matrix.multiply(outer, own) : painter.matrix.copy(outer);
    matrix.e -= chunk.origin.x;
    matrix.f -= chunk.origin.y;
    if (!isConformal(matrix)) {
      const stretch = stretchOf(matrix);
      // What is flattened altogether is not drawn.
      if (stretch > chunk.stretch && stretch < Infinity) chunk.stretch = stretch;
    }
    painter.alpha = alpha;
  }

  /** Paints a shape into the open slot, and closes it. */
  #paint(node: SceneNode): boolean {
    const { painter } = this;
    painter.shapeBounds = null;
    painter.dependsOnView = false;
    if (!(node.flags & HIDDEN)) node.paint(painter);
    // Painting may just have failed, part of the way through.
    if (node.flags & HIDDEN) painter.writer.emptySlot();
    return painter.writer.closeSlot();
  }
}

function nearestGroup({ host }: SceneNode): RenderGroup | null {
  return host && (host.group ?? nearestGroup(host));
}
