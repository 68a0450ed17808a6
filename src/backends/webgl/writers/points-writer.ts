// Only the points near the view are written, measured from its middle, so that they are exact however far away it is.
import { fromPointColor, type PointsFigure } from '../../../figures/points-figure.js';
import { Extent, viewOf } from '../../../geometry/extent.js';
import { areaScale, inverseOf, isConformal, largestScale, Matrix } from '../../../geometry/matrix.js';
import type { PaintSource } from '../../../paint/paint.js';
import { GPU_BLEND_MODES } from '../quads/draw-range.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexels } from '../quads/slot-resources.js';
import { HAS_ELLIPSE, HAS_OUTLINE, HAS_POINTS } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';

/** An instanced quad takes a draw call of its own, which fewer points than this would not repay. */
const FEWEST_POINTS = 256;

export function writePoints(painter: QuadPainter, figure: PointsFigure, source: PaintSource): void {
  const { points, step, paint, toPen, largestWidth } = figure;
  const { buffer } = painter.writer;
  const extent = figure.widen(new Extent().copy(points.extent));
  if (!(areaScale(painter.matrix) > 0) || !painter.isNearView(extent)) return;
  const window = viewOf(buffer.window, painter.matrix, 0);
  buffer.isPartial ||= !window.covers(extent);

  const toBuffer = new Matrix().multiply(painter.matrix, inverseOf(toPen));
  // Stretched lines would otherwise be paths.
  const isFew = points.count < FEWEST_POINTS && (!step || isConformal(toPen));
  const isHuge = largestWidth * largestScale(toBuffer) > buffer.largestLength;
  if (isFew || isHuge || !(paint.blendMode in GPU_BLEND_MODES)) return figure.paintEach(painter, window);

  let count = 0;
  if (!step && window.covers(points.extent)) count = points.count;
  else listPoints(figure, window, () => count++);
  const { colors, sizes, strokeCap } = paint;
  const isRound = strokeCap === 'round';
  const features =
    HAS_POINTS |
    (sizes?.hasHairlines || !largestWidth ? HAS_OUTLINE : 0) |
    (isRound && !isConformal(toBuffer) ? HAS_ELLIPSE : 0);
  if (!count || !painter.begin(features, source, paint)) return;

  // Rounded up, so that a list that grows a little keeps its room.
  const room = Math.ceil(count / 256) * 256;
  const address = holdTexels(painter, room / 2 + (colors ? room / 4 : 0) + (sizes ? room / 8 : 0));
  const colorAddress = address + room / 2;
  const sizeAddress = colorAddress + (colors ? room / 4 : 0);
  const seen = extent.intersect(window);
  const [x, y] = [(seen.minX + seen.maxX) / 2, (seen.minY + seen.maxY) / 2];
  const at = painter.addQuad(x, y);
  const { words, range } = painter.writer;
  words.floats.set([toBuffer.a, toBuffer.b, toBuffer.c, toBuffer.d], at + Q.A);
  words.floats[at + Q.HALF_WIDTH] = largestWidth / 2;
  words.floats[at + Q.POINT_STEP] = step;
  words.ints[at + Q.POINT_ADDRESS] = address;
  words.ints[at + Q.POINT_COLORS] = colors ? colorAddress : 0;
  words.ints[at + Q.POINT_SIZES] = sizes ? sizeAddress : 0;
  words.ints[at + Q.INFO] |=
    Q.POINTS | (isRound ? Q.ROUND_CAPS : step && strokeCap === 'butt' ? Q.BUTT_CAPS : 0);

  const { floats, ints } = painter.store.words;
  const shorts = new Uint16Array(ints.buffer);
  const { a, b, c, d } = toPen;
  const { mark } = figure;
  let written = 0;
  listPoints(figure, window, (point, end) => {
    const i = written++;
    if (end === NOWHERE) return void (floats[address * 4 + i * 2] = Q.GAP);
    floats[address * 4 + i * 2] = a * (mark[end] - x) + c * (mark[end + 1] - y);
    floats[address * 4 + i * 2 + 1] = b * (mark[end] - x) + d * (mark[end + 1] - y);
    if (colors) ints[colorAddress * 4 + i] = fromPointColor(colors[point]);
    if (!sizes) return;
    const steps = Math.round(Math.log2(largestWidth / sizes.values[point]) * Q.SIZE_STEPS);
    shorts[sizeAddress * 8 + i] = sizes.values[point]
      ? Math.min(Math.max(steps, 0), Q.HAIRLINE_SIZE - 1)
      : Q.HAIRLINE_SIZE;
  });
  range.repeats = step === 2 ? written / 2 : written - step;
}

// Which end of the figure's `mark` a point is.
const START = 0;
const END = 2;
const NOWHERE = -1;

/** Tells `add` of each point to write. Lines that follow on share theirs, and there is a gap between the others. */
function listPoints(figure: PointsFigure, window: Extent, add: (point: number, end: number) => void): void {
  const { step, mark } = figure;
  const { coords } = figure.points;
  let reached = -1;
  let isFirst = true;
  figure.visitMarks(window, (point) => {
    if (point !== reached) {
      if (step === 1 && !isFirst) add(point, NOWHERE);
      add(point, START);
    }
    if (!step) return;
    add(point + 1, END);
    isFirst = false;
    const isWhole = mark[2] === coords[point * 2 + 2] && mark[3] === coords[point * 2 + 3];
    reached = step === 1 && isWhole ? point + 1 : -1;
  });
}
