import type { Extent } from '../../geometry/extent.js';
import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';
import type { Polylines } from '../polygons.js';
import { clipSegment } from './clip-segment.js';

const piece = /* @__PURE__ */ new Float64Array(4);

/**
 * The parts of some lines that are inside a window. With a `period`, each part is led into from outside by as much as
 * keeps dashes of that period where they were.
 */
export function cutLines({ coords, ends, closed }: Polylines, window: Extent, period = 0): PathData {
  const writer = new PathWriter();
  const isInside = (i: number): boolean =>
    coords[i] >= window.minX &&
    coords[i] <= window.maxX &&
    coords[i + 1] >= window.minY &&
    coords[i + 1] <= window.maxY;
  for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
    const length = ends[contour] - start;
    // A loop is opened where that does not show, unless dashes fix its start.
    let opening = 0;
    if (closed[contour]) while (opening < length && isInside(start + opening)) opening += 2;
    const isWholeLoop = opening === length;
    if (period) opening = 0;
    const last = closed[contour] && !isWholeLoop ? length : length - 2;
    for (let step = 0, distance = 0, isDown = false; step < last; step += 2) {
      const from = start + ((opening + step) % length);
      const to = start + ((opening + step + 2) % length);
      const dx = (piece[2] = coords[to]) - (piece[0] = coords[from]);
      const dy = (piece[3] = coords[to + 1]) - (piece[1] = coords[from + 1]);
      const span = period && Math.sqrt(dx * dx + dy * dy);
      const isSeen = clipSegment(piece, window);
      if (isSeen && !isDown) {
        const passed = distance + Math.hypot(piece[0] - coords[from], piece[1] - coords[from + 1]);
        const lead = span && (passed % period) / span;
        writer.moveTo(piece[0] - dx * lead, piece[1] - dy * lead);
      }
      if (isSeen) writer.lineTo(piece[2], piece[3]);
      isDown = isSeen && isInside(to);
      distance += span;
    }
    if (isWholeLoop && length > 2) writer.close();
  }
  return writer.finish();
}
