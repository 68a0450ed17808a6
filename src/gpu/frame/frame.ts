import { Extent } from '../../geometry/extent.js';
import { areaScale, IDENTITY, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { Projection } from '../../geometry/projection.js';
import { HIDDEN } from '../../scene/flags.js';
import type { Surface, Surfaces } from '../memory/surfaces.js';
import type { DrawRange } from '../quads/draw-range.js';
import { QuadBuffer } from '../quads/quad-buffer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { toPixels } from '../retained/damage.js';
import type { DisplayList } from '../retained/display-list.js';
import type { Chunk, RenderGroup } from '../retained/render-group.js';
import { QUAD_TEXELS } from '../shaders/layout.js';
import { MOST_JUMPS, NO_CLIP, type Command, type DrawCommand } from './command.js';
import { drawKeyOf, FRINGE, viewOf, type DrawContext } from './draw-context.js';

/** Each layer or clip around a node can hold a surface, and holds much of the call stack, while it is drawn. */
const MOST_NESTED = 128;

/** Draws a group whose children's coordinates `matrix` maps to the target's. */
export type GroupDrawer = (
  frame: Frame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
) => void;

/** Each is set by the first scope that needs it, so that an app without clips or layers bundles neither. */
export const effectDrawers: { clip?: GroupDrawer; layer?: GroupDrawer } = {};

/** Walks the display list, bringing the chunks in sight up to date, and lists what the GPU must do. */
export class Frame {
  readonly commands: Command[] = [];
  /** Quads that this frame alone uses. */
  readonly #passing: QuadBuffer[] = [];
  #nested = 0;

  constructor(
    readonly list: DisplayList,
    readonly surfaces: Surfaces,
  ) {}

  /** Draws a group whose children's coordinates `matrix` maps to the target's. */
  drawGroup(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    const { scope } = group;
    if (scope.flags & HIDDEN || !(areaScale(matrix) > 0)) return;
    const outer = this.#nested;
    try {
      if ((scope.layer || scope.clip) && ++this.#nested > MOST_NESTED)
        throw new RangeError(`layers and clips nest more than ${MOST_NESTED} deep`);
      if (scope.layer) effectDrawers.layer!(this, group, matrix, alpha, context);
      else this.drawContent(group, matrix, alpha, context);
    } catch (error) {
      if (!scope.host) scope.scene.report(error);
      else scope.failWhole(error);
    }
    this.#nested = outer;
  }

  /** Draws a group's children inside its clip, without its layer. */
  drawContent(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    if (group.scope.clip) effectDrawers.clip!(this, group, matrix, alpha, context);
    else this.drawChildren(group, matrix, alpha, context);
  }

  /** Draws a group's children, without its own layer and clip. */
  drawChildren(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    const view = viewOf(context.prefetchArea, matrix);
    const key = context.target.surface ? null : drawKeyOf(matrix, alpha, context);
    group.balance();
    for (const chunk of group.chunks) {
      let box = this.#pixelsOf(chunk, matrix, context);
      if (!chunk.isBuilt || (box && !chunk.suits(matrix, view, alpha))) {
        chunk.alpha = alpha;
        this.list.build(chunk, matrix, view);
        box = this.#pixelsOf(chunk, matrix, context);
      }
      if (box && key) this.list.damage.see(chunk, box, key);
      this.#drawChunk(chunk, matrix, alpha, context, box);
    }
  }

  drawBuffer(buffer: QuadBuffer, matrix: MatrixLike | Projection, alpha: number, context: DrawContext): void {
    for (const range of buffer.ranges) this.#drawRange(buffer, range, matrix, alpha, context);
  }

  /** Draws quads that are made for this frame alone. */
  paint(
    context: DrawContext,
    paint: (painter: QuadPainter) => void,
    matrix: MatrixLike | Projection = IDENTITY,
    alpha = 1,
  ): void {
    const buffer = new QuadBuffer(this.list.store);
    this.#passing.push(buffer);
    this.list.record(buffer, IDENTITY, context.visible, paint);
    this.drawBuffer(buffer, matrix, alpha, context);
  }

  /** Takes a surface for some whole pixels, clears it, and has `draw` draw into it. The caller frees it. */
  offscreen(extent: Extent, draw: (context: DrawContext) => void, prefetchArea = extent): Surface {
    const surface = this.surfaces.take(extent);
    const target = { surface, extent: new Extent().copy(extent) };
    this.commands.push(target);
    draw({ target, clip: NO_CLIP, visible: target.extent, prefetchArea });
    return surface;
  }

  /** Call once the commands have run. */
  dispose(): void {
    for (const buffer of this.#passing) buffer.clear();
  }

  /** The pixels in sight that a chunk's own quads may touch, if there are any. */
  #pixelsOf(chunk: Chunk, matrix: MatrixLike, context: DrawContext): Extent | undefined {
    const box = toPixels(new Extent().copy(chunk.extent), chunk, matrix).intersect(context.visible);
    return box.isEmpty ? undefined : box;
  }

  #drawChunk(chunk: Chunk, matrix: MatrixLike, alpha: number, context: DrawContext, box?: Extent): void {
    const { ranges, calls } = chunk;
    let next = 0;
    for (let i = 0; i < calls.length; i++) {
      const { group, afterRanges } = calls[i];
      while (box && next < afterRanges) this.#drawRange(chunk, ranges[next++], matrix, alpha, context, box);
      const place = this.list.placeOf(group.scope, chunk.group);
      this.drawGroup(group, new Matrix().multiply(matrix, place.matrix), alpha * place.alpha, context);
    }
    while (box && next < ranges.length) this.#drawRange(chunk, ranges[next++], matrix, alpha, context, box);
  }

  #drawRange(
    buffer: QuadBuffer,
    range: DrawRange,
    matrix: MatrixLike | Projection,
    alpha: number,
    context: DrawContext,
    pixels?: Extent,
  ): void {
    const { target, clip } = context;
    const box = target.surface ? undefined : pixels;
    const address = buffer.address + range.first * QUAD_TEXELS;
    const last = this.commands.at(-1) as DrawCommand | undefined;
    if (
      last?.matrix === matrix &&
      last.target === target &&
      last.clip === clip &&
      last.alpha === alpha &&
      last.jumpsAt.length < MOST_JUMPS &&
      last.range.continuesInto(range)
    ) {
      const base = address - last.count * QUAD_TEXELS;
      if (base !== (last.jumpsTo.at(-1) ?? last.address)) {
        last.jumpsAt.push(last.count);
        last.jumpsTo.push(base);
      }
      last.count += range.count;
      last.box &&= box && new Extent().copy(box).union(last.box);
      return;
    }
    let backdrop: DrawCommand['backdrop'] = null;
    if (range.backdrop) {
      const extent = new Extent().copy(range.backdrop);
      if ('g' in matrix) matrix.projectExtent(extent);
      else extent.transform(matrix);
      if (extent.grow(FRINGE).intersect(context.visible).roundOut().intersect(target.extent).isEmpty) return;
      backdrop = { extent, surface: this.surfaces.take(extent) };
      backdrop.surface.isFree = true;
    }
    this.commands.push({
      target,
      range,
      address,
      count: range.count,
      jumpsAt: [],
      jumpsTo: [],
      matrix,
      alpha,
      clip,
      box,
      backdrop,
    });
  }
}
