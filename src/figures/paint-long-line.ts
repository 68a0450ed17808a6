// A line with far more points than there are pixels is reduced to what shows of it.
import { Extent } from '../geometry/extent.js';
import { areaScale, largestScale, sameMatrix, type MatrixLike } from '../geometry/matrix.js';
import type { Paint, PaintSource } from '../paint/paint.js';
import type { PathData } from '../path/path-data.js';
import { polygonsPath } from '../path/polygons-path.js';
import type { Polygons } from '../path/polygons.js';
import { envelopeOf, spacingUnder } from '../path/reduce/envelope.js';
import type { LongLine } from '../path/reduce/long-line.js';
import { thinLine } from '../path/reduce/thin-line.js';
import type { StrokeStyle } from '../path/stroke/stroke-style.js';
import { transformPath } from '../path/transform.js';
import type { Painter, Sight } from './painter.js';
import { PathFigure } from './path-figure.js';
import { growByPen, PenFigure, strokeReach, strokeStyleOf } from './pen.js';
import { penSpace } from './stage-space.js';
import { strokePath } from './stroke-path.js';
import { JUST_OVER_A_PIXEL } from './thin-strokes.js';

/** From this many points to a pixel, only a line's envelope is drawn. */
const DENSE = 2;

/** What to paint in place of a line. */
interface Reduction {
  readonly path: PathData;
  /** Whether that is the stroke's outline, and not a line to stroke. */
  readonly isOutline: boolean;
  readonly isRough?: boolean;
}

/** When a line that can also be drawn segment by segment is better off so. */
export interface ReductionLimits {
  /** In points to a pixel. */
  readonly sparsest: number;
  readonly mostPoints: number;
}

/** Back ends that keep nothing ask again in each frame. */
const lastReductions = new WeakMap<LongLine, Sight & { key: string; reduction: Reduction | null }>();

/** Returns false, having painted nothing, if the line is as well painted whole. The paint's effect is ignored. */
export function paintLongLine(
  painter: Painter,
  line: LongLine,
  source: PaintSource,
  paint: Paint,
  limits?: ReductionLimits,
): boolean {
  const toPen = penSpace(painter, paint);
  if (!toPen || !line.spans.length) return true;
  const stroke = strokeStyleOf(paint);
  const sight = painter.sightOf(growByPen(new Extent().copy(line.extent), toPen, strokeReach(stroke)));
  if (!sight) return false;
  const { toDevice, window } = sight;
  if (!(window.minX <= window.maxX && areaScale(toDevice) > 0)) return true;

  const key = `${[...Object.values(stroke), paint.strokeSpace, toPen.a, toPen.b]}`;
  let last = lastReductions.get(line);
  const isSame = last?.key === key && sameMatrix(last.toDevice, toDevice) && last.window.covers(window);
  if (!last || !isSame || last.reduction?.isRough) {
    // A view that is asked for a second time has come to rest.
    const isRough = !isSame && painter.allowsRough;
    const reduction = reduce(line, sight, toPen, stroke, isRough, limits);
    if (isRough && reduction?.isRough) painter.markRough();
    last = { toDevice: { ...toDevice }, window, key, reduction };
    if (painter.purpose === 'draw') lastReductions.set(line, last);
  }
  if (!last.reduction) return false;
  const { path, isOutline } = last.reduction;
  if (!isOutline) strokePath(painter, path, source, paint);
  else if (painter.purpose === 'draw') {
    const figure = PathFigure.fill(path, 'nonZero');
    figure.addsOverlaps = true;
    painter.figure(figure, source, paint);
  } else {
    const inPixels = (): PathFigure => PathFigure.fill(transformPath(path, toPixels), 'nonZero');
    const toPixels = { ...toDevice, e: 0, f: 0 };
    painter.figure(new PenFigure(inPixels, toPixels, null), source, paint);
  }
  return true;
}

function reduce(
  line: LongLine,
  sight: Sight,
  toPen: MatrixLike,
  stroke: StrokeStyle,
  isRough: boolean,
  limits?: ReductionLimits,
): Reduction | null {
  const { toDevice } = sight;
  const { coords, axis, pointCount } = line;
  const window = growByPen(new Extent().copy(sight.window), toPen, strokeReach(stroke));
  if (axis === null) {
    const kept = thinLine(line, toDevice, window, Math.min(pointCount / 2, limits?.mostPoints ?? Infinity));
    const isSparse = kept && limits && densityOf(kept, toDevice) < limits.sparsest;
    return kept && !isSparse ? { path: polygonsPath(kept), isOutline: false } : null;
  }

  const spans = line.spansIn(window);
  const [min, max] = axis ? [window.minY, window.maxY] : [window.minX, window.maxX];
  const within = (at: number): number => Math.min(Math.max(coords[at + axis], min), max);
  let [segments, length] = [0, 0];
  for (let i = 0; i < spans.length; i += 2) {
    segments += (spans[i + 1] - spans[i]) / 2;
    length += Math.abs(within(spans[i + 1]) - within(spans[i]));
  }
  const density = segments / (length * spacingUnder(toDevice, line));
  if (density >= DENSE) {
    const { width, join } = stroke;
    // As for any long path, a stroke of at most a pixel has round joins.
    const isThin = (width * largestScale(toDevice)) / largestScale(toPen) < JUST_OVER_A_PIXEL;
    const style = { ...stroke, width: width || 1, join: isThin ? 'round' : join };
    const pen = width ? toPen : toDevice;
    const outline = envelopeOf({ ...sight, line, spans, toPen: pen, style, isRough });
    return { path: polygonsPath(outline), isOutline: true, isRough };
  }
  if (limits ? density < limits.sparsest : segments > pointCount / 2) return null;
  const part: number[] = [];
  const ends: number[] = [];
  for (let i = 0; i < spans.length; i += 2) {
    for (let at = spans[i]; at <= spans[i + 1]; at += 2) part.push(coords[at], coords[at + 1]);
    ends.push(part.length);
  }
  return { path: polygonsPath({ coords: part, ends }), isOutline: false };
}

/** Segments to a pixel along the lines. */
function densityOf({ coords, ends }: Polygons, { a, b, c, d }: MatrixLike): number {
  let length = 0;
  for (let contour = 0, i = 2; contour < ends.length; contour++, i += 2) {
    for (; i < ends[contour]; i += 2) {
      const [dx, dy] = [coords[i] - coords[i - 2], coords[i + 1] - coords[i - 1]];
      length += Math.hypot(a * dx + c * dy, b * dx + d * dy);
    }
  }
  return (coords.length / 2 - ends.length) / length;
}
