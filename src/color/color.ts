import { checkFinite, checkRange, reject } from '../base/check.js';
import { ColorValue } from './color-value.js';
import { mixPremultiplied } from './mix-premultiplied.js';
import { lerpRgba, linearChannels } from './oklab.js';
import { checkColor, tryRgba, type ColorLike } from './parse-color.js';
import { packRgba, swapRedAndBlue, withAlphaByte } from './rgba.js';

/** Plain JavaScript can call a private constructor, and `new Color(0xff0000)` would be transparent. */
const PACKED = {};

/** An immutable sRGB colour with 8 bits for each of red, green, blue and alpha. */
export class Color extends ColorValue {
  private constructor(rgba: number, proof?: typeof PACKED) {
    if (proof !== PACKED)
      throw new TypeError('Color: use Color.from, Color.fromRgb or Color.fromArgb, not new');
    super(rgba);
  }

  /** @internal */
  static fromPacked(rgba: number): Color {
    return new Color(rgba, PACKED);
  }

  /** Any colour as a `Color`. Throws for what is not a colour. */
  static from(color: ColorLike): Color {
    return color instanceof Color ? color : Color.fromPacked(checkColor('Color.from', 'color', color));
  }

  /** Reads a CSS colour. Throws if `text` is not one. */
  static parse(text: string): Color {
    return Color.tryParse(text) ?? reject('Color.parse', 'text', 'a CSS colour', text);
  }

  /** Reads a CSS colour, or gives `null` if `text` is not one: for text that is still being typed. */
  static tryParse(text: string): Color | null {
    const rgba = typeof text === 'string' ? tryRgba(text) : undefined;
    return rgba === undefined ? null : Color.fromPacked(rgba);
  }

  /** From channels on CSS's scales: red, green and blue from 0 to 255, alpha from 0 to 1. */
  static fromRgb(red: number, green: number, blue: number, alpha = 1): Color {
    const where = 'Color.fromRgb';
    return Color.fromPacked(
      packRgba(
        checkRange(where, 'red', red, 0, 255),
        checkRange(where, 'green', green, 0, 255),
        checkRange(where, 'blue', blue, 0, 255),
        checkRange(where, 'alpha', alpha, 0, 1) * 255,
      ),
    );
  }

  /** From `0xAARRGGBB`. The negative numbers that Android and bitwise operators give are taken too. */
  static fromArgb(argb: number): Color {
    if (!Number.isInteger(argb) || argb < -0x80000000 || argb > 0xffffffff) {
      reject('Color.fromArgb', 'argb', 'a 32-bit integer 0xAARRGGBB', argb);
    }
    return Color.fromPacked(swapRedAndBlue(argb));
  }

  /** Mixes in Oklab, where equal steps look equal. Alpha is mixed on its own, and `t` is clamped to 0–1. */
  static lerp(from: ColorLike, to: ColorLike, t: number): Color {
    const where = 'Color.lerp';
    return Color.fromPacked(
      lerpRgba(checkColor(where, 'from', from), checkColor(where, 'to', to), checkFinite(where, 't', t)),
    );
  }

  /** From 0 to 255. */
  get red(): number {
    return this.rgba & 255;
  }

  /** From 0 to 255. */
  get green(): number {
    return (this.rgba >> 8) & 255;
  }

  /** From 0 to 255. */
  get blue(): number {
    return (this.rgba >> 16) & 255;
  }

  /** From 0 to 1, in steps of 1/255. */
  get alpha(): number {
    return (this.rgba >>> 24) / 255;
  }

  /** The relative luminance of WCAG, from 0 for black to 1 for white. Alpha plays no part. */
  get luminance(): number {
    const [red, green, blue] = linearChannels(this.rgba);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  /** The same colour with another alpha, from 0 to 1. */
  withAlpha(alpha: number): Color {
    return Color.fromPacked(
      withAlphaByte(this.rgba, checkRange('Color.withAlpha', 'alpha', alpha, 0, 1) * 255),
    );
  }

  /** The colour that results from painting this one over `background`. */
  compositeOver(background: ColorLike): Color {
    const below = checkColor('Color.compositeOver', 'background', background);
    return Color.fromPacked(mixPremultiplied(this.rgba, 1, below, 1 - this.alpha));
  }

  /** Whether `other` is a `Color` with the same channels. */
  equals(other: unknown): boolean {
    return other instanceof Color && other.rgba === this.rgba;
  }
}
