// Writes brushes for the shader. Each starts with the matrix from the shader's coordinates to its own.
import { Extent } from '../geometry/extent.js';
import { IDENTITY, largestScale, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { BrushSpec, GradientSpec, ImageBrushSpec, RelativeTo } from '../paint/specs.js';
import { TILE_MODES } from '../paint/tile-mode.js';
import { addBox } from '../scene/bounds-painter.js';
import { FILLED } from '../scene/painter.js';
import { writeTiledImage } from './image-writer.js';
import { paints } from './paint-writer.js';
import type { QuadPainter } from './quad-painter.js';
import { gradient } from './shaders/brushes.js';
import { HAS_JUMP, HAS_RADIAL, HAS_SWEEP } from './shaders/layout.js';
import { callGlsl } from './shaders/library.js';

const FAR = 1e30;
const GRADIENT_SHAPES = ['linear', 'radial', 'sweep'];
/** Stops closer together than this count as a jump in colour. */
const NARROW_INTERVAL = 0.005;

const toBrush = /* @__PURE__ */ new Matrix();
const toNode = /* @__PURE__ */ new Matrix();
const area = /* @__PURE__ */ new Extent();

/** `matrix` maps the node's coordinates to the shader's. Returns the GLSL for the brush's colour. */
export function writeBrush(spec: BrushSpec, painter: QuadPainter, matrix: MatrixLike): string {
  if (spec.kind === 'solid') return paints.color(spec.rgba);
  if (spec.kind === 'composite') {
    return paints.blend(
      spec.blendMode,
      writeBrush(spec.src, painter, matrix),
      writeBrush(spec.dst, painter, matrix),
    );
  }
  paints.isReady &&= toNode.invert(matrix);
  const box = boxOf(spec.relativeTo, painter);
  return spec.kind === 'image' ? writeImage(spec, painter, box) : writeGradient(spec, box);
}

function boxOf(relativeTo: RelativeTo, painter: QuadPainter): Extent {
  if (relativeTo !== 'shape') return area.set(0, 0, painter.node.size.width, painter.node.size.height);
  const { shape, shapeBounds } = painter;
  if (shapeBounds) return shapeBounds;
  const extent = new Extent();
  if ('measure' in shape!) shape.measure(extent, IDENTITY, true);
  else addBox(extent, { ...shape!, strokeWidth: FILLED }, IDENTITY);
  return extent;
}

function resolve(coordinate: number, size: number): number {
  return coordinate === Infinity ? size : Number.isNaN(coordinate) ? size / 2 : coordinate;
}

/** Writes `toBrush`, which so far starts from the corner of `box`. */
function writeMatrix(box: Extent): string {
  toBrush.e -= toBrush.a * box.minX + toBrush.c * box.minY;
  toBrush.f -= toBrush.b * box.minX + toBrush.d * box.minY;
  const { a, b, c, d, e, f } = toBrush.multiply(toBrush, toNode);
  const at = paints.texel(a, b, c, d);
  paints.texel(e, f);
  return at;
}

/** Maps a linear gradient to 0–1 along x, and the others to the unit circle. */
function writeGradient(spec: GradientSpec, box: Extent): string {
  const { width, height } = box;
  if (spec.kind === 'linear') {
    const x = resolve(spec.x0, width);
    const y = resolve(spec.y0, height);
    const dx = resolve(spec.x1, width) - x;
    const dy = resolve(spec.y1, height) - y;
    const k = 1 / (dx * dx + dy * dy);
    toBrush.set(dx * k, 0, dy * k, 0, -(x * dx + y * dy) * k, 0);
  } else {
    const k = spec.kind === 'sweep' ? 1 : 1 / resolve(spec.radius, Math.min(width, height) / 2);
    toBrush.set(k, 0, 0, k, -resolve(spec.x, width) * k, -resolve(spec.y, height) * k);
    paints.features |= spec.kind === 'sweep' ? HAS_SWEEP : HAS_RADIAL;
  }
  // A gradient of no length has already ended, everywhere.
  if (!(Math.abs(toBrush.a + toBrush.c) < FAR)) toBrush.set(0, 0, 0, 0, 1.5, 0);
  const header = paints.length;
  paints.tails.push(() => writeIntervals(spec, header));
  return callGlsl('gradient', gradient, writeMatrix(box));
}

/** A texel for each interval: where it starts and ends, and its colours there. The header says where they are. */
function writeIntervals(spec: GradientSpec, header: number): void {
  const interval = (start: number, end: number, from: number, to = from): void => {
    paints.texel(start, end);
    paints.words.ints[paints.length - 2] = from;
    paints.words.ints[paints.length - 1] = to;
  };
  const first = paints.length;
  const mode = spec.kind === 'sweep' ? 'repeated' : spec.tileMode;
  const isDecal = mode === 'decal';
  const { offsets, colors } = spec.ramp;
  const last = offsets.length - 1;
  let jumps = isDecal || (mode === 'repeated' && colors[0] !== colors[last]);
  if (isDecal || (mode === 'clamp' && offsets[1] === 0)) interval(-FAR, 0, isDecal ? 0 : colors[0]);
  for (let i = 0; i < last; i++) {
    if (offsets[i] < offsets[i + 1]) interval(offsets[i], offsets[i + 1], colors[i], colors[i + 1]);
    jumps ||= offsets[i + 1] - offsets[i] < NARROW_INTERVAL && colors[i] !== colors[i + 1];
  }
  if (isDecal || (mode === 'clamp' && offsets[last - 1] === 1)) interval(1, FAR, isDecal ? 0 : colors[last]);
  if (jumps) paints.features |= HAS_JUMP;
  const count = (paints.length - first) / 4;
  paints.words.ints[header + 6] = (first - header) / 4;
  paints.words.ints[header + 7] =
    (count << 4) | (TILE_MODES.indexOf(mode) << 2) | GRADIENT_SHAPES.indexOf(spec.kind);
}

function writeImage(spec: ImageBrushSpec, painter: QuadPainter, box: Extent): string {
  const image = spec.image.follow(painter.node);
  if (image instanceof Error) throw image;
  if (!image) {
    paints.isReady = false;
    return '';
  }
  const frame = image.wholeFrame(painter, largestScale(spec.transform));
  toBrush.invert(spec.transform);
  toBrush.multiply({ ...IDENTITY, a: frame.width / image.width, d: frame.height / image.height }, toBrush);
  return writeTiledImage(writeMatrix(box), frame, spec);
}
