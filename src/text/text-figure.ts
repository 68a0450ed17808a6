import type { PaintedFigure } from '../figures/painter.js';
import { Extent } from '../geometry/extent.js';
import { IDENTITY, inverseOf, Matrix, type MatrixLike } from '../geometry/matrix.js';
import { BLACK, type PaintSource } from '../paint/paint.js';
import { BLUR_REACH } from '../scene/bounds.js';
import type { Glyph } from './lines/along-path.js';
import type { TextLine } from './lines/line.js';
import type { Mark } from './shaping/mark.js';
import type { StyleRun } from './shaping/run.js';
import type { Look } from './style.js';

const box = /* @__PURE__ */ new Extent();

export const isStroked = (look: Look): boolean => look.stroke !== null && look.strokeWidth >= 0;
export const isFilled = (look: Look): boolean => look.fill !== null || look.stroke === null;

/** The passes over text after those for its shadows, which are numbered from 0. */
export const FILL_PASS = -1;
export const STROKE_PASS = -2;

/** How far a stroke can reach beyond the outline. */
export function textStrokeReach({
  strokeWidth,
  strokeJoin,
  strokeMiter,
}: Pick<Look, 'strokeWidth' | 'strokeJoin' | 'strokeMiter'>): number {
  return (
    (Math.max(strokeWidth, 0) / 2) * (strokeJoin === 'miter' ? Math.min(Math.max(strokeMiter, 1), 10) : 1)
  );
}

/** What one pass paints text of some look with; null if it has no part in that pass. */
export function sourceInPass(look: Look, pass: number): PaintSource | null {
  if (pass === FILL_PASS) return isFilled(look) ? (look.fill ?? BLACK) : null;
  if (pass === STROKE_PASS) return isStroked(look) ? look.stroke : null;
  return isFilled(look) || isStroked(look) ? (look.shadow[pass]?.rgba ?? null) : null;
}

/** One word or decoration, as one pass paints it. */
export interface PlacedMark {
  /** A `Word`, which has its text and font, or a `Bar`. */
  readonly mark: Mark;
  /** From its left end on the baseline to the node's coordinates, a shadow's offset included. */
  readonly matrix: MatrixLike;
  readonly look: Look;
  /** `FILL_PASS`, `STROKE_PASS`, or the number of a shadow in `look.shadow`. */
  readonly pass: number;
  /** Null for a mark that keeps its own colours. */
  readonly source: PaintSource | null;
}

/** Lines of text in their place: what is drawn, measured and hit. */
export class TextFigure implements PaintedFigure {
  readonly kind = 'text';
  x = 0;
  y = 0;
  lines: readonly TextLine[] = [];
  /** Takes the place of `lines` for text along a path. */
  glyphs: readonly Glyph[] | null = null;
  clip: Extent | null = null;
  runs: readonly StyleRun[] = [];
  shadowCount = 0;
  /** How far strokes, and shadows too, reach beyond the letters; negative without any stroke. */
  strokeReach = -1;
  reach = 0;

  /** Takes note of the styles that the lines are painted in. */
  restyle(runs: readonly StyleRun[]): void {
    let [strokeReach, shadowReach, shadowCount] = [-1, 0, 0];
    for (const { look } of runs) {
      if (isStroked(look)) strokeReach = Math.max(strokeReach, textStrokeReach(look));
      shadowCount = Math.max(shadowCount, look.shadow.length);
      for (const { x, y, sigma } of look.shadow)
        shadowReach = Math.max(shadowReach, Math.max(Math.abs(x), Math.abs(y)) + sigma * BLUR_REACH);
    }
    this.runs = runs;
    this.shadowCount = shadowCount;
    this.strokeReach = strokeReach;
    this.reach = Math.max(strokeReach, 0) + shadowReach;
  }

  /** In paint order. */
  get passes(): number[] {
    const passes = this.shadowCount ? [...Array(this.shadowCount).keys(), FILL_PASS] : [FILL_PASS];
    if (this.strokeReach >= 0) passes.push(STROKE_PASS);
    return passes;
  }

  /** Lists all that it paints, in order, which is then to be cut to `clip`. Leaves out lines that miss `view`. */
  *marks(view?: Extent): Generator<PlacedMark> {
    for (const pass of this.passes) {
      for (let i = 0; i < this.count; i++) {
        if (view && !this.boxOf(i, this.reach).overlaps(view)) continue;
        const glyph = this.glyphs?.[i];
        const line = glyph ? glyph.line : this.lines[i];
        for (const { mark, run, x } of line.pieces) {
          const { look } = run;
          const source = sourceInPass(look, pass);
          const hasOwnColors = pass < 0 && mark.isColored;
          if (hasOwnColors ? pass !== FILL_PASS : source === null) continue;
          const matrix = new Matrix().multiply(glyph?.matrix ?? IDENTITY, { ...IDENTITY, e: x });
          matrix.e += this.x + (glyph ? 0 : line.x) + (look.shadow[pass]?.x ?? 0);
          matrix.f += this.y + (glyph ? 0 : line.baseline) + (look.shadow[pass]?.y ?? 0);
          yield { mark, matrix, look, pass, source: hasOwnColors ? null : source };
        }
      }
    }
  }

  measure(extent: Extent, matrix: MatrixLike): void {
    for (let i = 0; i < this.count; i++) extent.union(this.boxOf(i, this.reach).transform(matrix));
  }

  /** Text is hit anywhere on its lines, since nobody aims between letters. */
  contains(x: number, y: number, slop: number): boolean {
    const point = new Extent();
    for (let i = 0; i < this.count; i++) {
      point.set(x, y, x, y).grow(slop);
      if (!this.boxOf(i, Math.max(this.strokeReach, 0)).overlaps(point)) continue;
      const glyph = this.glyphs?.[i];
      if (!glyph) return true;
      const toGlyph = inverseOf(glyph.matrix);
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

  /** How many lines, or glyphs, there are. */
  get count(): number {
    return (this.glyphs ?? this.lines).length;
  }

  get unstroked(): TextFigure {
    const { x, y, lines, glyphs, clip } = this;
    return Object.assign(new TextFigure(), { x, y, lines, glyphs, clip });
  }

  /** The box around a line or glyph. Valid until the next call. */
  boxOf(index: number, reach: number): Extent {
    const glyph = this.glyphs?.[index];
    const line = glyph ? glyph.line : this.lines[index];
    const x = this.x + (glyph ? 0 : line.x);
    const y = this.y + (glyph ? 0 : line.baseline);
    box.copy(line.extent);
    if (glyph) box.transform(glyph.matrix);
    box.set(box.minX + x - reach, box.minY + y - reach, box.maxX + x + reach, box.maxY + y + reach);
    return this.clip ? box.intersect(this.clip) : box;
  }
}
