import { swapRedAndBlue } from './rgba.js';

/** What `Color`, `HSVColor` and `HSLColor` share. Each can be given wherever a colour is taken. */
export abstract class ColorValue {
  // Makes the type nominal, so that an object that merely looks like a colour does not compile.
  declare private readonly brand: never;

  /** @internal */
  readonly rgba: number;

  /** @internal */
  constructor(rgba: number) {
    this.rgba = rgba;
  }

  /** The colour as `0xAARRGGBB`. */
  toArgb(): number {
    return swapRedAndBlue(this.rgba) >>> 0;
  }

  /** The colour as CSS: `#rrggbb`, or `#rrggbbaa` unless it is opaque. */
  toString(): string {
    const argb = this.toArgb().toString(16).padStart(8, '0');
    return `#${argb.slice(2)}${argb.startsWith('ff') ? '' : argb.slice(0, 2)}`;
  }
}
