import type { Bitmap } from '../../../paint/bitmap.js';
import type { BlendMode } from '../../../paint/blend-mode.js';
import { Words } from '../memory/store.js';
import { blendFunctionName } from '../shaders/blend.js';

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
