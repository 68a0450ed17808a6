// A long, thin, opaque polyline, such as a chart's, is drawn as a quad for each segment, joins included.
// That needs no outline and no tiles, so new data costs little more than copying it.
import type { PathFigure } from '../../figures/path-figure.js';
import { isConformal } from '../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import { LINE } from '../../path/path-data.js';
import type { StrokeStyle } from '../../path/stroke.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { ROUND_CAP, ROUND_JOIN, SEGMENT } from '../shaders/layout.js';
import { HAS_SEGMENT } from '../shaders/segment.js';
import { addInstancedQuad } from './instanced-points.js';

const FEWEST_POINTS = 512;
/** In device pixels. Wider strokes of dense data would overlap so often that tiles are the cheaper to draw. */
const WIDEST = 6;
/** Segments shorter than this many pixels have no direction that 32-bit floats could hold. */
const SHORTEST = 0.01;

export function isRibbon(
  { path, stroke, effect, extent }: PathFigure,
  painter: QuadPainter,
  source: PaintSource,
  finish: Finish,
): boolean {
  const { verbs } = path;
  if (!stroke || effect || verbs.length < FEWEST_POINTS || typeof source !== 'number' || finish.colorFilter)
    return false;
  const alpha = ((source >>> 24) / 255) * finish.alpha * painter.alpha * painter.writer.buffer.alpha;
  if (alpha < 1 || finish.blendMode !== 'srcOver') return false;
  if (stroke.width * painter.scale > WIDEST || !isConformal(painter.toDevice())) return false;
  // A line that goes nowhere has only its caps to show.
  if ((extent.width + extent.height) * painter.scale < 32 * WIDEST) return false;
  for (let i = 1; i < verbs.length; i++) if (verbs[i] !== LINE) return false;
  return true;
}

export function writeRibbon(
  painter: QuadPainter,
  coords: ArrayLike<number>,
  style: StrokeStyle,
  source: PaintSource,
  finish: Finish,
): void {
  const shortest = SHORTEST / painter.scale;
  painter.begin(HAS_SEGMENT, source, finish);
  const [at, first] = addInstancedQuad(painter, coords, coords.length / 2 + 2);

  // The list starts and ends with a spare point, just inside the line: a cap is the join of a turn straight back.
  const { floats } = painter.store.words;
  const [originX, originY] = [coords[0], coords[1]];
  let last = first + 2;
  let lastX = (floats[last] = 0);
  let lastY = (floats[last + 1] = 0);
  for (let i = 2; i < coords.length; i += 2) {
    const x = Math.fround(coords[i] - originX);
    const y = Math.fround(coords[i + 1] - originY);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < shortest) continue;
    last += 2;
    floats[last] = lastX = x;
    floats[last + 1] = lastY = y;
  }
  const beyond = style.cap === 'square' ? style.width / 2 : 0;
  for (const [end, inward] of [
    [first + 2, 2],
    [last, -2],
  ]) {
    const [dx, dy] = [floats[end + inward] - floats[end], floats[end + inward + 1] - floats[end + 1]];
    const length = Math.hypot(dx, dy);
    for (const [axis, step] of [dx / length, dy / length].entries()) {
      floats[end + axis] -= step * beyond;
      floats[end - inward + axis] = floats[end + axis] + step * shortest * 10;
    }
  }

  const { words, range, buffer } = painter.writer;
  const segments = (last - first) / 2 - 1;
  words.floats.set([style.width, style.join === 'miter' ? style.miter : 0, segments], at + 6);
  words.ints[at + 15] |=
    SEGMENT | (style.join === 'round' ? ROUND_JOIN : 0) | (style.cap === 'round' ? ROUND_CAP : 0);
  range.repeats = segments + 1;
  buffer.needsOpacity = true;
}
