import type { QuadPainter } from '../../display/quad-painter.js';
import * as L from '../../display/shaders/layout.js';
import { HAS_SPRITE } from '../../display/shaders/sprite.js';
import type { BitmapTexture } from '../../display/textures.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { WHITE, type Finish, type PaintSource } from '../../paint/paint.js';
import type { Mark } from '../shaping/mark.js';
import type { Shelf } from './atlas.js';
import type { Pen } from './pen.js';
import { PHASES, pixelsOf, stampOf, TILE_SIZE, tileOf, type Stamp } from './stamps.js';

/** A quad is at most half this many pixels from its anchor, since the offset has 16 bits. */
const ANCHOR_STEP = 16384;

/**
 * Writes the quads for marks. Those of a line share an anchor, which the GPU puts on a whole pixel, so
 * text is sharp wherever it moves and its words keep their spacing.
 */
export class StampWriter {
  #painter!: QuadPainter;
  #finish!: Finish;
  #pen!: Pen;
  /** From the line's left end on its baseline to the batch's coordinates. */
  readonly #toBatch = new Matrix();
  /** From that point, in units. */
  readonly #clip = new Extent();
  #isClipped = false;
  /** A box around the line, in the batch's coordinates. */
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
    const toBatch = turn ? this.#toBatch.multiply(matrix, turn) : this.#toBatch.copy(matrix);
    toBatch.e += matrix.a * x + matrix.c * y;
    toBatch.f += matrix.b * x + matrix.d * y;
    this.#extent = extent;
    this.#isClipped = clip !== null;
    if (clip) this.#clip.set(clip.minX - x, clip.minY - y, clip.maxX - x, clip.maxY - y);
  }

  /** Paints a mark `x` along the line. A null source leaves it its own colours. */
  write(mark: Mark, x: number, pen: Pen, source: PaintSource | null): void {
    const steps = Math.round(x * pen.scaleX * PHASES);
    const pixel = Math.floor(steps / PHASES);
    const phase = steps - pixel * PHASES;
    this.#pen = pen;
    const stamp = stampOf(mark, pen, phase);
    if (stamp) this.#put(stamp, pixel, source);
    else this.#writeTiles(mark, pixel, phase, source);
  }

  /** The part of the line that is near the view and not clipped away, from its left end on the baseline. */
  window(): Extent {
    const { batch } = this.#painter.writer;
    const toLine = new Matrix();
    toLine.invert(this.#toBatch);
    batch.isPartial = true;
    const window = new Extent().copy(batch.window).transform(toLine);
    return this.#isClipped ? window.intersect(this.#clip) : window;
  }

  #writeTiles(mark: Mark, pixel: number, phase: number, source: PaintSource | null): void {
    const pen = this.#pen;
    const whole = pixelsOf(mark, pen, phase, new Extent());
    const seen = this.window().transform(new Matrix().set(pen.scaleX, 0, 0, pen.scaleY, -pixel, 0));
    // Beyond this a float no longer tells one tile from the next.
    if (seen.intersect(whole).isEmpty || Math.max(whole.width, whole.height) > 2 ** 40) return;
    const first = (from: number, origin: number): number => from - ((from - origin) % TILE_SIZE);
    const part = new Extent();
    for (let top = Math.round(first(seen.minY, whole.minY)); top < seen.maxY; top += TILE_SIZE) {
      for (let left = Math.round(first(seen.minX, whole.minX)); left < seen.maxX; left += TILE_SIZE) {
        part.set(left, top, left + TILE_SIZE, top + TILE_SIZE).intersect(whole);
        this.#put(tileOf(mark, pen, phase, part), pixel, source);
      }
    }
  }

  #put(stamp: Stamp, pixel: number, source: PaintSource | null): void {
    const { scaleX, scaleY } = this.#pen;
    const { shelf } = stamp;
    let left = stamp.left + pixel;
    let top = stamp.top;
    let right = left + stamp.width;
    let bottom = top + stamp.height;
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
    const m = this.#toBatch;
    const anchorX = Math.round(left / ANCHOR_STEP) * ANCHOR_STEP;
    const anchorY = Math.round(top / ANCHOR_STEP) * ANCHOR_STEP;
    const a = m.a / scaleX;
    const b = m.b / scaleX;
    const c = m.c / scaleY;
    const d = m.d / scaleY;
    floats[at] = a;
    floats[at + 1] = b;
    floats[at + 2] = c;
    floats[at + 3] = d;
    floats[at + 4] = m.e + a * anchorX + c * anchorY;
    floats[at + 5] = m.f + b * anchorX + d * anchorY;
    floats[at + 6] = (right - left) / 2;
    floats[at + 7] = (bottom - top) / 2;
    floats[at + 8] = stamp.x + left - stamp.left - pixel;
    floats[at + 9] = shelf.y + top - stamp.top;
    floats[at + 10] = right - left;
    floats[at + 11] = bottom - top;
    ints[at + 12] = painter.color;
    ints[at + 13] = this.#slot;
    ints[at + 14] = ((top - anchorY) << 16) | ((left - anchorX) & 0xffff);
    ints[at + 15] =
      (painter.paintAddress << 8) | L.SPRITE | L.HARD_EDGES | L.SNAPS | (source === null ? 0 : L.MASK);
    writer.run.backdrop?.union(this.#extent);
  }

  #begin(source: PaintSource | null, texture: BitmapTexture): void {
    const painter = this.#painter;
    this.#source = source;
    this.#texture = texture;
    this.#isReady = painter.begin(HAS_SPRITE, source ?? WHITE, this.#finish, false, texture);
    if (this.#isReady) this.#slot = painter.writer.run.textures.indexOf(texture);
  }
}
