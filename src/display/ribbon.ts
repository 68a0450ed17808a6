// A long, thin, opaque polyline, such as a chart's, is drawn as a quad for each segment, joins included.
// That needs no outline and no tiles, so new data costs little more than copying it.
import { isConformal } from '../geometry/matrix.js';
import type { Finish, PaintSource } from '../paint/paint.js';
import { LINE } from '../path/path-data.js';
import type { StrokeStyle } from '../path/stroke.js';
import type { QuadPainter } from './quad-painter.js';
import type { Region } from './region.js';
import { QUAD_WORDS, ROUND_JOIN, SEGMENT } from './shaders/layout.js';
import { HAS_SEGMENT } from './shaders/segment.js';

const FEWEST_POINTS = 512;
/** In device pixels. Wider strokes of dense data would overlap so often that tiles are the cheaper to draw. */
const WIDEST = 6;
/** Segments shorter than this many pixels have no direction that 32-bit floats could hold. */
const SHORTEST = 0.01;

export function isRibbon(
  { path, stroke, effect }: Region,
  painter: QuadPainter,
  source: PaintSource,
  finish: Finish,
): boolean {
  const { verbs } = path;
  if (!stroke || effect || verbs.length < FEWEST_POINTS || typeof source !== 'number' || finish.colorFilter)
    return false;
  const alpha = ((source >>> 24) / 255) * finish.alpha * painter.alpha * painter.writer.batch.alpha;
  if (alpha < 1 || finish.blendMode !== 'srcOver') return false;
  if (stroke.width * painter.scale > WIDEST || !isConformal(painter.toDevice())) return false;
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
  const { writer } = painter;
  const { a, b, c, d, e, f } = painter.matrix;
  const width = style.width * Math.sqrt(a * a + b * b);
  const shortest = (SHORTEST / painter.scale) * Math.sqrt(a * a + b * b);
  painter.begin(HAS_SEGMENT, source, finish);
  writer.batch.needsOpacity = true;

  // One for each segment and one for the first cap. Those that repeated points leave over are zeroed.
  const count = coords.length / 2;
  const first = writer.add(count);
  const { floats, ints } = writer.words;
  const { color } = painter;
  const limit = style.join === 'miter' ? style.miter : 0;
  const info = style.join === 'round' ? SEGMENT | ROUND_JOIN : SEGMENT;
  let at = first;
  let lastX = Math.fround(a * coords[0] + c * coords[1] + e);
  let lastY = Math.fround(b * coords[0] + d * coords[1] + f);
  for (let i = 2; i < coords.length; i += 2) {
    const x = Math.fround(a * coords[i] + c * coords[i + 1] + e);
    const y = Math.fround(b * coords[i] + d * coords[i + 1] + f);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < shortest) continue;
    floats[at + 4] = x;
    floats[at + 5] = y;
    at += QUAD_WORDS;
    floats[at] = lastX;
    floats[at + 1] = lastY;
    floats[at + 2] = lastX = x;
    floats[at + 3] = lastY = y;
    floats[at + 6] = width;
    floats[at + 7] = limit;
    ints[at + 12] = color;
    ints[at + 15] = info;
  }
  const end = first + count * QUAD_WORDS;
  if (at === first) return void ints.fill(0, first, end);
  ints.fill(0, at + QUAD_WORDS, end);

  // A cap is the join of a segment that turns straight back. The first quad is a stub that runs back to the start.
  const stub = shortest * 10;
  const second = first + QUAD_WORDS;
  ints.copyWithin(first, second, second + QUAD_WORDS);
  floats[first] = floats[second + 2];
  floats[first + 1] = floats[second + 3];
  floats[first + 2] = floats[second];
  floats[first + 3] = floats[second + 1];
  for (const quad of [first, at]) {
    const [x, y] = [floats[quad + 2], floats[quad + 3]];
    const length = Math.hypot(x - floats[quad], y - floats[quad + 1]);
    const [dx, dy] = [(x - floats[quad]) / length, (y - floats[quad + 1]) / length];
    const beyond = style.cap === 'square' ? width / 2 : 0;
    if (quad === first) floats.set([x - dx * stub, y - dy * stub], quad);
    floats.set(
      [x + dx * beyond, y + dy * beyond, x + dx * (beyond - stub), y + dy * (beyond - stub), width, 0],
      quad + 2,
    );
    ints[quad + 15] = style.cap === 'round' ? SEGMENT | ROUND_JOIN : SEGMENT;
  }
}
