// Chooses how our own rasterisers cover a fill or a stroke.
import type { PathFigure } from '../../figures/path-figure.js';
import { isLongPath, isOnePixel, JUST_OVER_A_PIXEL, JUST_UNDER_A_PIXEL } from '../../figures/thin-strokes.js';
import { addPoints, Extent, FRINGE, viewOf } from '../../geometry/extent.js';
import { isConformal, largestScale, type MatrixLike } from '../../geometry/matrix.js';
import { coverFill, type FillEdges } from '../../path/coverage/cover-fill.js';
import { coverLine } from '../../path/coverage/cover-line.js';
import { coverThinLine } from '../../path/coverage/cover-thin-line.js';
import type { Coverage } from '../../path/coverage/coverage-grid.js';
import type { FillRule } from '../../path/path-data.js';
import type { Polygons, Polylines } from '../../path/polygons.js';
import type { StrokeStyle } from '../../path/stroke/stroke-style.js';

/** Up to this many pixels wide, a fleeting stroke that is round throughout is drawn from its centre line. */
const WIDEST_LINE = 4;
/** How far a mitre may stand out from a round join, in pixels, and still be drawn as one. */
const SLIGHTEST_MITER = 0.05;
/** How many times coarser than usual a draft's curves may be flattened. */
const DRAFT_SLACK = 4;
const FEW_COORDINATES = 1024;

/** What may be traded for speed: nothing; a little, for a figure that is unlikely to be seen again; or more. */
export type Haste = 'none' | 'fleeting' | 'draft';

/** The rasteriser for a figure, and what to give it. Polygons are in the figure's own coordinates. */
export type PathPlan = { readonly isRough: boolean } & (
  | { readonly route: 'fill'; readonly polygons: FillEdges; readonly rule: FillRule }
  | {
      /** A `line`, such as a hairline, has round joins. A `thinLine` is under a pixel wide, and has none. */
      readonly route: 'line' | 'thinLine';
      readonly polygons: Polylines;
      readonly pen: StrokeStyle;
      /** In pixels. */
      readonly width: number;
    }
);

const tight = /* @__PURE__ */ new Extent();

/** The plan holds within the pixels of `window`. */
export function planPath(
  figure: PathFigure,
  toPixels: MatrixLike,
  window: Extent,
  haste: Haste = 'none',
): PathPlan {
  const { pen, rule } = figure;
  const scale = largestScale(toPixels);
  const isDraft = haste === 'draft';
  const flattened = (source: PathFigure): Polygons =>
    source.polygons(scale, () => viewOf(window, toPixels), isDraft ? DRAFT_SLACK : 0);

  const width = pen ? pen.width * scale : 0;
  const isThin = width < JUST_UNDER_A_PIXEL;
  const isLine = isThin || (isOnePixel(width) && isConformal(toPixels) && isLongPath(figure.path));
  const mayPassForLine = haste === 'fleeting' && width >= JUST_OVER_A_PIXEL && width <= WIDEST_LINE;
  if (pen && (isLine || (mayPassForLine && isConformal(toPixels)))) {
    const centerLine = pen.width ? figure.centerLine : figure;
    const polygons = flattened(centerLine) as Polylines;
    if (isLine || isRound(pen, polygons, width)) {
      if (haste === 'fleeting') centerLine.forget();
      const route = width && isThin ? 'thinLine' : 'line';
      return { route, polygons, pen, width: width || 1, isRough: isDraft || !isLine };
    }
  }

  const outline = flattened(figure);
  const leavesOverlaps = haste !== 'none' && !figure.isResolved;
  const polygons = leavesOverlaps ? outline : figure.resolved(outline);
  if (haste === 'fleeting') figure.forget();
  return { route: 'fill', polygons, rule, isRough: isDraft || leavesOverlaps };
}

/** Carries out a plan, for the same matrix and window. */
export function coverPath(plan: PathPlan, toPixels: MatrixLike, window: Extent): Coverage {
  // A turned figure's box, or a mitred stroke's, has much to spare.
  const { coords } = plan.polygons;
  const pixels =
    coords.length < FEW_COORDINATES ? addPoints(tight.clear(), coords, toPixels) : tight.copy(window);
  if (plan.route !== 'fill') pixels.grow(plan.width / 2 + FRINGE);
  if (pixels.roundOut().intersect(window).isEmpty) pixels.copy(window);

  if (plan.route === 'fill') return coverFill(plan.polygons, plan.rule, toPixels, pixels);
  if (plan.route === 'thinLine') return coverThinLine(plan.polygons, plan.pen, toPixels, pixels);
  return coverLine(plan.polygons, plan.width, plan.pen.cap === 'butt' ? 0.5 : 0, toPixels, pixels);
}

/** Whether a stroke that is `width` pixels wide covers just the points within half of that of its centre line. */
function isRound({ cap, join }: StrokeStyle, { coords, ends, closed }: Polylines, width: number): boolean {
  const leastCosine = 2 / (1 + SLIGHTEST_MITER / (width / 2)) ** 2 - 1;
  for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
    const end = ends[contour];
    if (cap !== 'round' && (!closed[contour] || end - start < 6)) return false;
    let lastX = 0;
    let lastY = 0;
    // A closed contour's first segment comes round again, for the join before it.
    const count = join === 'round' ? 0 : (end - start) / 2 + (closed[contour] ? 1 : -1);
    for (let i = 0; i < count; i++) {
      const from = start + ((i * 2) % (end - start));
      const to = from + 2 < end ? from + 2 : start;
      const x = coords[to] - coords[from];
      const y = coords[to + 1] - coords[from + 1];
      if (x * lastX + y * lastY < leastCosine * Math.sqrt((x * x + y * y) * (lastX * lastX + lastY * lastY)))
        return false;
      if (!x && !y) continue;
      lastX = x;
      lastY = y;
    }
  }
  return true;
}
