import { checkRange } from '../base/check.js';
import { hsvToRgba } from './color-spaces.js';
import { ColorValue } from './color-value.js';
import { Color } from './color.js';
import { checkHue, lerpChannels, scaledAlpha, splitByHue, type HueChannels } from './hue-color.js';
import { checkColor, type ColorLike } from './parse-color.js';

/** An immutable colour as hue, saturation and value. It keeps its hue even when it is grey. */
export class HSVColor extends ColorValue {
  /** Degrees from 0 to 360: red at 0, green at 120, blue at 240. */
  readonly hue: number;
  /** From 0 for grey to 1. */
  readonly saturation: number;
  /** From 0 for black to 1 for the brightest. */
  readonly value: number;
  /** From 0 for transparent to 1. */
  readonly alpha: number;

  /** A hue outside 0–360 wraps. Throws if another channel is outside 0–1. */
  constructor(hue: number, saturation: number, value: number, alpha = 1) {
    hue = checkHue('HSVColor', hue);
    checkRange('HSVColor', 'saturation', saturation, 0, 1);
    checkRange('HSVColor', 'value', value, 0, 1);
    checkRange('HSVColor', 'alpha', alpha, 0, 1);
    super(hsvToRgba(hue, saturation, value, alpha));
    this.hue = hue;
    this.saturation = saturation;
    this.value = value;
    this.alpha = alpha;
  }

  /** Any colour as an `HSVColor`. */
  static from(color: ColorLike): HSVColor {
    if (color instanceof HSVColor) return color;
    const { hue, low, high, alpha } = splitByHue(checkColor('HSVColor.from', 'color', color));
    return new HSVColor(hue, high && (high - low) / high, high, alpha);
  }

  /**
   * Mixes channel by channel, so the hue passes through every value between the two.
   * A missing end counts as the other end made transparent.
   */
  static lerp(from: ColorLike | null, to: ColorLike | null, t: number): HSVColor {
    return new HSVColor(...lerpChannels('HSVColor.lerp', channelsOf(from), channelsOf(to), t));
  }

  /** The same colour with another hue. */
  withHue(hue: number): HSVColor {
    return new HSVColor(hue, this.saturation, this.value, this.alpha);
  }

  /** The same colour with another saturation. */
  withSaturation(saturation: number): HSVColor {
    return new HSVColor(this.hue, saturation, this.value, this.alpha);
  }

  /** The same colour with another value. */
  withValue(value: number): HSVColor {
    return new HSVColor(this.hue, this.saturation, value, this.alpha);
  }

  /** The same colour with another alpha. */
  withAlpha(alpha: number): HSVColor {
    return new HSVColor(this.hue, this.saturation, this.value, alpha);
  }

  /** Multiplies alpha by `factor`, stopping at 1. */
  scaleAlpha(factor: number): HSVColor {
    return this.withAlpha(scaledAlpha('HSVColor.scaleAlpha', this.alpha, factor));
  }

  /** The nearest 8-bit sRGB colour. */
  toColor(): Color {
    return Color.from(this);
  }

  /** Whether `other` is an `HSVColor` with the same channels. */
  equals(other: unknown): boolean {
    return (
      other instanceof HSVColor &&
      this.hue === other.hue &&
      this.saturation === other.saturation &&
      this.value === other.value &&
      this.alpha === other.alpha
    );
  }
}

function channelsOf(color: ColorLike | null | undefined): HueChannels | null {
  if (color === null || color === undefined) return null;
  const { hue, saturation, value, alpha } = HSVColor.from(color);
  return [hue, saturation, value, alpha];
}
