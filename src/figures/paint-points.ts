import { IDENTITY, type MatrixLike } from '../geometry/matrix.js';
import { WHITE, type Paint } from '../paint/paint.js';
import { linePath } from '../path/basic-paths.js';
import type { PathData } from '../path/path-data.js';
import { PathWriter } from '../path/path-writer.js';
import { memoPath } from './memo-path.js';
import { lineSource } from './paint-line.js';
import { paintLongLine } from './paint-long-line.js';
import type { PaintedNode, Painter } from './painter.js';
import type { PointSet } from './point-set.js';
import { fromPointColor, PointsFigure, type PointStep, type PointStyle } from './points-figure.js';
import { penSpace } from './stage-space.js';
import { strokePath } from './stroke-path.js';

/** Lines four pixels long look the same one by one, and a GPU draws very many sooner than they can be stroked. */
const LIMITS = { sparsest: 0.25, mostPoints: 2 ** 16 };

/** Describes dots, or lines that are each stroked on their own, to a painter. */
export function paintPoints(painter: Painter, points: PointSet, step: PointStep, paint: PointStyle): void {
  const { colors, sizes } = paint;
  const source = colors ? WHITE : lineSource(paint);
  if (!(points.extent.minX <= points.extent.maxX)) return;
  if (typeof source !== 'number') painter.setShapeBounds(points.extent);
  if (step && paint.pathEffect) return paintWithEffect(painter, points, step, paint);

  const line =
    step === 1 && painter.purpose === 'draw' && !colors && !sizes && isOpaque(paint) && points.longLine;
  // Where lines are this short, their caps make a join.
  const strokeJoin = paint.strokeCap === 'butt' ? 'bevel' : 'round';
  if (line && paintLongLine(painter, line, source, { ...paint, strokeJoin }, LIMITS)) return;

  const toPen = penSpace(painter, paint, sizes?.largest);
  if (!toPen) return;
  painter.figure(
    new PointsFigure(points, step, paint, painter.purpose === 'hit' ? penToHit(painter.node, paint) : toPen),
    source,
    paint,
  );
}

/** The pen's space for a hit test. A hairline is hit within half a pixel each way, however its node is stretched. */
export function penToHit(node: PaintedNode, paint: PointStyle): MatrixLike {
  const isHairline = !(paint.sizes?.largest ?? paint.strokeWidth);
  return isHairline || paint.strokeSpace === 'stage' ? node.followStageScale() : IDENTITY;
}

/** Whether painting a pixel twice is the same as painting it once. */
function isOpaque(paint: Paint): boolean {
  const source = lineSource(paint);
  if (paint.alpha < 1 || paint.colorFilter || paint.blendMode !== 'srcOver') return false;
  if (typeof source === 'number') return source >>> 24 === 255;
  return 'ramp' in source.spec && source.spec.ramp.colors.every((rgba) => rgba >>> 24 === 255);
}

function paintWithEffect(painter: Painter, points: PointSet, step: PointStep, paint: PointStyle): void {
  const { colors, sizes } = paint;
  const { coords } = points;
  if (!colors && !sizes)
    return strokePath(painter, memoPath(painter, segmentsPath, coords, step), lineSource(paint), paint);
  for (let i = 0; i + 1 < points.count; i += step) {
    const [x1, y1, x2, y2] = coords.subarray(i * 2, i * 2 + 4);
    const strokeWidth = sizes?.values[i] ?? paint.strokeWidth;
    const source = colors ? fromPointColor(colors[i]) : lineSource(paint);
    if (!Number.isNaN(x1 + x2 + strokeWidth))
      strokePath(painter, linePath(x1, y1, x2, y2), source, { ...paint, strokeWidth });
  }
}

function segmentsPath(coords: ArrayLike<number>, step: number): PathData {
  const writer = new PathWriter();
  for (let i = 0; i + 3 < coords.length; i += step * 2) {
    if (!Number.isNaN(coords[i] + coords[i + 2]))
      writer.moveTo(coords[i], coords[i + 1]).lineTo(coords[i + 2], coords[i + 3]);
  }
  return writer.finish();
}
