import { Extent } from '../../../geometry/extent.js';
import { inverseOf, Matrix, scaling, type MatrixLike } from '../../../geometry/matrix.js';
import { WHITE, type Finish, type PaintSource } from '../../../paint/paint.js';
import type { Mark } from '../../../text/shaping/mark.js';
import type { BitmapTexture } from '../memory/textures.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { HAS_SPRITE } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import { entryOf, markPixels, PHASES, TILE_SIZE, tileOf, type AtlasEntry } from './atlas-entries.js';
import type { Shelf } from './atlas.js';
import type { RasterKey } from './raster-key.js';

/** A quad is at most half this many pixels from its anchor, since the offset has 16 bits. */
const ANCHOR_STEP = 16384;

/**
 * Writes the quads for marks. Those of a line share an anchor, which the GPU puts on a whole pixel, so
 * text is sharp wherever it moves and its words keep their spacing.
 */
export class WordWriter {
  #painter!: QuadPainter;
  #finish!: Finish;
  #raster!: RasterKey;
  /** From the line's left end on its baseline to the buffer's coordinates. */
  readonly #toBuffer = new Matrix();
  /** From that point, in units. */
  readonly #clip = new Extent();
  #isClipped = false;
  /** A box around the line, in the buffer's coordinates. */
  #extent!: Extent;
  // What the painter was last readied for.
  #source: PaintSource | null = null;
  #texture: BitmapTexture | null = null;
  #shelf: Shelf | null = null;
  #slot = 0;
  #isReady = false;

  start(painter: QuadPainter, finish: Finish): void {
    this.#painter = painter;
    this.#finish = finish;
    this.#source = this.#texture = this.#shelf = null;
  }

  /** Lets go of the stage, so that it can be collected. */
  finish(): void {
    this.start(null!, null!);
  }

  /** Goes to a line that starts at (x, y), and is then turned by `turn`. `clip` is in the node's coordinates. */
  moveTo(x: number, y: number, turn: MatrixLike | null, clip: Extent | null, extent: Extent): void {
    const { matrix } = this.#painter;
    const toBuffer = turn ? this.#toBuffer.multiply(matrix, turn) : this.#toBuffer.copy(matrix);
    toBuffer.e += matrix.a * x + matrix.c * y;
    toBuffer.f += matrix.b * x + matrix.d * y;
    this.#extent = extent;
    this.#isClipped = clip !== null;
    if (clip) this.#clip.set(clip.minX - x, clip.minY - y, clip.maxX - x, clip.maxY - y);
  }

  /** Paints a mark `x` along the line. A null source leaves it its own colours. */
  write(mark: Mark, x: number, raster: RasterKey, source: PaintSource | null): void {
    const steps = Math.round(x * raster.scaleX * PHASES);
    const pixel = Math.floor(steps / PHASES);
    const phase = steps - pixel * PHASES;
    this.#raster = raster;
    const entry = entryOf(mark, raster, phase);
    if (entry) this.#put(entry, pixel, source);
    else this.#writeTiles(mark, pixel, phase, source);
  }

  /** The part of the line that is near the view and not clipped away, from its left end on the baseline. */
  window(): Extent {
    const { buffer } = this.#painter.writer;
    buffer.isPartial = true;
    const window = new Extent().copy(buffer.window).transform(inverseOf(this.#toBuffer));
    return this.#isClipped ? window.intersect(this.#clip) : window;
  }

  #writeTiles(mark: Mark, pixel: number, phase: number, source: PaintSource | null): void {
    const raster = this.#raster;
    const whole = markPixels(mark, raster, phase, new Extent());
    const seen = this.window().transform(scaling(raster.scaleX, raster.scaleY, -pixel, 0));
    // Beyond this a float no longer tells one tile from the next.
    if (seen.intersect(whole).isEmpty || Math.max(whole.width, whole.height) > 2 ** 40) return;
    const first = (from: number, origin: number): number => from - ((from - origin) % TILE_SIZE);
    const part = new Extent();
    for (let top = Math.round(first(seen.minY, whole.minY)); top < seen.maxY; top += TILE_SIZE) {
      for (let left = Math.round(first(seen.minX, whole.minX)); left < seen.maxX; left += TILE_SIZE) {
        part.set(left, top, left + TILE_SIZE, top + TILE_SIZE).intersect(whole);
        this.#put(tileOf(mark, raster, phase, part), pixel, source);
      }
    }
  }

  #put(entry: AtlasEntry, pixel: number, source: PaintSource | null): void {
    const { scaleX, scaleY } = this.#raster;
    const { shelf } = entry;
    let left = entry.left + pixel;
    let top = entry.top;
    let right = left + entry.width;
    let bottom = top + entry.height;
    if (this.#isClipped) {
      const clip = this.#clip;
      left = Math.max(left, Math.round(clip.minX * scaleX));
      top = Math.max(top, Math.round(clip.minY * scaleY));
      right = Math.min(right, Math.round(clip.maxX * scaleX));
      bottom = Math.min(bottom, Math.round(clip.maxY * scaleY));
      if (!(left < right && top < bottom)) return;
    }
    const painter = this.#painter;
    if (shelf !== this.#shelf) painter.hold((this.#shelf = shelf));
    if (source === null || source !== this.#source || shelf.page.texture !== this.#texture)
      this.#begin(source, shelf.page.texture);
    if (!this.#isReady) return;

    const { writer } = painter;
    const at = writer.add(1);
    const { floats, ints } = writer.words;
    const m = this.#toBuffer;
    const anchorX = Math.round(left / ANCHOR_STEP) * ANCHOR_STEP;
    const anchorY = Math.round(top / ANCHOR_STEP) * ANCHOR_STEP;
    const a = m.a / scaleX;
    const b = m.b / scaleX;
    const c = m.c / scaleY;
    const d = m.d / scaleY;
    floats[at + Q.A] = a;
    floats[at + Q.B] = b;
    floats[at + Q.C] = c;
    floats[at + Q.D] = d;
    floats[at + Q.X] = m.e + a * anchorX + c * anchorY;
    floats[at + Q.Y] = m.f + b * anchorX + d * anchorY;
    floats[at + Q.HALF_WIDTH] = (right - left) / 2;
    floats[at + Q.HALF_HEIGHT] = (bottom - top) / 2;
    floats[at + Q.SOURCE_X] = entry.x + left - entry.left - pixel;
    floats[at + Q.SOURCE_Y] = shelf.y + top - entry.top;
    floats[at + Q.SOURCE_WIDTH] = right - left;
    floats[at + Q.SOURCE_HEIGHT] = bottom - top;
    ints[at + Q.COLOR] = painter.color;
    ints[at + Q.TEXTURE_SLOT] = this.#slot;
    ints[at + Q.CORNER] = ((top - anchorY) << 16) | ((left - anchorX) & 0xffff);
    ints[at + Q.INFO] =
      (painter.paintAddress << Q.PAINT_SHIFT) |
      Q.SPRITE |
      Q.HARD_EDGES |
      Q.SNAPS |
      (source === null ? 0 : Q.MASK);
    painter.area += (right - left) * (bottom - top) * Math.abs(a * d - b * c);
    writer.range.backdrop?.union(this.#extent);
  }

  #begin(source: PaintSource | null, texture: BitmapTexture): void {
    const painter = this.#painter;
    this.#source = source;
    this.#texture = texture;
    this.#isReady = painter.begin(HAS_SPRITE, source ?? WHITE, this.#finish, false, texture);
    if (this.#isReady) this.#slot = painter.writer.range.textures.indexOf(texture);
  }
}
