import type { QuadPainter } from '../../display/quad-painter.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { BLACK, type Finish, type PaintSource } from '../../paint/paint.js';
import { BLUR_REACH } from '../../scene/bounds.js';
import type { Figure } from '../../scene/painter.js';
import type { Glyph } from '../lines/along-path.js';
import type { Line } from '../lines/line.js';
import type { Run } from '../shaping/run.js';
import type { Look } from '../style.js';
import { penOf, reachOf, type Pen } from './pen.js';
import { levelOf, Resolution } from './resolution.js';
import { StampWriter } from './stamp-writer.js';

/** A shadow is rasterised no finer than makes its blur this many pixels, since it has no finer detail. */
const FINEST_BLUR = 5;
/** The passes over the text after those for shadows, which are numbered from 0. */
const [FILL, STROKE] = [-1, -2];

const writer = /* @__PURE__ */ new StampWriter();
const resolution = /* @__PURE__ */ new Resolution();
const box = /* @__PURE__ */ new Extent();
const inBatch = /* @__PURE__ */ new Extent();

const isStroked = (look: Look): boolean => look.stroke !== null && look.strokeWidth >= 0;
const isFilled = (look: Look): boolean => look.fill !== null || look.stroke === null;

/** Lines of text in their place: what is drawn, measured and hit. */
export class TextFigure implements Figure {
  x = 0;
  y = 0;
  lines: readonly Line[] = [];
  /** Takes the place of `lines` for text along a path. */
  glyphs: readonly Glyph[] | null = null;
  clip: Extent | null = null;
  #runs: readonly Run[] = [];
  #shadowCount = 0;
  /** How far strokes, and shadows too, reach beyond the letters; negative without any stroke. */
  #strokeReach = -1;
  #reach = 0;

  /** Takes note of the styles that the lines are painted in. */
  restyle(runs: readonly Run[]): void {
    let [strokeReach, shadowReach, shadowCount] = [-1, 0, 0];
    for (const { look } of runs) {
      if (isStroked(look)) strokeReach = Math.max(strokeReach, reachOf(look));
      shadowCount = Math.max(shadowCount, look.shadow.length);
      for (const { x, y, sigma } of look.shadow)
        shadowReach = Math.max(shadowReach, Math.max(Math.abs(x), Math.abs(y)) + sigma * BLUR_REACH);
    }
    this.#runs = runs;
    this.#shadowCount = shadowCount;
    this.#strokeReach = strokeReach;
    this.#reach = Math.max(strokeReach, 0) + shadowReach;
  }

  measure(extent: Extent, matrix: MatrixLike): void {
    for (let i = 0; i < this.#count; i++) extent.union(this.#boxOf(i, this.#reach).transform(matrix));
  }

  /** Text is hit anywhere on its lines, since nobody aims between letters. */
  contains(x: number, y: number, slop: number): boolean {
    const point = new Extent();
    for (let i = 0; i < this.#count; i++) {
      point.set(x, y, x, y).grow(slop);
      if (!this.#boxOf(i, Math.max(this.#strokeReach, 0)).overlaps(point)) continue;
      const glyph = this.glyphs?.[i];
      if (!glyph) return true;
      const toGlyph = new Matrix();
      toGlyph.invert(glyph.matrix);
      if (
        point
          .set(x - this.x, y - this.y, x - this.x, y - this.y)
          .transform(toGlyph)
          .grow(slop)
          .overlaps(glyph.line.extent)
      )
        return true;
    }
    return false;
  }

  writeQuads(painter: QuadPainter, _source: PaintSource, finish: Finish): void {
    let first = 0;
    while (first < this.#count && !painter.reserve(this.#boxOf(first, this.#reach))) first++;
    if (first === this.#count) return;
    if (!resolution.choose(painter, this.#runs[0].font.size, this.glyphs !== null)) return;
    painter.shape = this.#reach ? this.#letters : this;
    writer.start(painter, finish);
    try {
      for (let shadow = 0; shadow < this.#shadowCount; shadow++) this.#writePass(painter, first, shadow);
      this.#writePass(painter, first, FILL);
      if (this.#strokeReach >= 0) this.#writePass(painter, first, STROKE);
    } finally {
      writer.finish();
    }
  }

  get #count(): number {
    return (this.glyphs ?? this.lines).length;
  }

  /** The same without strokes and shadows, for a brush that is relative to the shape. */
  get #letters(): TextFigure {
    const { x, y, lines, glyphs, clip } = this;
    return Object.assign(new TextFigure(), { x, y, lines, glyphs, clip });
  }

  /** The box around a line or glyph. Valid until the next call. */
  #boxOf(index: number, reach: number): Extent {
    const glyph = this.glyphs?.[index];
    const line = glyph ? glyph.line : this.lines[index];
    const x = this.x + (glyph ? 0 : line.x);
    const y = this.y + (glyph ? 0 : line.baseline);
    box.copy(line.extent);
    if (glyph) box.transform(glyph.matrix);
    box.set(box.minX + x - reach, box.minY + y - reach, box.maxX + x + reach, box.maxY + y + reach);
    return this.clip ? box.intersect(this.clip) : box;
  }

  #writePass(painter: QuadPainter, first: number, pass: number): void {
    for (let i = first; i < this.#count; i++) {
      if (!painter.reserve(this.#boxOf(i, this.#reach))) continue;
      const isAllNear = painter.writer.batch.window.covers(inBatch.copy(box).transform(painter.matrix));
      const glyph = this.glyphs?.[i];
      const line = glyph ? glyph.line : this.lines[i];
      const x = this.x + (glyph ? 0 : line.x);
      const y = this.y + (glyph ? 0 : line.baseline);
      let current: Run | null = null;
      let pen: Pen | null = null;
      let source: PaintSource = BLACK;
      let window: Extent | null = null;

      for (const piece of line.pieces) {
        const { mark, run } = piece;
        if (run !== current) {
          const { look } = (current = run);
          const shadow = pass >= 0 ? look.shadow[pass] : undefined;
          pen = penFor(look, pass);
          source = shadow ? shadow.rgba : ((pass === FILL ? look.fill : look.stroke) ?? BLACK);
          writer.moveTo(
            x + (shadow?.x ?? 0),
            y + (shadow?.y ?? 0),
            glyph?.matrix ?? null,
            this.clip,
            inBatch,
          );
          if (!isAllNear) window = writer.window().grow(this.#reach + mark.slack);
        }
        if (window && (piece.x + mark.ink.maxX < window.minX || piece.x + mark.ink.minX > window.maxX))
          continue;
        if (pass >= 0 || !mark.isColored) {
          if (pen) writer.write(mark, piece.x, pen, source);
        } else if (pass === FILL)
          writer.write(mark, piece.x, penOf(resolution.x, resolution.y, true, null, 0), null);
      }
    }
  }
}

/** Null if text that looks so has nothing to draw in this pass. */
function penFor(look: Look, pass: number): Pen | null {
  const { x, y, scale } = resolution;
  const outline = isStroked(look) ? look : null;
  if (pass === FILL) return isFilled(look) ? penOf(x, y, true, null, 0) : null;
  if (pass === STROKE) return outline && penOf(x, y, false, outline, 0, scale);
  const shadow = look.shadow[pass];
  if (!shadow || !(outline || isFilled(look))) return null;
  const coarse = shadow.sigma && levelOf(Math.min(scale, FINEST_BLUR / shadow.sigma));
  return penOf(coarse || x, coarse || y, isFilled(look), outline, shadow.sigma, scale);
}
