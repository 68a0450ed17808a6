// Writes brushes for the shader. Each starts with the matrix from the shader's coordinates to its own.
import { brushBox } from '../../../figures/brush-box.js';
import type { Extent } from '../../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../../geometry/matrix.js';
import { focusOf, resolveImageBrush, toGradientSpace } from '../../../paint/resolve-brush.js';
import type { BrushSpec, GradientSpec, ImageBrushSpec } from '../../../paint/specs.js';
import { TILE_MODES, type TileMode } from '../../../paint/tile-mode.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { HAS_JUMP, HAS_RADIAL, HAS_SWEEP } from '../shaders/features.js';
import { callGlsl } from '../shaders/library.js';
import { writeTiledImage } from './image-writer.js';
import { paints } from './paint-writer.js';

const FAR = 1e30;
const GRADIENT_SHAPES = ['linear', 'radial', 'sweep'];
/** Stops closer together than this count as a jump in colour. */
const NARROW_INTERVAL = 0.005;

const toBrush = /* @__PURE__ */ new Matrix();
const toNode = /* @__PURE__ */ new Matrix();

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
  const box = brushBox(spec.relativeTo, painter.node, painter.shapeBounds ?? painter.shape!);
  return spec.kind === 'image' ? writeImage(spec, painter, box) : writeGradient(spec, box);
}

/** The length after which a brush repeats, both mirrored and not, or infinity if it does not. */
function periodOf(mode: TileMode, length: number): number {
  return mode === 'repeated' || mode === 'mirror' ? length * 2 : Infinity;
}

/** Writes `toBrush`. Whole periods are taken off its offset, which would be too coarse in 32 bits. */
function writeMatrix(periodX: number, periodY: number): string {
  const { a, b, c, d, e, f } = toBrush.multiply(toBrush, toNode);
  const at = paints.texel(a, b, c, d);
  paints.texel(e % periodX, f % periodY);
  return at;
}

function writeGradient(spec: GradientSpec, box: Extent): string {
  toGradientSpace(spec, box, toBrush);
  if (spec.kind !== 'linear') paints.features |= spec.kind === 'sweep' ? HAS_SWEEP : HAS_RADIAL;
  const header = paints.length;
  paints.tails.push(() => writeIntervals(spec, header));
  const period = spec.kind === 'linear' ? periodOf(spec.tileMode, 1) : Infinity;
  const at = writeMatrix(period, Infinity);
  const focus = spec.kind === 'radial' && focusOf(spec, box);
  if (!focus) return callGlsl('gradient', at);
  paints.texel(focus.x, focus.y, focus.radius);
  return callGlsl('focal', at);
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
  const frame = resolveImageBrush(spec, box, painter, toBrush);
  if (!frame) {
    paints.isReady = false;
    return '';
  }
  const at = writeMatrix(periodOf(spec.tileModeX, frame.width), periodOf(spec.tileModeY, frame.height));
  return writeTiledImage(at, frame, spec);
}
