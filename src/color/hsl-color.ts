import { checkRange } from '../base/check.js';
import { hslToRgba } from './color-spaces.js';
import { ColorValue } from './color-value.js';
import { Color } from './color.js';
import { checkHue, lerpChannels, scaledAlpha, splitByHue, type HueChannels } from './hue-color.js';
import { checkColor, type ColorLike } from './parse-color.js';

/** An immutable colour as hue, saturation and lightness. It keeps its hue even when it is grey. */
export class HSLColor extends ColorValue {
  /** Degrees from 0 to 360: red at 0, green at 120, blue at 240. */
  readonly hue: number;
  /** From 0 for grey to 1. */
  readonly saturation: number;
  /** From 0 for black, through 0.5 for the pure hue, to 1 for white. */
  readonly lightness: number;
  /** From 0 for transparent to 1. */
  readonly alpha: number;

  /** A hue outside 0–360 wraps. Throws if another channel is outside 0–1. */
  constructor(hue: number, saturation: number, lightness: number, alpha = 1) {
    hue = checkHue('HSLColor', hue);
    checkRange('HSLColor', 'saturation', saturation, 0, 1);
    checkRange('HSLColor', 'lightness', lightness, 0, 1);
    checkRange('HSLColor', 'alpha', alpha, 0, 1);
    super(hslToRgba(hue, saturation, lightness, alpha));
    this.hue = hue;
    this.saturation = saturation;
    this.lightness = lightness;
    this.alpha = alpha;
  }

  /** Any colour as an `HSLColor`. */
  static from(color: ColorLike): HSLColor {
    if (color instanceof HSLColor) return color;
    const { hue, low, high, alpha } = splitByHue(checkColor('HSLColor.from', 'color', color));
    const lightness = (low + high) / 2;
    const saturation = high === low ? 0 : (high - lightness) / Math.min(lightness, 1 - lightness);
    return new HSLColor(hue, Math.min(1, saturation), lightness, alpha);
  }

  /**
   * Mixes channel by channel, so the hue passes through every value between the two.
   * A missing end counts as the other end made transparent.
   */
  static lerp(from: ColorLike | null, to: ColorLike | null, t: number): HSLColor {
    return new HSLColor(...lerpChannels('HSLColor.lerp', channelsOf(from), channelsOf(to), t));
  }

  /** The same colour with another hue. */
  withHue(hue: number): HSLColor {
    return new HSLColor(hue, this.saturation, this.lightness, this.alpha);
  }

  /** The same colour with another saturation. */
  withSaturation(saturation: number): HSLColor {
    return new HSLColor(this.hue, saturation, this.lightness, this.alpha);
  }

  /** The same colour with another lightness. */
  withLightness(lightness: number): HSLColor {
    return new HSLColor(this.hue, this.saturation, lightness, this.alpha);
  }

  /** The same colour with another alpha. */
  withAlpha(alpha: number): HSLColor {
    return new HSLColor(this.hue, this.saturation, this.lightness, alpha);
  }

  /** Multiplies alpha by `factor`, stopping at 1. */
  scaleAlpha(factor: number): HSLColor {
    return this.withAlpha(scaledAlpha('HSLColor.scaleAlpha', this.alpha, factor));
  }

  /** The nearest 8-bit sRGB colour. */
  toColor(): Color {
    return Color.from(this);
  }

  /** Whether `other` is an `HSLColor` with the same channels. */
  equals(other: unknown): boolean {
    return (
      other instanceof HSLColor &&
      this.hue === other.hue &&
      this.saturation === other.saturation &&
      this.lightness === other.lightness &&
      this.alpha === other.alpha
    );
  }
}

function channelsOf(color: ColorLike | null | undefined): HueChannels | null {
  if (color === null || color === undefined) return null;
  const { hue, saturation, lightness, alpha } = HSLColor.from(color);
  return [hue, saturation, lightness, alpha];
}
