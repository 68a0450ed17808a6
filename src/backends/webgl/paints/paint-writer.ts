import type { MatrixLike } from '../../../geometry/matrix.js';
import type { Bitmap } from '../../../paint/bitmap.js';
import type { BlendMode } from '../../../paint/blend-mode.js';
import type { NineSliceSpec, StretchedImageSpec } from '../../../paint/image-patterns.js';
import type { Finish, PaintSource, Pattern } from '../../../paint/paint.js';
import type { BrushSpec, ColorFilterSpec } from '../../../paint/specs.js';
import { Words } from '../memory/store.js';
import { QuadPainter } from '../quads/quad-painter.js';
import { holdTexels, holdTexture } from '../quads/slot-resources.js';
import { blendFunctionName } from '../shaders/blend.js';
import { TEXTURE_SLOTS } from '../shaders/features.js';

/** `matrix` maps the node's coordinates to the shader's. Returns the GLSL for the pattern's colour. */
type PatternWriter<Spec> = (spec: Spec, painter: QuadPainter, matrix: MatrixLike) => string;

/**
 * Collects the words of one paint while brushes and colour filters turn themselves into a GLSL expression
 * that reads them. The expression depends only on their structure, so that quads with different gradients
 * share a shader and a draw call.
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
  /** Writers of parts that vary in length, and so come after everything at a fixed offset. */
  readonly tails: (() => void)[] = [];
  // Each is set by the first of its kind, so that an app bundles only those that it uses.
  writeBrush!: PatternWriter<BrushSpec>;
  writeImage!: PatternWriter<StretchedImageSpec | NineSliceSpec>;
  writeFilter!: (spec: ColorFilterSpec, input: string) => string;

  /** Writes a paint, chooses a range for it, and copies it to the store. Returns false if it is not ready to be drawn. */
  place(
    painter: QuadPainter,
    source: PaintSource,
    { colorFilter }: Finish,
    isLarge: boolean,
    writeColor?: () => string,
  ): boolean {
    const { matrix, needs, writer } = painter;
    this.length = this.features = 0;
    this.isReady = true;
    try {
      const code =
        writeColor?.() ??
        (typeof source === 'number'
          ? 'color*alpha'
          : `${this.pattern(source, painter, matrix)}*(color.a*alpha)`);
      if (!this.isReady) return false;
      needs.paint = colorFilter ? this.writeFilter(colorFilter.spec, code) : code;
      for (const write of this.tails) write();
      const textures = this.bitmaps.map(({ bitmap, isMipmapped }) =>
        holdTexture(painter, bitmap, isMipmapped),
      );
      if (needs.textures.push(...textures) > TEXTURE_SLOTS && new Set(needs.textures).size > TEXTURE_SLOTS)
        throw new RangeError(`a brush can hold at most ${TEXTURE_SLOTS - 1} images`);
      needs.features |= this.features;
      writer.chooseRange(needs, isLarge);
      this.bitmaps.forEach(
        ({ word }, i) => (this.words.floats[word] = writer.range.textures.indexOf(textures[i])),
      );
    } finally {
      this.bitmaps.length = this.tails.length = 0;
    }
    painter.paintAddress = holdTexels(painter, this.length / 4);
    painter.store.words.ints.set(this.words.ints.subarray(0, this.length), painter.paintAddress * 4);
    return true;
  }

  pattern({ spec }: Pattern, painter: QuadPainter, matrix: MatrixLike): string {
    return 'frame' in spec ? this.writeImage(spec, painter, matrix) : this.writeBrush(spec, painter, matrix);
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
    return `paint+${at / 4}`;
  }

  color(rgba: number): string {
    const at = this.texel(0);
    this.words.ints[this.length - 4] = rgba;
    return `unpack(words(${at}).x)`;
  }

  blend(mode: BlendMode, source: string, destination: string): string {
    return `${blendFunctionName(mode)}(${source},${destination})`;
  }

  /** Notes that the word `back` words before the end holds the slot of `bitmap`. */
  sample(bitmap: Bitmap, back: number, isMipmapped = false): void {
    this.bitmaps.push({ bitmap, word: this.length - back, isMipmapped });
  }
}

export const paints = /* @__PURE__ */ new PaintWriter();

/** Call before painting with more than a colour. */
export function enablePaints(): PaintWriter {
  QuadPainter.placePaint ??= paints.place.bind(paints);
  return paints;
}
