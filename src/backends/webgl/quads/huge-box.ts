// 32-bit floats cannot place the edge of a box that is millions of pixels across, so such a box is cut to the view.
import { addBox } from '../../../figures/bounds-painter.js';
import { Box, FILLED } from '../../../figures/painter.js';
import { addPoints, Extent, viewOf } from '../../../geometry/extent.js';
import { areaScale, IDENTITY, largestScale, Matrix } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { coverFill } from '../../../path/coverage/cover-fill.js';
import { StoredCoverage, writeStrips } from './coverage-quads.js';
import { findPixels } from './find-pixels.js';
import { LARGEST_LENGTH } from './quad-buffer.js';
import type { QuadPainter } from './quad-painter.js';

/** How far a chord may stray from a huge corner, in pixels. */
const TOLERANCE = 0.02;

/** From the box's own upright coordinates, about its centre, to its node's. */
function frameOf({ cos, sin, cx, cy }: Box): Matrix {
  return new Matrix().set(cos, sin, -sin, cos, cx, cy);
}

/** Returns a box that is safe to write, and looks the same near the view; or null if there is nothing left to write. */
export function cutHugeBox(painter: QuadPainter, box: Box, source: PaintSource, finish: Finish): Box | null {
  const { buffer } = painter.writer;
  const toBuffer = new Matrix().multiply(painter.matrix, frameOf(box));
  const toDevice = new Matrix().multiply(buffer.toDevice, toBuffer);
  const across = Math.hypot(toDevice.a, toDevice.b);
  const down = Math.hypot(toDevice.c, toDevice.d);
  const { halfWidth, halfHeight, rx, ry } = box;
  const outset = Math.max(box.strokeWidth / 2, 0);
  const isHuge = (x: number, y: number): boolean =>
    Math.max((x + outset) * across, (y + outset) * down) > LARGEST_LENGTH;
  if (!isHuge(halfWidth, halfHeight)) return box;
  if (!(areaScale(toDevice) > 0)) return null;
  if (isHuge(rx, ry)) {
    writeAsPolygons(painter, box, toDevice, source, finish);
    return null;
  }

  addBox(buffer.extent, box, painter.matrix);
  buffer.isPartial = painter.hasSkipped = true;
  const whole = new Extent().set(-halfWidth, -halfHeight, halfWidth, halfHeight);
  const near = viewOf(buffer.window, toBuffer, 0).grow(outset + 2 / across, outset + 2 / down);
  if (!near.overlaps(whole)) return null;
  // The corners that cutting makes must be out of sight too.
  const { minX, minY, width, height } = near.grow(rx * 2, ry * 2).intersect(whole);
  const [x, y] = [minX + width / 2, minY + height / 2];
  const { cx, cy, cos, sin } = box;
  const place = { cx: cx + x * cos - y * sin, cy: cy + x * sin + y * cos };
  return Object.assign(new Box(), box, place, { halfWidth: width / 2, halfHeight: height / 2 });
}

/** For curves and strokes that cutting would not make smaller. */
function writeAsPolygons(
  painter: QuadPainter,
  box: Box,
  toDevice: Matrix,
  source: PaintSource,
  finish: Finish,
): void {
  const [extent, window] = [new Extent(), new Extent()];
  addBox(extent, box, IDENTITY);
  if (!findPixels(painter, extent, window)) return;
  const near = viewOf(window, toDevice);
  const scale = largestScale(toDevice);
  const coords: number[] = [];
  const addLoop = (outset: number): number => {
    const [halfWidth, halfHeight] = [box.halfWidth + outset, box.halfHeight + outset];
    const rounding = box.rx > 0 || box.hasRoundJoin ? outset : 0;
    const [rx, ry] = [Math.max(box.rx + rounding, 0), Math.max(box.ry + rounding, 0)];
    for (let corner = 0; corner < 4 && halfWidth > 0 && halfHeight > 0; corner++) {
      const [signX, signY] = [corner % 3 ? -1 : 1, corner < 2 ? 1 : -1];
      const at = (angle: number): number[] => [
        signX * (halfWidth - rx * (1 - Math.cos(angle))),
        signY * (halfHeight - ry * (1 - Math.sin(angle))),
      ];
      // Within a quadrant, an arc stays inside the box of its ends.
      const addArc = (from: number, to: number): void => {
        const isFlat =
          (Math.max(rx, ry) * scale * (to - from) ** 2) / 8 < TOLERANCE || Math.abs(to - from) < 1e-14;
        if (isFlat || !addPoints(new Extent(), [...at(from), ...at(to)], IDENTITY).overlaps(near))
          coords.push(...at(to));
        else {
          addArc(from, (from + to) / 2);
          addArc((from + to) / 2, to);
        }
      };
      const start = ((corner & 1) * Math.PI) / 2;
      coords.push(...at(start));
      addArc(start, Math.PI / 2 - start);
    }
    return coords.length;
  };
  const reach = (box.strokeWidth || 1 / scale) / 2;
  const ends = (box.strokeWidth === FILLED ? [0] : [reach, -reach]).map(addLoop);
  const coverage = new StoredCoverage(
    painter.store,
    coverFill({ coords, ends }, 'evenOdd', toDevice, window),
  );
  painter.hold(coverage);
  writeStrips(painter, coverage, 0, 0, source, finish);
}
