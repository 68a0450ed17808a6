// While a camera moves, costly content that is itself still is drawn once into a texture, and that is moved instead.
// The texture wraps round, so a pan draws only the strips that come into view, and nothing is ever copied within it.
import { OPAQUE } from '../../../figures/painter.js';
import { Extent, viewOf } from '../../../geometry/extent.js';
import {
  areaScale,
  inverseOf,
  isTranslation,
  isWholeShift,
  keepsAxes,
  largestScale,
  Matrix,
  scaling,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import { WHITE } from '../../../paint/paint.js';
import type { Surfaces, WebGlSurface } from '../memory/surfaces.js';
import type { DrawRange } from '../quads/draw-range.js';
import type { LastDraw } from '../quads/last-draw.js';
import type { QuadBuffer } from '../quads/quad-buffer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { touchedPixels } from '../retained/damage.js';
import type { Chunk } from '../retained/render-group.js';
import { hasRoomToKeep, type Transient } from '../retained/transients.js';
import { ANY_KIND, HAS_BLIT } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import { NO_CLIP, type DrawTarget } from './command.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import type { WebGlFrame } from './frame.js';
import { Occupancy } from './occupancy.js';

/** Kept pixels are shown at most this much larger, or smaller, than they were drawn. */
const MOST_MAGNIFIED = 1.5;
const MOST_MINIFIED = 1.35;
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
  #surface: WebGlSurface | null = null;
  /** From the group's coordinates to the cache's pixels. */
  readonly #toCache = new Matrix();
  /** The pixels that are up to date. Each is stored at its place modulo the texture's size. */
  readonly #valid = new Extent();
  /** Whether some were drawn in haste. */
  #isDraft = false;
  #drawn!: Occupancy;
  /** Strips are drawn this many pixels wider than is needed yet. */
  #lookahead = LOOKAHEAD;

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
    frame: WebGlFrame,
    matrix: MatrixLike,
    box: Extent,
    context: DrawContext,
    isAtRest: boolean,
    drawChunks: ChunkDrawer,
  ): boolean {
    let toTarget = this.#placeFor(matrix, box, isAtRest);
    if (!toTarget) {
      if (!this.#makeRoom(context.visible)) return false;
      toTarget = this.#restart(matrix, box, isAtRest);
    }
    const surface = this.#surface!;
    const isShift = isTranslation(toTarget);
    const shown = viewOf(box, toTarget, 0).roundOut();
    if (!this.#fill(frame, surface, new Extent().copy(shown).grow(1), isAtRest, drawChunks)) return false;

    const writeBlits = (painter: QuadPainter): void => {
      painter.hold(surface.texture);
      painter.begin(HAS_BLIT, WHITE, OPAQUE, true, surface.texture);
      for (const [piece, lap] of piecesOf(shown, surface)) {
        const texels = within(lap, piece);
        // Corners that land in the middle of a slanted side would leave cracks.
        for (const { minX, minY, width, height } of keepsAxes(toTarget)
          ? this.#drawn.partsOf(texels)
          : [texels]) {
          const at = painter.addQuad(lap.minX + minX + width / 2, lap.minY + minY + height / 2);
          const { floats, ints } = painter.writer.words;
          floats[at + Q.HALF_WIDTH] = width / 2;
          floats[at + Q.HALF_HEIGHT] = height / 2;
          floats.set([minX, minY, lap.width, lap.height], at + Q.SOURCE_X);
          ints[at + Q.INFO] |= Q.BLIT | (isShift ? Q.NEAREST : 0);
        }
      }
    };
    frame.paint(context, writeBlits, toTarget);
    frame.cost += box.width * box.height;
    if (!context.target.surface) frame.list.damage.see(this, box, drawKeyOf(toTarget, 1, context));
    return true;
  }

  /** From its pixels to the target's, before any rounding. */
  #changeTo(matrix: MatrixLike): Matrix {
    const change = inverseOf(this.#toCache);
    return change.multiply(matrix, change);
  }

  /** The map from its pixels to the target's, or null if those that it has will not do. */
  #placeFor(matrix: MatrixLike, box: Extent, isAtRest: boolean): Matrix | null {
    if (!this.#surface) return null;
    const toTarget = this.#changeTo(matrix);
    const most = largestScale(toTarget);
    const least = areaScale(toTarget) / most;
    const isGood = isAtRest
      ? isWholeShift(toTarget) && !this.#isDraft
      : most <= MOST_MAGNIFIED && least >= 1 / MOST_MINIFIED;
    // A pan goes by whole pixels, which keeps it sharp.
    if (isTranslation(toTarget)) toTarget.set(1, 0, 0, 1, Math.round(toTarget.e), Math.round(toTarget.f));
    const { minX, minY, width, height } = viewOf(box, toTarget, 0).grow(2);
    const fits = width <= this.#surface.bitmap.width && height <= this.#surface.bitmap.height;
    return isGood && fits && Math.abs(minX) + Math.abs(minY) < FARTHEST ? toTarget : null;
  }

  /** Makes sure of a texture that suits a view. Returns false if none can be had. */
  #makeRoom(view: Extent): boolean {
    const [width, height] = [view.width, view.height].map((length) => Math.ceil(length * MOST_MINIFIED) + 8);
    if (this.#surface && this.#surface.bitmap.width >= width && this.#surface.bitmap.height >= height)
      return true;
    this.drop();
    const extent = new Extent().set(0, 0, width, height);
    if (!hasRoomToKeep(this.surfaces, extent)) return false;
    const surface = (this.#surface = this.surfaces.take(extent));
    surface.isKept = true;
    this.#drawn = new Occupancy(surface.bitmap.width, surface.bitmap.height);
    return true;
  }

  /** Forgets its pixels, and puts `box` in the middle of the texture. Returns the map from there to the target. */
  #restart(matrix: MatrixLike, box: Extent, isAtRest: boolean): Matrix {
    // Zooming out goes on for longer from a picture that is too small at first.
    const isShrinking = !this.#valid.isEmpty && !isAtRest && largestScale(this.#changeTo(matrix)) < 0.9;
    const lead = isShrinking ? MOST_MAGNIFIED * 0.98 : 1;
    const { width, height } = this.#surface!.bitmap;
    const x = Math.round((width - (box.minX + box.maxX) / lead) / 2);
    const y = Math.round((height - (box.minY + box.maxY) / lead) / 2);
    const fromTarget = scaling(1 / lead, 1 / lead, x, y);
    this.#toCache.multiply(fromTarget, matrix);
    this.#lookahead = isShrinking ? LOOKAHEAD * 2 : LOOKAHEAD;
    this.#valid.clear();
    this.#drawn.clear();
    this.#isDraft = false;
    this.lastDraw = null;
    return fromTarget.set(lead, 0, 0, lead, -x * lead, -y * lead);
  }

  /** Draws what is missing of `needed`. Returns false if that turns out to blend with what is beneath. */
  #fill(
    frame: WebGlFrame,
    surface: WebGlSurface,
    needed: Extent,
    isAtRest: boolean,
    drawChunks: ChunkDrawer,
  ): boolean {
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
        this.#lookahead,
      );
      [next.minY, next.maxY] = advance(
        valid.minY,
        valid.maxY,
        needed.minY,
        needed.maxY,
        surface.bitmap.height,
        this.#lookahead,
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
      for (const visible of strips) {
        for (const [scissor, extent] of piecesOf(visible, surface)) {
          this.#drawn.mark(within(extent, scissor), false);
          const target: DrawTarget = {
            surface,
            extent,
            scissor,
            blends: 0,
            onDraw: (...draw) => this.#noteDraw(target, ...draw),
          };
          frame.commands.push(target);
          drawChunks(this.#toCache, { target, clip: NO_CLIP, visible, prefetchArea: next });
          blends += target.blends;
        }
      }
    });
    frame.cost = cost;
    return !blends;
  }

  #noteDraw(
    { extent, scissor }: DrawTarget,
    buffer: QuadBuffer,
    range: DrawRange,
    matrix: MatrixLike | Projection,
  ): void {
    const first = buffer.address * 4 + range.first * Q.QUAD_WORDS;
    const isKnown = !('g' in matrix) && !(range.features & ANY_KIND & -(2 << Q.COVERAGE));
    if (!isKnown) return this.#drawn.mark(within(extent, scissor!), true);
    const box = new Extent();
    for (let at = first; at < first + range.count * Q.QUAD_WORDS; at += Q.QUAD_WORDS) {
      // The margin also keeps what filtering reaches.
      touchedPixels(buffer.measureQuads(at, at + Q.QUAD_WORDS, box.clear()), buffer, matrix).intersect(
        scissor!,
      );
      if (!box.isEmpty) this.#drawn.mark(within(extent, box), true);
    }
  }
}

/** The span to hold next along one axis: all that is needed and a little beyond, and what else there is room for. */
function advance(
  start: number,
  end: number,
  neededStart: number,
  neededEnd: number,
  room: number,
  lookahead: number,
): number[] {
  const ahead = Math.min(lookahead, (room - neededEnd + neededStart) >> 1);
  const from = neededStart < start ? neededStart - ahead : Math.max(start, neededStart - ahead);
  const to = neededEnd > end ? neededEnd + ahead : Math.min(end, neededEnd + ahead);
  return [from, to];
}

/** Some pixels as texels of a texture that stands for `lap`. */
function within(lap: Extent, { minX, minY, maxX, maxY }: Extent): Extent {
  return new Extent().set(minX - lap.minX, minY - lap.minY, maxX - lap.minX, maxY - lap.minY);
}

/** Cuts some pixels where the texture wraps. Gives each piece with the pixels that the whole texture stands for there. */
function piecesOf(
  extent: Extent,
  { bitmap: { width, height } }: WebGlSurface,
): [piece: Extent, lap: Extent][] {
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
