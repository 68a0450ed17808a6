import { checkFinite, checkOneOf, checkOptions, checkRange, reject } from '../base/check.js';
import { checkColor, type ColorLike } from '../color/parse-color.js';
import { BLEND_MODES, type BlendMode } from './blend-mode.js';
import { sameSpec } from './same-spec.js';
import type { ColorFilterSpec } from './specs.js';

const LUMA_WEIGHTS = [0.213, 0.715, 0.072];
const KEEP_ALPHA = [0, 0, 0, 1, 0];

/** The options of `ColorFilter.colorMatrix`. */
export interface ColorMatrixOptions {
  /** Whether the matrix works on sRGB values (the default), or on linear light as SVG's filters do. */
  colorSpace?: 'srgb' | 'linear';
}

/**
 * Changes the colour of every pixel that a shape, an image or a layer paints. Immutable.
 *
 * @example
 * <Image src="icon.png" colorFilter={ColorFilter.tint('tomato')} />
 */
export class ColorFilter {
  /** @internal */
  readonly spec: ColorFilterSpec;

  private constructor(spec: ColorFilterSpec) {
    this.spec = spec;
  }

  /** Blends `color`, as the source, with each pixel. The default mode recolours it and keeps its alpha. */
  static tint(color: ColorLike, blendMode: BlendMode = 'srcIn'): ColorFilter {
    return new ColorFilter({
      kind: 'tint',
      rgba: checkColor('ColorFilter.tint', 'color', color),
      blendMode: checkOneOf('ColorFilter.tint', 'blendMode', blendMode, BLEND_MODES),
    });
  }

  /** Multiplies red, green and blue by one colour and adds another. Alpha is kept; theirs is ignored. */
  static lighting(multiply: ColorLike, add: ColorLike): ColorFilter {
    const factors = checkColor('ColorFilter.lighting', 'multiply', multiply);
    const offsets = checkColor('ColorFilter.lighting', 'add', add);
    const channel = (rgba: number, index: number): number => ((rgba >> (index * 8)) & 255) / 255;
    const row = (i: number): number[] => [0, 0, 0, 0, channel(offsets, i)].with(i, channel(factors, i));
    return new ColorFilter({
      kind: 'matrix',
      matrix: [...row(0), ...row(1), ...row(2), ...KEEP_ALPHA],
      isLinear: false,
    });
  }

  /**
   * Applies four rows of five values, which give red, green, blue and alpha. A row holds the weights of
   * the unpremultiplied red, green, blue and alpha, then an offset on a scale of 0 to 255.
   */
  static colorMatrix(values: ArrayLike<number>, options: ColorMatrixOptions = {}): ColorFilter {
    const where = 'ColorFilter.colorMatrix';
    if (typeof values !== 'object' || values?.length === undefined)
      reject(where, 'values', 'a list of 20 numbers', values);
    if (values.length !== 20) reject(where, 'the number of values', '20 (4 rows of 5)', values.length);
    const matrix = Array.from(
      values,
      (value, i) => checkFinite(where, `values[${i}]`, value) / (i % 5 === 4 ? 255 : 1),
    );
    const { colorSpace = 'srgb' } = checkOptions(where, options, ['colorSpace']);
    const isLinear = checkOneOf(where, 'colorSpace', colorSpace, ['srgb', 'linear']) === 'linear';
    return new ColorFilter({ kind: 'matrix', matrix, isLinear });
  }

  /** 0 gives greys, 1 changes nothing, and more than 1 makes colours stronger. */
  static saturation(amount: number): ColorFilter {
    checkRange('ColorFilter.saturation', 'amount', amount, 0, Infinity);
    const grey = LUMA_WEIGHTS.map((weight) => weight * (1 - amount));
    const row = (i: number): number[] => [...grey.with(i, grey[i] + amount), 0, 0];
    return new ColorFilter({
      kind: 'matrix',
      matrix: [...row(0), ...row(1), ...row(2), ...KEEP_ALPHA],
      isLinear: false,
    });
  }

  /** Whether `other` is a filter made from the same values. */
  equals(other: unknown): boolean {
    return other instanceof ColorFilter && sameSpec(this.spec, other.spec);
  }
}
