// While a camera moves, costly content that is itself still is drawn once into a texture, and that is moved instead.
// The texture wraps round, so a pan draws only the strips that come into view, and nothing is ever copied within it.
import { OPAQUE } from '../../figures/painter.js';
import { Extent, viewOf } from '../../geometry/extent.js';
import {
  areaScale,
  isTranslation,
  isWholeShift,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../../geometry/matrix.js';
import { WHITE } from '../../paint/paint.js';
import type { Surface, Surfaces } from '../memory/surfaces.js';
import type { LastDraw } from '../quads/last-draw.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import type { Chunk } from '../retained/render-group.js';
import type { Transient } from '../retained/transients.js';
import { HAS_BLIT } from '../shaders/blit.js';
import { HAS_RESAMPLING } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import { NO_CLIP, type Target } from './command.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import type { Frame } from './frame.js';

/** Kept pixels are shown at most this much larger, or smaller, than they were drawn. */
const MOST_MAGNIFIED = 1.5;
const MOST_MINIFIED = 1.35;
/** Strips are drawn this many pixels wider than is needed yet. */
const LOOKAHEAD = 64;
/** Beyond this many pixels from where it started, 32-bit floats would blur its edges. */
const FARTHEST = 2 ** 14;

/** Draws the cached chunks under a matrix. */
type ChunkDrawer = (matrix: MatrixLike, context: DrawContext) => void;

/** The pixels of some neighbouring chunks. */
export class MotionCache implements Transient {
  lastDraw: LastDraw | null = null;
  usedIn = 0;
  readonly patience = 1;
  #surface: Surface | null = null;
  /** From the group's coordinates to the cache's pixels. */
  readonly #toCache = new Matrix();
  /** The pixels that are up to date. Each is stored at its place modulo the texture's size. */
  readonly #valid = new Extent();
  /** Whether some were drawn in haste. */
  #isDraft = false;

  constructor(
    readonly chunks: readonly Chunk[],
    readonly alpha: number,
    private readonly surfaces: Surfaces,
  ) {}

  drop(): void {
    this.#surface?.release();
    this.#surface = this.lastDraw = null;
  }

  /**
   * Shows the chunks within `box`. `isAtRest` says that `matrix` has not changed for a while, so they must be exact.
   * Returns false, having shown nothing, if they cannot be kept.
   */
  draw(
    frame: Frame,
    matrix: MatrixLike,
    box: Extent,
    context: DrawContext,
    isAtRest: boolean,
    drawChunks: ChunkDrawer,
  ): boolean {
    const toTarget = this.#placeFor(matrix, box, isAtRest);
    const surface = (this.#surface ??= this.#takeSurface(context.visible));
    if (!surface) return false;
    const isShift = isTranslation(toTarget);
    const shown = viewOf(box, toTarget, 0).roundOut();
    if (!this.#fill(frame, surface, new Extent().copy(shown).grow(1), isAtRest, drawChunks)) return false;

    const writeBlits = (painter: QuadPainter): void => {
      painter.hold(surface.texture);
      painter.begin(HAS_BLIT | (isShift ? 0 : HAS_RESAMPLING), WHITE, OPAQUE, true, surface.texture);
      for (const [{ minX, minY, width, height }, lap] of piecesOf(shown, surface)) {
        const at = painter.addQuad(minX + width / 2, minY + height / 2);
        const { floats, ints } = painter.writer.words;
        floats[at + Q.HALF_WIDTH] = width / 2;
        floats[at + Q.HALF_HEIGHT] = height / 2;
        floats[at + Q.SOURCE_X] = minX - lap.minX;
        floats[at + Q.SOURCE_Y] = minY - lap.minY;
        ints[at + Q.INFO] |= Q.BLIT;
      }
    };
    frame.paint(context, writeBlits, toTarget);
    frame.cost += box.width * box.height;
    if (!context.target.surface) frame.list.damage.see(this, box, drawKeyOf(toTarget, 1, context));
    return true;
  }

  /** The map from its pixels to the target's. Starts afresh if those that it has will not do. */
  #placeFor(matrix: MatrixLike, box: Extent, isAtRest: boolean): Matrix {
    const toTarget = new Matrix();
    const surface = this.#surface;
    let lead = 1;
    if (surface && toTarget.invert(this.#toCache)) {
      const most = largestScale(toTarget.multiply(matrix, toTarget));
      const least = areaScale(toTarget) / most;
      const isExact = isWholeShift(toTarget) && !this.#isDraft;
      // A pan goes by whole pixels, which keeps it sharp.
      if (isTranslation(toTarget)) toTarget.set(1, 0, 0, 1, Math.round(toTarget.e), Math.round(toTarget.f));
      const { minX, minY, width, height } = viewOf(box, toTarget, 0).grow(2);
      const fits = width <= surface.bitmap.width && height <= surface.bitmap.height;
      const isNear = Math.abs(minX) + Math.abs(minY) < FARTHEST;
      if (fits && isNear && (isAtRest ? isExact : most <= MOST_MAGNIFIED && least >= 1 / MOST_MINIFIED))
        return toTarget;
      // Zooming out goes on for longer from a picture that is too small at first.
      if (most < 0.9 && !isAtRest) lead = MOST_MAGNIFIED * 0.95;
      if (box.width + 4 > surface.bitmap.width || box.height + 4 > surface.bitmap.height) this.drop();
    }
    this.#toCache.multiply(toTarget.set(1 / lead, 0, 0, 1 / lead, 0, 0), matrix);
    this.#valid.clear();
    this.#isDraft = false;
    this.lastDraw = null;
    return toTarget.set(lead, 0, 0, lead, 0, 0);
  }

  #takeSurface({ width, height }: Extent): Surface | null {
    const side = (length: number): number => Math.ceil(length * MOST_MINIFIED) + 8;
    return this.surfaces.takeTransient(new Extent().set(0, 0, side(width), side(height)));
  }

  /** Draws what is missing of `needed`. Returns false if that turns out to blend with what is beneath. */
  #fill(frame: Frame, surface: Surface, needed: Extent, isAtRest: boolean, drawChunks: ChunkDrawer): boolean {
    const valid = this.#valid;
    if (valid.covers(needed)) return true;
    const next = new Extent().copy(needed);
    if (valid.overlaps(needed)) {
      [next.minX, next.maxX] = advance(
        valid.minX,
        valid.maxX,
        needed.minX,
        needed.maxX,
        surface.bitmap.width,
      );
      [next.minY, next.maxY] = advance(
        valid.minY,
        valid.maxY,
        needed.minY,
        needed.maxY,
        surface.bitmap.height,
      );
    }
    const { minX, minY, maxX, maxY } = valid.intersect(next);
    const strips = valid.isEmpty
      ? [next]
      : [
          new Extent().set(next.minX, next.minY, next.maxX, minY),
          new Extent().set(next.minX, maxY, next.maxX, next.maxY),
          new Extent().set(next.minX, minY, minX, maxY),
          new Extent().set(maxX, minY, next.maxX, maxY),
        ];
    valid.copy(next);
    this.#isDraft ||= !isAtRest;
    const { cost } = frame;
    let blends = 0;
    frame.withQuality(isAtRest ? 'exact' : 'draft', () => {
      for (const [visible, extent] of strips.flatMap((strip) => piecesOf(strip, surface))) {
        const target: Target = { surface, extent, scissor: visible, blends: 0 };
        frame.commands.push(target);
        drawChunks(this.#toCache, { target, clip: NO_CLIP, visible, prefetchArea: next });
        blends += target.blends;
      }
    });
    frame.cost = cost;
    return !blends;
  }
}

/** The span to hold next along one axis: all that is needed and a little beyond, and what else there is room for. */
function advance(start: number, end: number, neededStart: number, neededEnd: number, room: number): number[] {
  const ahead = Math.min(LOOKAHEAD, (room - neededEnd + neededStart) >> 1);
  const from = neededStart < start ? neededStart - ahead : Math.max(start, neededStart - ahead);
  const to = neededEnd > end ? neededEnd + ahead : Math.min(end, neededEnd + ahead);
  return [from, to];
}

/** Cuts some pixels where the texture wraps. Gives each piece with the pixels that the whole texture stands for there. */
function piecesOf(extent: Extent, { bitmap: { width, height } }: Surface): [piece: Extent, lap: Extent][] {
  const pieces: [Extent, Extent][] = [];
  if (extent.isEmpty) return pieces;
  for (let y = Math.floor(extent.minY / height) * height; y < extent.maxY; y += height) {
    for (let x = Math.floor(extent.minX / width) * width; x < extent.maxX; x += width) {
      const lap = new Extent().set(x, y, x + width, y + height);
      pieces.push([new Extent().copy(lap).intersect(extent), lap]);
    }
  }
  return pieces;
}
