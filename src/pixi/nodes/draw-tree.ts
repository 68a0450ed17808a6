// Draws a PixiJS node that has children. PixiJS draws its whole tree, in which portals stand for our other nodes.
import { drawKeyOf, type DrawContext } from '../../backends/webgl/frame/draw-context.js';
import type { WebGlFrame } from '../../backends/webgl/frame/frame.js';
import type { WebGlSurface } from '../../backends/webgl/memory/surfaces.js';
import { Chunk, RenderGroup } from '../../backends/webgl/retained/render-group.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { HIDDEN } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import { drawPieces, type BatchPiece } from './batch.js';
import { setChildren } from './children.js';
import { Holder, MANY_OBJECTS } from './holder.js';
import { isOwnContent, isPixiNode, LEAF_WEIGHT, type PixiScope } from './object-nodes.js';
import { Portal } from './portal.js';

const CHUNK_ITEMS = 1024;

/** What is kept for a scope between frames. */
class DrawnScope {
  /** Only for the top of a tree. */
  holder: Holder | null = null;
  readonly portals: Portal[] = [];
  /** What the portals were made for. */
  #children: readonly SceneNode[] = [];
  #chunks: readonly Chunk[] = [];

  constructor(private readonly scope: PixiScope) {}

  static of(scope: PixiScope): DrawnScope {
    return (scope.drawn ??= new DrawnScope(scope)) as DrawnScope;
  }

  /** Gives each run of children that are not PixiJS nodes a chunk, and a portal among the object's children. */
  partition(frame: WebGlFrame, top: RenderGroup): RenderGroup {
    const { scope, portals } = this;
    const group = scope.group ?? new RenderGroup(scope, frame.list);
    // An empty chunk of the top's passes on the news of changes.
    if (group !== top && group.chunk?.group !== top) group.chunk = new Chunk(top, []);
    if (this.#children === scope.children && this.#chunks === group.chunks) return group;

    const runs: SceneNode[][] = [];
    const objects = [];
    let run: SceneNode[] | null = null;
    for (const child of scope.children) {
      if (isOwnContent(child)) continue;
      if (isPixiNode(child)) {
        objects.push(child.object);
        run = null;
        continue;
      }
      const { zIndex = 0 } = child as { zIndex?: number };
      if (!run || run.length === CHUNK_ITEMS || portals[runs.length - 1].zIndex !== zIndex) {
        objects.push(Object.assign((portals[runs.length] ??= new Portal()), { zIndex }));
        runs.push((run = []));
      }
      run.push(child);
    }
    for (const portal of portals.splice(runs.length)) portal.destroy();
    for (const chunk of group.chunks) chunk.clear();
    setChildren(scope.object, objects);
    this.#children = scope.children;
    this.#chunks = group.chunks = runs.map((items) => new Chunk(group, items));
    return group;
  }

  dispose(): void {
    this.holder?.dispose();
    for (const portal of this.portals) portal.destroy();
    this.scope.group?.dispose();
  }
}

/** A scope with portals, as it is being drawn. */
interface PlacedScope {
  readonly scope: PixiScope;
  readonly matrix: MatrixLike;
  readonly alpha: number;
  /** Whether PixiJS does nothing to its children but move and fade them. */
  readonly isPlain: boolean;
}

/** Null if it is hidden. `matrix` and `alpha` are those of the children of the tree's top. */
function place(scope: PixiScope, matrix: MatrixLike, alpha: number): PlacedScope | null {
  const toTop = new Matrix();
  let isPlain = true;
  for (let at = scope; ; at = at.host as PixiScope) {
    const { object } = at;
    if (at.flags & HIDDEN || !object.renderable) return null;
    isPlain &&= !object.effects?.length && !object.isCachedAsTexture && object.tint === 0xffffff;
    isPlain &&= object.blendMode === 'inherit' || object.blendMode === 'normal';
    if (at === scope.top) break;
    toTop.multiply(at.matrix!, toTop);
    alpha *= at.alpha;
  }
  return alpha ? { scope, matrix: toTop.multiply(matrix, toTop), alpha, isPlain } : null;
}

/** Lists what each portal is to show. Returns the surfaces that must last until PixiJS has drawn. */
function planPortals(
  frame: WebGlFrame,
  top: RenderGroup,
  places: PlacedScope[],
  context: DrawContext,
): WebGlSurface[] {
  const surfaces: WebGlSurface[] = [];
  // Pictures are drawn ahead of the batch, so they must have their surfaces before anything inside it borrows one.
  for (const { scope, matrix, alpha, isPlain } of places.sort((a, b) => +a.isPlain - +b.isPlain)) {
    const drawn = DrawnScope.of(scope);
    const group = drawn.partition(frame, top);
    drawn.portals.forEach((portal, i) => {
      const draw = (where: DrawContext, fade: number): void =>
        frame.drawChunks(group, [group.chunks[i]], matrix, fade, where);
      if (isPlain) portal.showDirectly(frame, context, () => draw(context, alpha));
      else surfaces.push(...portal.showPicture(frame, scope, matrix, context, (inner) => draw(inner, 1)));
    });
  }
  return surfaces;
}

export function drawTree(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
): void {
  const top = group.scope as PixiScope;
  // The object applies its own transform and alpha, which `matrix` and `alpha` have taken in.
  const outer = new Matrix();
  if (!alpha || !outer.invert(top.matrix!)) return;
  if (top.placement) {
    const { x, y } = top.placement;
    outer.multiply(outer, new Matrix().set(1, 0, 0, 1, x, y));
  }
  const holder = (DrawnScope.of(top).holder ??= new Holder([top.object]));
  holder.container.isRenderGroup ||= top.weight >= MANY_OBJECTS * LEAF_WEIGHT;
  const piece: BatchPiece = { holder, matrix: outer.multiply(matrix, outer), alpha: alpha / top.alpha };

  let surfaces: WebGlSurface[] = [];
  drawPieces(frame, top.scene, context, (inner) => {
    const places = [...(top.mixed ?? [])].flatMap((scope) => place(scope, matrix, alpha) ?? []);
    surfaces = planPortals(frame, group, places, inner);
    return [piece];
  });
  for (const surface of surfaces) surface.release();
  if (!context.target.surface)
    frame.list.damage.see(group, new Extent().copy(context.visible), drawKeyOf(matrix, alpha, context));
}
