import { Extent } from '../geometry/extent.js';
import { areaScale, IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Projection } from '../geometry/projection.js';
import { HIDDEN } from '../scene/flags.js';
import { Batch } from './batch.js';
import type { Block, Chunk } from './block.js';
import { MOST_JUMPS, NO_CLIP, type Command, type DrawCommand } from './command.js';
import { FRINGE, viewOf, type Context } from './context.js';
import { settingOf, toPixels } from './damage.js';
import type { DisplayList } from './display-list.js';
import type { QuadPainter } from './quad-painter.js';
import type { Run } from './run.js';
import { QUAD_TEXELS } from './shaders/layout.js';
import type { Surface, Surfaces } from './surfaces.js';

/** Each layer or clip around a node can hold a surface, and holds much of the call stack, while it is drawn. */
const MOST_NESTED = 128;

/** Draws a block whose children's coordinates `matrix` maps to the target's. */
export type BlockDrawer = (
  frame: Frame,
  block: Block,
  matrix: MatrixLike,
  alpha: number,
  context: Context,
) => void;

/** Walks the display list, bringing the chunks in sight up to date, and lists what the GPU must do. */
export class Frame {
  readonly commands: Command[] = [];
  /** Quads that this frame alone uses. */
  readonly #passing: Batch[] = [];
  #nested = 0;

  constructor(
    readonly list: DisplayList,
    readonly surfaces: Surfaces,
  ) {}

  /** Draws a block whose children's coordinates `matrix` maps to the target's. */
  drawBlock(block: Block, matrix: MatrixLike, alpha: number, context: Context): void {
    const { scope } = block;
    if (scope.flags & HIDDEN || !(areaScale(matrix) > 0)) return;
    const outer = this.#nested;
    try {
      if ((scope.layer || scope.clip) && ++this.#nested > MOST_NESTED)
        throw new RangeError(`layers and clips nest more than ${MOST_NESTED} deep`);
      if (scope.layer) scope.layer.draw(this, block, matrix, alpha, context);
      else this.drawContent(block, matrix, alpha, context);
    } catch (error) {
      if (!scope.host) scope.scene.report(error);
      else scope.failWhole(error);
    }
    this.#nested = outer;
  }

  /** Draws a block's children inside its clip, without its layer. */
  drawContent(block: Block, matrix: MatrixLike, alpha: number, context: Context): void {
    if (block.scope.clip) block.scope.clip.draw(this, block, matrix, alpha, context);
    else this.drawChildren(block, matrix, alpha, context);
  }

  /** Draws a block's children, without its own layer and clip. */
  drawChildren(block: Block, matrix: MatrixLike, alpha: number, context: Context): void {
    const view = viewOf(context.horizon, matrix);
    const setting = context.target.surface ? null : settingOf(matrix, alpha, context);
    block.balance();
    for (const chunk of block.chunks) {
      let box = this.#pixelsOf(chunk, matrix, context);
      if (!chunk.isBuilt || (box && !chunk.suits(matrix, view, alpha))) {
        chunk.alpha = alpha;
        this.list.build(chunk, matrix, view);
        box = this.#pixelsOf(chunk, matrix, context);
      }
      if (box && setting) this.list.damage.see(chunk, box, setting);
      this.#drawChunk(chunk, matrix, alpha, context, box);
    }
  }

  drawBatch(batch: Batch, matrix: MatrixLike | Projection, alpha: number, context: Context): void {
    for (const run of batch.runs) this.#drawRun(batch, run, matrix, alpha, context);
  }

  /** Draws quads that are made for this frame alone. */
  paint(
    context: Context,
    paint: (painter: QuadPainter) => void,
    matrix: MatrixLike | Projection = IDENTITY,
    alpha = 1,
  ): void {
    const batch = new Batch(this.list.store);
    this.#passing.push(batch);
    this.list.record(batch, IDENTITY, context.visible, paint);
    this.drawBatch(batch, matrix, alpha, context);
  }

  /** Takes a surface for some whole pixels, clears it, and has `draw` draw into it. The caller frees it. */
  offscreen(extent: Extent, draw: (context: Context) => void, horizon = extent): Surface {
    const surface = this.surfaces.take(extent);
    const target = { surface, extent: new Extent().copy(extent) };
    this.commands.push(target);
    draw({ target, clip: NO_CLIP, visible: target.extent, horizon });
    return surface;
  }

  /** Call once the commands have run. */
  dispose(): void {
    for (const batch of this.#passing) batch.clear();
  }

  /** The pixels in sight that a chunk's own quads may touch, if there are any. */
  #pixelsOf(chunk: Chunk, matrix: MatrixLike, context: Context): Extent | undefined {
    const box = toPixels(new Extent().copy(chunk.extent), chunk, matrix).intersect(context.visible);
    return box.isEmpty ? undefined : box;
  }

  #drawChunk(chunk: Chunk, matrix: MatrixLike, alpha: number, context: Context, box?: Extent): void {
    const { runs, calls } = chunk;
    let next = 0;
    for (let i = 0; i < calls.length; i++) {
      const { block, afterRuns } = calls[i];
      while (box && next < afterRuns) this.#drawRun(chunk, runs[next++], matrix, alpha, context, box);
      const place = this.list.placeOf(block.scope, chunk.block);
      this.drawBlock(block, new Matrix().multiply(matrix, place.matrix), alpha * place.alpha, context);
    }
    while (box && next < runs.length) this.#drawRun(chunk, runs[next++], matrix, alpha, context, box);
  }

  #drawRun(
    batch: Batch,
    run: Run,
    matrix: MatrixLike | Projection,
    alpha: number,
    context: Context,
    pixels?: Extent,
  ): void {
    const { target, clip } = context;
    const box = target.surface ? undefined : pixels;
    const address = batch.address + run.first * QUAD_TEXELS;
    const last = this.commands.at(-1) as DrawCommand | undefined;
    if (
      last?.matrix === matrix &&
      last.target === target &&
      last.clip === clip &&
      last.alpha === alpha &&
      last.jumpsAt.length < MOST_JUMPS &&
      last.run.continuesInto(run)
    ) {
      const base = address - last.count * QUAD_TEXELS;
      if (base !== (last.jumpsTo.at(-1) ?? last.address)) {
        last.jumpsAt.push(last.count);
        last.jumpsTo.push(base);
      }
      last.count += run.count;
      last.box &&= box && new Extent().copy(box).union(last.box);
      return;
    }
    let backdrop: DrawCommand['backdrop'] = null;
    if (run.backdrop) {
      const extent = new Extent().copy(run.backdrop);
      if ('g' in matrix) matrix.projectExtent(extent);
      else extent.transform(matrix);
      if (extent.grow(FRINGE).intersect(context.visible).roundOut().intersect(target.extent).isEmpty) return;
      backdrop = { extent, surface: this.surfaces.take(extent) };
      backdrop.surface.isFree = true;
    }
    this.commands.push({
      target,
      run,
      address,
      count: run.count,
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
