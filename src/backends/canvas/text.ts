import { Extent, FRINGE, viewOf } from '../../geometry/extent.js';
import { IDENTITY, largestScale, Matrix, scaledBy, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { BLACK, type Finish } from '../../paint/paint.js';
import {
  FILL_PASS,
  isFilled,
  isStroked,
  STROKE_PASS,
  type PlacedMark,
  type TextFigure,
} from '../../text/text-figure.js';
import { blurUnder, FINEST_TEXT_BLUR, shrunk, withinReach } from '../shared/blur-plan.js';
import { runsOf } from '../shared/text-runs.js';
import { blurSurface } from './blur.js';
import { BoxSilhouette } from './box-silhouette.js';
import type { CanvasPainter } from './canvas-painter.js';
import { drawInside } from './clips.js';
import type { Silhouette } from './frame.js';
import type { CanvasSurface } from './surface.js';

/** Above this size in pixels, a word may reach far beyond the view. */
const LARGE_TEXT = 256;

const space = /* @__PURE__ */ new Matrix();

export function paintText(painter: CanvasPainter, figure: TextFigure, finish: Finish): void {
  const { frame, matrix } = painter;
  const bounds = painter.boundsOf(figure).grow(FRINGE);
  if (!bounds.overlaps(frame.visible)) return;
  const paintAll = (): void => {
    // A picture that is kept may hold more than can be seen now, so only plain colour is cut short.
    const isPlain =
      !finish.colorFilter &&
      !figure.shadowCount &&
      figure.runs.every(
        ({ look }) => typeof (look.fill ?? 0) === 'number' && typeof (look.stroke ?? 0) === 'number',
      );
    const view = isPlain && figure.count > 1 ? viewOf(frame.visible, matrix) : undefined;
    for (const marks of runsOf(figure.glyphs ? figure.marks(view) : onPixels(figure.marks(view), matrix))) {
      const { source, pass, look } = marks[0];
      const silhouette: Silhouette = {
        bounds,
        space: null,
        draw: (surface) => drawMarks(surface, marks, matrix),
      };
      if (pass >= 0) paintShadow(painter, marks, bounds, look.shadow[pass].sigma, finish);
      else if (source !== null) painter.paint(silhouette, painter.shadingOf(source, figure), finish);
      else painter.paintColors(silhouette, finish);
    }
  };
  if (!figure.clip) return paintAll();
  const view = viewOf(frame.visible, matrix);
  const { minX, minY, width, height, isEmpty } = view.intersect(figure.clip);
  if (!isEmpty)
    drawInside(
      frame,
      new BoxSilhouette(frame).set({ ...painter.setBox(minX, minY, width, height, 0, 0) }, matrix),
      paintAll,
    );
}

/** Moves each line of upright text to start on a whole pixel, which keeps it sharp and its words evenly spaced. */
function* onPixels(marks: Iterable<PlacedMark>, { a, b, c, d, e, f }: MatrixLike): Generator<PlacedMark> {
  if (b || c) return yield* marks;
  let [baseline, pass, dx, dy] = [NaN, NaN, 0, 0];
  for (const mark of marks) {
    const { e: x, f: y } = mark.matrix;
    if (y !== baseline || mark.pass !== pass) {
      [baseline, pass] = [y, mark.pass];
      dx = (Math.round(a * x + e) - (a * x + e)) / a;
      dy = (Math.round(d * y + f) - (d * y + f)) / d;
    }
    yield { ...mark, matrix: new Matrix().set(1, 0, 0, 1, x + dx, y + dy) };
  }
}

function paintShadow(
  painter: CanvasPainter,
  marks: PlacedMark[],
  bounds: Extent,
  sigma: number,
  finish: Finish,
): void {
  const { frame, matrix } = painter;
  const blur = blurUnder(sigma, matrix);
  const across = Math.max(blur.sigmaX / FINEST_TEXT_BLUR, 1);
  const down = Math.max(blur.sigmaY / FINEST_TEXT_BLUR, 1);
  const drawShadow = (target: CanvasSurface): void => {
    const needed = withinReach(target.extent, blur).intersect(bounds);
    const surface = frame.offscreen(shrunk(needed, across, down), (sharp) => {
      sharp.style = BLACK;
      drawMarks(sharp, marks, scaledBy(matrix, 1 / across, 1 / down));
      // This also tints emoji, which ignore the style.
      sharp.blend(1, 'source-in').fillAll(marks[0].source as number);
    });
    if (!sigma) return frame.spend(surface, target);
    const blurred = blurSurface(frame, { surface, across, down }, blur, target.extent);
    frame.pool.release(surface);
    if (blurred) frame.spend(blurred.surface, target, scaling(blurred.across, blurred.down));
  };
  painter.paintCostly({ bounds, space: IDENTITY, draw: drawShadow }, finish, drawShadow, false);
}

function drawMarks(surface: CanvasSurface, marks: readonly PlacedMark[], matrix: MatrixLike): void {
  const scale = largestScale(matrix);
  for (const { mark, matrix: place, look, pass } of marks) {
    space.multiply(matrix, place);
    const isUpright = !space.b && !space.c;
    for (const isStroke of [false, true]) {
      const isDrawn =
        pass < 0
          ? pass === (isStroke ? STROKE_PASS : FILL_PASS)
          : isStroke
            ? isStroked(look)
            : isFilled(look);
      if (!isDrawn) continue;
      surface.place(space);
      const context = isStroke
        ? surface.stroker(look.strokeWidth || 1 / scale, look.strokeJoin, look.strokeMiter)
        : surface.filler;
      if ('text' in mark || isUpright) mark.draw(context, isStroke, look.fontSize * scale > LARGE_TEXT);
      else context[isStroke ? 'strokeRect' : 'fillRect'](0, mark.ink.minY, mark.ink.width, mark.ink.height);
    }
  }
}
