// Strokes that are measured in stage pixels. A pen's space is the one in which it is round, and as wide as it says.
import type { Box, BoxTracer, Painter } from './painter.js';
import {
  areaScale,
  IDENTITY,
  isConformal,
  isTranslation,
  Matrix,
  type MatrixLike,
} from '../geometry/matrix.js';
import type { QuadPainter } from '../backends/webgl/quads/quad-painter.js';
import type { Paint, PaintSource } from '../paint/paint.js';
import type { SceneNode } from '../scene/node.js';
import { followsScale, linearToStage } from '../scene/spatial-index.js';

/** Asks without the class, which is loaded only with the renderer. */
export const writesQuads = (painter: Painter): painter is QuadPainter => 'writer' in painter;

/**
 * The linear map from the node's coordinates to its pen's space; null if there is nothing to stroke. Asking has the
 * node measured and painted anew when that changes. `width` is that of its widest stroke.
 */
export function penSpace(painter: Painter, paint: Paint, width = paint.strokeWidth): MatrixLike | null {
  if (width < 0) return null;
  if (paint.strokeSpace === 'local') return IDENTITY;
  const node = painter.node as SceneNode;
  const toStage = linearToStage(node);
  const scratch = new Matrix();
  painter.keepWhileScale(1 - 1e-6, 1 + 1e-6);
  if (writesQuads(painter)) {
    const { buffer } = painter.writer;
    const ratio = node.scene.pixelRatio.peek();
    const { a, b, c, d } = painter.toDevice();
    const shown = new Matrix().set(a / ratio, b / ratio, c / ratio, d / ratio, 0, 0);
    // A motion cache is stretched as a whole, so all in it goes by the cache's own pixels.
    if (painter.quality === 'draft') toStage.copy(shown);
    // Where the buffer's pixels are not the stage's, as in a snapshot, they do not tell when the stage's scale changes.
    scratch.invert(toStage);
    if (!isTranslation(scratch.multiply(shown, scratch))) painter.keepWhileScale(1, 0);
    // This is also its margin in pixels, which keeps a stroke at the edge of the view in sight when zooming out.
    buffer.stretch = Math.max(buffer.stretch, width * ratio * Math.max(paint.strokeMiter / 2, 1));
  } else
    for (let at: SceneNode | null = node; at && !followsScale.has(at); at = at.host) followsScale.add(at);
  return scratch.invert(toStage) ? toStage : null;
}

/** Strokes a box as a box. Returns false, unless it `must`, if its pen's space is stretched so that it takes a path. */
export function strokeEvenly(
  painter: Painter,
  box: Box,
  source: PaintSource,
  paint: Paint,
  must = false,
): boolean {
  const toPen = box.strokeWidth ? penSpace(painter, paint) : IDENTITY;
  if (!toPen) return true;
  if (!(must || isConformal(toPen))) return false;
  box.strokeWidth /= Math.sqrt(areaScale(toPen));
  painter.paintBox(box, source, paint);
  return true;
}

let traceAsPath: BoxTracer | undefined;

/**
 * Lends circles, which alone bundle no stroker, that of any other shape or effect in the app. Returns `value`; mark the
 * call as pure.
 */
export function withBoxTracer<T>(trace: BoxTracer, value: T): T {
  traceAsPath = trace;
  return value;
}

export function traceCircle(painter: Painter, box: Box, source: PaintSource, paint: Paint): void {
  if (traceAsPath) traceAsPath(painter, box, source, paint);
  else strokeEvenly(painter, box, source, paint, true);
}
