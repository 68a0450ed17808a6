import { Extent, FRINGE, viewOf } from '../../../geometry/extent.js';
import { areaScale, IDENTITY, Matrix, translated, type MatrixLike } from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import { HIDDEN } from '../../../scene/flags.js';
import type { Surfaces, WebGlSurface } from '../memory/surfaces.js';
import { costOf, PASS_COST, QUAD_COST } from '../quads/costs.js';
import type { DrawRange } from '../quads/draw-range.js';
import type { DrawKey } from '../quads/last-draw.js';
import { QuadBuffer } from '../quads/quad-buffer.js';
import { SETTLING_TIME, type QuadPainter, type Quality } from '../quads/quad-painter.js';
import { touchedPixels } from '../retained/damage.js';
import type { DisplayList } from '../retained/display-list.js';
import type { Chunk, RenderGroup } from '../retained/render-group.js';
import { QUAD_TEXELS } from '../shaders/quad-record.js';
import { drawWebGlClip } from './clips.js';
import { MOST_JUMPS, NO_CLIP, type Backdrop, type Command, type DrawCommand } from './command.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import { drawWebGlLayer } from './layers.js';
import { drawInMotion } from './motion.js';

/** Each layer or clip around a node can hold a surface, and holds much of the call stack, while it is drawn. */
const MOST_NESTED = 128;
/** A range of a buffer that covers fewer pixels than this is not worth a shader of its own. */
const SMALL_AREA = 60_000;

/** Draws a group whose children's coordinates `matrix` maps to the target's. */
export type GroupDrawer = (
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
) => void;

declare module '../../../scene/retained.js' {
  interface RetainedTypes {
    drawer: GroupDrawer;
  }
}

/** A group, as it is being drawn. */
interface PlacedGroup {
  /** To the target's pixels from its children's coordinates, and from those of its origin. */
  readonly matrix: MatrixLike;
  readonly toDevice: MatrixLike;
  readonly alpha: number;
  readonly context: DrawContext;
  /** Null unless the target is the canvas. */
  readonly key: DrawKey | null;
  /** What is to be ready, from its origin. */
  readonly view: Extent;
}

/** Walks the display list, bringing the chunks in sight up to date, and lists what the GPU must do. */
export class WebGlFrame {
  readonly commands: Command[] = [];
  /** Whether all that it has drawn is as it would be at rest. */
  isExact = true;
  /** Roughly what it has cost so far, in pixels drawn. */
  cost = 0;
  /** Quads that this frame alone uses. */
  readonly #passing: QuadBuffer[] = [];
  #nested = 0;

  constructor(
    readonly list: DisplayList,
    readonly surfaces: Surfaces,
  ) {}

  get quality(): Quality {
    return this.list.painter.quality;
  }

  /** In milliseconds. */
  get time(): number {
    return this.list.painter.time;
  }

  withQuality<T>(quality: Quality, draw: () => T): T {
    const { painter } = this.list;
    const outer = painter.quality;
    painter.quality = quality;
    try {
      return draw();
    } finally {
      painter.quality = outer;
    }
  }

  drawGroup(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    const { scope } = group;
    if (scope.flags & HIDDEN || !(areaScale(matrix) > 0)) return;
    const outer = this.#nested;
    try {
      if ((scope.layer || scope.clip) && ++this.#nested > MOST_NESTED)
        throw new RangeError(`layers and clips nest more than ${MOST_NESTED} deep`);
      if (scope.layer) drawWebGlLayer(this, group, matrix, alpha, context);
      else this.drawContent(group, matrix, alpha, context);
    } catch (error) {
      if (!scope.host) scope.scene.report(error);
      else scope.failWhole(error);
    }
    this.#nested = outer;
  }

  /** Draws a group's children inside its clip, without its layer. */
  drawContent(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    if (group.scope.clip) drawWebGlClip(this, group, matrix, alpha, context);
    else this.drawChildren(group, matrix, alpha, context);
  }

  /** Draws a group's children, without its own layer and clip. */
  drawChildren(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    group.balance();
    if (this.quality === 'moving') drawInMotion(this, group, matrix, alpha, context);
    else this.drawChunks(group, group.chunks, matrix, alpha, context);
  }

  /** Draws some of a group's chunks from their quads, and notes what each costs. */
  drawChunks(
    group: RenderGroup,
    chunks: readonly Chunk[],
    matrix: MatrixLike,
    alpha: number,
    context: DrawContext,
  ): void {
    // A scene may nest a thousand deep, so the functions that recur hold few variables.
    const placed = this.#place(group, matrix, alpha, context);
    for (let i = 0; i < chunks.length; i++) {
      const chunk = chunks[i];
      const blends = context.target.blends;
      const costBefore = this.cost + this.list.painter.work;
      const box = this.#prepare(chunk, placed);
      let next = 0;
      for (let k = 0; k < chunk.calls.length; k++) {
        const call = chunk.calls[k];
        if (box) this.#drawRanges(chunk, next, (next = call.afterRanges), placed, box);
        const place = this.list.placeOf(call.group.scope, group);
        this.drawGroup(call.group, new Matrix().multiply(matrix, place.matrix), alpha * place.alpha, context);
      }
      if (box) this.#drawRanges(chunk, next, chunk.ranges.length, placed, box);
      chunk.blends ||= context.target.blends > blends;
      // A strip of a motion cache says nothing of what the whole would cost.
      if (context.target.scissor) continue;
      chunk.cost = this.cost + this.list.painter.work - costBefore;
      chunk.lastAlpha = alpha;
    }
  }

  /** Draws quads that are made for this frame alone. */
  paint(
    context: DrawContext,
    paint: (painter: QuadPainter) => void,
    matrix: MatrixLike | Projection = IDENTITY,
  ): void {
    const buffer = new QuadBuffer(this.list.store);
    this.#passing.push(buffer);
    this.list.record(buffer, context.visible, paint);
    this.isExact &&= buffer.roughSince === null;
    this.cost += buffer.area;
    for (const range of buffer.ranges) this.#drawRange(buffer, range, matrix, 1, context);
  }

  /** Takes a surface for some whole pixels, clears it, and has `draw` draw into it. The caller releases it. */
  offscreen(extent: Extent, draw: (context: DrawContext) => void, prefetchArea = extent): WebGlSurface {
    const surface = this.surfaces.take(extent);
    const target = { surface, extent: new Extent().copy(extent), blends: 0 };
    this.commands.push(target);
    this.cost += PASS_COST;
    draw({ target, clip: NO_CLIP, visible: target.extent, prefetchArea });
    return surface;
  }

  /** Call once the commands have run. */
  dispose(): void {
    for (const buffer of this.#passing) buffer.clear();
  }

  #place(group: RenderGroup, matrix: MatrixLike, alpha: number, context: DrawContext): PlacedGroup {
    const toDevice = translated(matrix, group.originFor(matrix));
    const key = context.target.surface ? null : drawKeyOf(toDevice, alpha, context);
    return { matrix, toDevice, alpha, context, key, view: viewOf(context.prefetchArea, toDevice) };
  }

  /** Builds a chunk anew if need be. Returns the pixels in sight that its own quads may touch, if there are any. */
  #prepare(chunk: Chunk, { matrix, toDevice, context, key, view }: PlacedGroup): Extent | undefined {
    const { list } = this;
    const isRebased = chunk.origin !== chunk.group.origin;
    let box = this.#pixelsOf(chunk, isRebased ? translated(matrix, chunk.origin) : toDevice, context);
    if (
      !chunk.isBuilt ||
      (box && (isRebased || this.#isTooRough(chunk) || !chunk.suits(toDevice, view, context.visible)))
    ) {
      // Commands that are already listed still need its old quads.
      if (chunk.drawnIn === list.frameNumber) this.#passing.push(chunk.detach());
      list.build(chunk, toDevice, view, context.visible);
      box = this.#pixelsOf(chunk, toDevice, context);
    }
    if (!box) return;
    chunk.drawnIn = list.frameNumber;
    this.isExact &&= chunk.roughSince === null;
    this.cost += costOf(chunk, toDevice, box);
    if (key) list.damage.see(chunk, box, key);
    return box;
  }

  #isTooRough({ roughSince }: Chunk): boolean {
    const { quality } = this;
    return (
      roughSince !== null &&
      (quality === 'exact' || (quality === 'moving' && this.time - roughSince > SETTLING_TIME))
    );
  }

  #pixelsOf(chunk: Chunk, toDevice: MatrixLike, context: DrawContext): Extent | undefined {
    const box = touchedPixels(new Extent().copy(chunk.extent), chunk, toDevice).intersect(context.visible);
    return box.isEmpty ? undefined : box;
  }

  #drawRanges(
    chunk: Chunk,
    first: number,
    end: number,
    { toDevice, alpha, context }: PlacedGroup,
    box: Extent,
  ): void {
    for (let i = first; i < end; i++) this.#drawRange(chunk, chunk.ranges[i], toDevice, alpha, context, box);
  }

  #drawRange(
    buffer: QuadBuffer,
    range: DrawRange,
    matrix: MatrixLike | Projection,
    alpha: number,
    context: DrawContext,
    pixels?: Extent,
  ): void {
    if (range.drawForeign) return range.drawForeign(this, matrix, alpha, context);
    const { target, clip } = context;
    const box = target.surface ? undefined : pixels;
    const address = buffer.address + range.first * QUAD_TEXELS;
    const isSmall = !range.isLarge && range.count < 256 && buffer.area * areaScale(matrix) < SMALL_AREA;
    if (range.blendMode !== 'srcOver') target.blends++;
    target.onDraw?.(buffer, range, matrix);
    this.cost += range.repeats * QUAD_COST;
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
      last.isSmall = false;
      last.box &&= box && new Extent().copy(box).union(last.box);
      return;
    }
    let backdrop: Backdrop | null = null;
    if (range.backdrop) {
      const extent = new Extent().copy(range.backdrop);
      if ('g' in matrix) matrix.projectExtent(extent);
      else extent.transform(matrix);
      if (extent.grow(FRINGE).intersect(context.visible).roundOut().intersect(target.extent).isEmpty) return;
      backdrop = { extent, surface: this.surfaces.take(extent) };
      backdrop.surface.release();
    }
    const { count } = range;
    this.commands.push({
      target,
      range,
      address,
      count,
      jumpsAt: [],
      jumpsTo: [],
      matrix,
      alpha,
      clip,
      box,
      backdrop,
      isSmall,
    });
  }
}
