import { Extent } from '../geometry/extent.js';
import { Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Bitmap } from '../paint/bitmap.js';
import type { BlendMode } from '../paint/blend-mode.js';
import { LoadingImage } from '../paint/image-loading.js';
import { FILTER_QUALITIES } from '../paint/image-source.js';
import type { BrushSpec, ColorFilterSpec, GradientSpec, ImageBrushSpec, RelativeTo } from '../paint/specs.js';
import { TILE_MODES } from '../paint/tile-mode.js';
import type { SceneNode } from '../scene/node.js';
import { blendFunctionName } from './shaders/blend.js';
import { HAS_JUMP, HAS_RADIAL, HAS_SWEEP } from './shaders/layout.js';
import { Words } from './store.js';

const FAR = 1e30;
const GRADIENT_SHAPES = ['linear', 'radial', 'sweep'];

/** What a brush is resolved against. */
export interface BrushFrame {
  readonly node: SceneNode;
  /** From the coordinates that the shader has to the node's. */
  readonly toNode: MatrixLike;
  shapeBounds(): Extent;
}

/**
 * Turns a brush and colour filter into a GLSL expression and the words that it reads. The expression depends
 * only on their structure, so that quads with different gradients share a shader and a draw call.
 */
export class PaintWriter {
  readonly words = new Words(256);
  /** In words. */
  length = 0;
  features = 0;
  /** False if an image is still loading, in which case nothing should be drawn. */
  isReady = true;
  /** The bitmaps that it samples, and for each the word that must hold its texture slot. */
  readonly bitmaps: { bitmap: Bitmap; word: number; isMipmapped: boolean }[] = [];
  readonly #gradients: { spec: GradientSpec; word: number }[] = [];
  readonly #matrix = new Matrix();

  reset(): void {
    this.length = this.features = this.bitmaps.length = this.#gradients.length = 0;
    this.isReady = true;
  }

  /** Appends the gradients' intervals, which vary in number and so come after everything at a fixed offset. */
  finish(): void {
    for (const { spec, word } of this.#gradients) {
      const first = this.length;
      const mode = spec.kind === 'sweep' ? 'repeated' : spec.tileMode;
      const { offsets, colors } = spec.ramp;
      const last = offsets.length - 1;
      if (mode === 'decal' || (mode === 'clamp' && offsets[1] === 0))
        this.#interval(-FAR, 0, mode === 'decal' ? 0 : colors[0]);
      let jumps = mode === 'decal' || (mode === 'repeated' && colors[0] !== colors[last]);
      for (let i = 0; i < last; i++) {
        if (offsets[i] < offsets[i + 1]) this.#interval(offsets[i], offsets[i + 1], colors[i], colors[i + 1]);
        jumps ||= offsets[i + 1] - offsets[i] < 0.005 && colors[i] !== colors[i + 1];
      }
      if (mode === 'decal' || (mode === 'clamp' && offsets[last - 1] === 1))
        this.#interval(1, FAR, mode === 'decal' ? 0 : colors[last]);
      if (jumps) this.features |= HAS_JUMP;
      this.words.ints[word + 6] = (first - word) / 4;
      this.words.ints[word + 7] =
        (this.length - first) * 4 + TILE_MODES.indexOf(mode) * 4 + GRADIENT_SHAPES.indexOf(spec.kind);
    }
  }

  /** Appends a texel and returns the GLSL for its address. */
  texel(x: number, y = 0, z = 0, w = 0): string {
    const at = this.length;
    this.words.reserve((this.length += 4));
    const { floats } = this.words;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z;
    floats[at + 3] = w;
    return `p+${at / 4}`;
  }

  color(rgba: number): string {
    const at = this.texel(0);
    this.words.ints[this.length - 4] = rgba;
    return `unpack(words(${at}).x)`;
  }

  blend(mode: BlendMode, source: string, destination: string): string {
    return `${blendFunctionName(mode)}(${source},${destination})`;
  }

  brush(spec: BrushSpec, frame: BrushFrame): string {
    if (spec.kind === 'solid') return this.color(spec.rgba);
    if (spec.kind === 'composite')
      return this.blend(spec.blendMode, this.brush(spec.src, frame), this.brush(spec.dst, frame));
    return spec.kind === 'image' ? this.#image(spec, frame) : this.#gradient(spec, frame);
  }

  filter(spec: ColorFilterSpec, input: string): string {
    if (spec.kind === 'tint') return this.blend(spec.blendMode, this.color(spec.rgba), input);
    const m = spec.matrix;
    const rows = [0, 5, 10, 15].map((i) => this.texel(m[i], m[i + 1], m[i + 2], m[i + 3]));
    this.texel(m[4], m[9], m[14], m[19]);
    return `recolor(${rows[0]},${input})`;
  }

  /** Notes that the word `back` words before the end holds the slot of `bitmap`. */
  sample(bitmap: Bitmap, back: number, isMipmapped = false): void {
    this.bitmaps.push({ bitmap, word: this.length - back, isMipmapped });
  }

  #interval(start: number, end: number, from: number, to = from): void {
    this.texel(start, end);
    this.words.ints[this.length - 2] = from;
    this.words.ints[this.length - 1] = to;
  }

  /** Writes the matrix from the shader's coordinates to the brush's, given the one from `box`'s corner. */
  #placement(fromBox: Matrix, box: Extent, frame: BrushFrame): string {
    fromBox.e -= fromBox.a * box.minX + fromBox.c * box.minY;
    fromBox.f -= fromBox.b * box.minX + fromBox.d * box.minY;
    const { a, b, c, d, e, f } = fromBox.multiply(fromBox, frame.toNode);
    const at = this.texel(a, b, c, d);
    this.texel(e, f);
    return at;
  }

  /** Maps a linear gradient to 0–1 along x, and the others to the unit circle. */
  #gradient(spec: GradientSpec, frame: BrushFrame): string {
    const box = boxOf(spec.relativeTo, frame);
    const { width, height } = box;
    const m = this.#matrix;
    if (spec.kind === 'linear') {
      const [x, y] = [resolve(spec.x0, width), resolve(spec.y0, height)];
      const [dx, dy] = [resolve(spec.x1, width) - x, resolve(spec.y1, height) - y];
      const k = 1 / (dx * dx + dy * dy);
      m.set(dx * k, 0, dy * k, 0, -(x * dx + y * dy) * k, 0);
    } else {
      const k = spec.kind === 'sweep' ? 1 : 1 / resolve(spec.radius, Math.min(width, height) / 2);
      m.set(k, 0, 0, k, -resolve(spec.x, width) * k, -resolve(spec.y, height) * k);
      this.features |= spec.kind === 'sweep' ? HAS_SWEEP : HAS_RADIAL;
    }
    // A gradient of no length has already ended, everywhere.
    if (!(Math.abs(m.a + m.c) < FAR)) m.set(0, 0, 0, 0, 1.5, 0);
    this.#gradients.push({ spec, word: this.length });
    return `gradient(${this.#placement(m, box, frame)})`;
  }

  #image(spec: ImageBrushSpec, frame: BrushFrame): string {
    const bitmap = LoadingImage.of(spec.image).bitmapFor(frame.node);
    if (!bitmap) {
      this.isReady = false;
      return '';
    }
    const quality = FILTER_QUALITIES.indexOf(spec.filterQuality);
    this.#matrix.invert(spec.transform);
    const at = this.#placement(this.#matrix, boxOf(spec.relativeTo, frame), frame);
    this.texel(bitmap.x, bitmap.y, bitmap.width, bitmap.height);
    this.texel(TILE_MODES.indexOf(spec.tileModeX), TILE_MODES.indexOf(spec.tileModeY), 0, quality);
    this.sample(bitmap, 2, quality > 1);
    return `image(${at})`;
  }
}

function boxOf(relativeTo: RelativeTo, frame: BrushFrame): Extent {
  if (relativeTo === 'shape') return frame.shapeBounds();
  return new Extent().set(0, 0, frame.node.size.width, frame.node.size.height);
}

function resolve(coordinate: number, size: number): number {
  return coordinate === Infinity ? size : Number.isNaN(coordinate) ? size / 2 : coordinate;
}
