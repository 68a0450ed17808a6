// Conversions into packed sRGB, as CSS Color 4 defines them. Alpha runs from 0 to 1 throughout.
// Colours outside sRGB are clipped channel by channel, as browsers do on an sRGB screen.
import { clamp } from '../geometry/scalar.js';
import { packRgba } from './rgba.js';

export type Conversion = (x: number, y: number, z: number, alpha: number) => number;

export function srgbToLinear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

export function linearToSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** How strong a primary is in the pure hue that lies `turns` away from it. */
function primaryStrength(turns: number): number {
  return clamp(2 - 6 * Math.abs(turns - Math.floor(turns + 0.5)), 0, 1);
}

/** The colour of a hue whose weakest and strongest channels are `low` and `high`, from 0 to 1. */
function hueToRgba(hue: number, low: number, high: number, alpha: number): number {
  const turns = hue / 360 - Math.floor(hue / 360);
  const base = low * 255;
  const chroma = (high - low) * 255;
  const red = base + chroma * primaryStrength(turns);
  const green = base + chroma * primaryStrength(turns - 1 / 3);
  const blue = base + chroma * primaryStrength(turns - 2 / 3);
  return packRgba(red, green, blue, alpha * 255);
}

export function hslToRgba(hue: number, saturation: number, lightness: number, alpha: number): number {
  const spread = saturation * Math.min(lightness, 1 - lightness);
  return hueToRgba(hue, lightness - spread, lightness + spread, alpha);
}

export function hsvToRgba(hue: number, saturation: number, value: number, alpha: number): number {
  return hueToRgba(hue, value * (1 - saturation), value, alpha);
}

export function hwbToRgba(hue: number, white: number, black: number, alpha: number): number {
  const total = Math.max(1, white + black);
  return hueToRgba(hue, white / total, 1 - black / total, alpha);
}

/** A space given by its row-major matrix to linear sRGB and by how its channels decode to linear light. */
function space(m: readonly number[], decode = (channel: number) => channel): Conversion {
  const decodeSigned = (channel: number): number => (channel < 0 ? -decode(-channel) : decode(channel));
  return (first, second, third, alpha) => {
    const x = decodeSigned(first);
    const y = decodeSigned(second);
    const z = decodeSigned(third);
    const row = (i: number): number => 255 * linearToSrgb(m[i] * x + m[i + 1] * y + m[i + 2] * z);
    return packRgba(row(0), row(3), row(6), alpha * 255);
  };
}

const SRGB = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const P3 = [1.22494, -0.22494, 0, -0.04206, 1.04206, 0, -0.01964, -0.07864, 1.09828];
const A98 = [1.39836, -0.39836, 0, 0, 1, 0, 0, -0.04293, 1.04293];
const REC2020 = [1.66049, -0.58764, -0.07285, -0.12455, 1.1329, -0.00835, -0.01815, -0.10058, 1.11873];
const PROPHOTO = [2.03438, -0.72764, -0.30674, -0.22883, 1.23175, -0.00292, -0.00856, -0.15327, 1.16183];
const XYZ_D65 = [3.24097, -1.53738, -0.49861, -0.96924, 1.87597, 0.04156, 0.05563, -0.20398, 1.05697];
const XYZ_D50 = [3.13414, -1.61739, -0.49066, -0.9788, 1.91625, 0.03344, 0.07196, -0.22898, 1.40539];
const LMS = [4.076742, -3.307712, 0.23097, -1.268438, 2.609757, -0.341319, -0.004196, -0.703419, 1.707615];

const xyzD50ToRgba = /* @__PURE__ */ space(XYZ_D50);
const lmsRootsToRgba = /* @__PURE__ */ space(LMS, (root) => root * root * root);

/** The spaces that CSS's `color()` names, with the transfer curves that Chromium uses. */
export const PREDEFINED_SPACES: Readonly<Record<string, Conversion>> = {
  srgb: /* @__PURE__ */ space(SRGB, srgbToLinear),
  'srgb-linear': /* @__PURE__ */ space(SRGB),
  'display-p3': /* @__PURE__ */ space(P3, srgbToLinear),
  'display-p3-linear': /* @__PURE__ */ space(P3),
  'a98-rgb': /* @__PURE__ */ space(A98, (v) => v ** 2.2),
  'prophoto-rgb': /* @__PURE__ */ space(PROPHOTO, (v) => v ** 1.8),
  rec2020: /* @__PURE__ */ space(REC2020, (v) =>
    v < 0.0812 ? v / 4.5 : ((v + 0.0993) / 1.0993) ** (1 / 0.45),
  ),
  xyz: /* @__PURE__ */ space(XYZ_D65),
  'xyz-d65': /* @__PURE__ */ space(XYZ_D65),
  'xyz-d50': xyzD50ToRgba,
};

/** CIE Lab, with a lightness from 0 to 100. */
export function labToRgba(lightness: number, a: number, b: number, alpha: number): number {
  const y = (lightness + 16) / 116;
  const decode = (v: number): number => (v > 6 / 29 ? v ** 3 : (116 * v - 16) / 903.3);
  return xyzD50ToRgba(0.9643 * decode(y + a / 500), decode(y), 0.8251 * decode(y - b / 200), alpha);
}

export function oklabToRgba(lightness: number, a: number, b: number, alpha: number): number {
  const long = lightness + 0.396338 * a + 0.215804 * b;
  const medium = lightness - 0.105561 * a - 0.063854 * b;
  const short = lightness - 0.089484 * a - 1.291486 * b;
  return lmsRootsToRgba(long, medium, short, alpha);
}
