import { Extent } from '../../../geometry/extent.js';
import { BLACK, type Finish, type PaintSource } from '../../../paint/paint.js';
import type { StyleRun } from '../../../text/shaping/run.js';
import type { Look } from '../../../text/style.js';
import {
  FILL_PASS,
  isFilled,
  isStroked,
  sourceInPass,
  STROKE_PASS,
  type TextFigure,
} from '../../../text/text-figure.js';
import { FINEST_TEXT_BLUR } from '../../shared/blur-plan.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { rasterKeyOf, type RasterKey } from './raster-key.js';
import { levelOf, Resolution } from './resolution.js';
import { WordWriter } from './word-writer.js';

const writer = /* @__PURE__ */ new WordWriter();
const resolution = /* @__PURE__ */ new Resolution();
const inBuffer = /* @__PURE__ */ new Extent();

export function writeText(painter: QuadPainter, figure: TextFigure, finish: Finish): void {
  let first = 0;
  while (first < figure.count && !painter.isNearView(figure.boxOf(first, figure.reach))) first++;
  if (first === figure.count) return;
  if (!resolution.choose(painter, figure.runs[0].font.size, figure.glyphs !== null)) return;
  writer.start(painter, finish);
  try {
    for (const pass of figure.passes) writePass(painter, figure, first, pass);
  } finally {
    writer.finish();
  }
}

function writePass(painter: QuadPainter, figure: TextFigure, first: number, pass: number): void {
  for (let i = first; i < figure.count; i++) {
    const box = figure.boxOf(i, figure.reach);
    if (!painter.isNearView(box)) continue;
    const isAllNear = painter.writer.buffer.window.covers(inBuffer.copy(box).transform(painter.matrix));
    const glyph = figure.glyphs?.[i];
    const line = glyph ? glyph.line : figure.lines[i];
    const x = figure.x + (glyph ? 0 : line.x);
    const y = figure.y + (glyph ? 0 : line.baseline);
    let current: StyleRun | null = null;
    let raster: RasterKey | null = null;
    let source: PaintSource = BLACK;
    let window: Extent | null = null;

    for (const piece of line.pieces) {
      const { mark, run } = piece;
      if (run !== current) {
        const { look } = (current = run);
        const shadow = pass >= 0 ? look.shadow[pass] : undefined;
        raster = rasterKeyFor(look, pass);
        source = sourceInPass(look, pass) ?? BLACK;
        writer.moveTo(
          x + (shadow?.x ?? 0),
          y + (shadow?.y ?? 0),
          glyph?.matrix ?? null,
          figure.clip,
          inBuffer,
        );
        if (!isAllNear) window = writer.window().grow(figure.reach + mark.slack);
      }
      if (window && (piece.x + mark.ink.maxX < window.minX || piece.x + mark.ink.minX > window.maxX))
        continue;
      if (pass >= 0 || !mark.isColored) {
        if (raster) writer.write(mark, piece.x, raster, source);
      } else if (pass === FILL_PASS)
        writer.write(mark, piece.x, rasterKeyOf(resolution.x, resolution.y, true, null, 0), null);
    }
  }
}

/** Null if text that looks so has nothing to draw in this pass. */
function rasterKeyFor(look: Look, pass: number): RasterKey | null {
  const { x, y, scale } = resolution;
  const outline = isStroked(look) ? look : null;
  if (pass === FILL_PASS) return isFilled(look) ? rasterKeyOf(x, y, true, null, 0) : null;
  if (pass === STROKE_PASS) return outline && rasterKeyOf(x, y, false, outline, 0, scale);
  const shadow = look.shadow[pass];
  if (!shadow || !(outline || isFilled(look))) return null;
  const coarse = shadow.sigma && levelOf(Math.min(scale, FINEST_TEXT_BLUR / shadow.sigma));
  return rasterKeyOf(coarse || x, coarse || y, isFilled(look), outline, shadow.sigma, scale);
}
