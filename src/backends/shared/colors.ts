// Colour arithmetic on the processor, for what neither a 2D canvas nor SVG can do.
import { linearToSrgb, srgbToLinear } from '../../color/color-spaces.js';
import { packRgba } from '../../color/rgba.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import type { Finish } from '../../paint/paint.js';
import type { ColorFilterSpec } from '../../paint/specs.js';

/** Premultiplied red, green, blue and alpha, from 0 to 1. */
export type Channels = Float64Array;

export const newChannels = (): Channels => new Float64Array(4);

export function unpack(rgba: number, out = newChannels(), alpha = 1): Channels {
  out[3] = ((rgba >>> 24) / 255) * alpha;
  for (let i = 0; i < 3; i++) out[i] = (((rgba >> (i * 8)) & 255) / 255) * out[3];
  return out;
}

export function pack(color: Channels): number {
  const scale = color[3] > 0 ? 255 / color[3] : 0;
  return packRgba(color[0] * scale, color[1] * scale, color[2] * scale, color[3] * 255);
}

/** `#rrggbb`, without the alpha. */
export function hexOf(rgba: number): string {
  const rgb = ((rgba & 255) << 16) | (rgba & 0xff00) | ((rgba >> 16) & 255);
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/** Blends `source` into `destination`. */
export type Blender = (source: Channels, destination: Channels) => void;

/** One channel of the result, from that channel and the alpha of the source and of the destination. */
const PORTER_DUFF: Partial<Record<BlendMode, (s: number, d: number, sa: number, da: number) => number>> = {
  clear: () => 0,
  src: (s) => s,
  dst: (_, d) => d,
  srcOver: (s, d, sa) => s + d * (1 - sa),
  dstOver: (s, d, _, da) => d + s * (1 - da),
  srcIn: (s, _d, _sa, da) => s * da,
  dstIn: (_, d, sa) => d * sa,
  srcOut: (s, _d, _sa, da) => s * (1 - da),
  dstOut: (_, d, sa) => d * (1 - sa),
  srcAtop: (s, d, sa, da) => s * da + d * (1 - sa),
  dstAtop: (s, d, sa, da) => d * sa + s * (1 - da),
  xor: (s, d, sa, da) => s * (1 - da) + d * (1 - sa),
  plus: (s, d) => Math.min(s + d, 1),
  modulate: (s, d) => s * d,
  screen: (s, d) => s + d - s * d,
};

type Rgb = readonly number[];

const separately =
  (mix: (s: number, d: number) => number) =>
  (source: Rgb, destination: Rgb): Rgb =>
    source.map((s, i) => mix(s, destination[i]));
const hardLight = (s: number, d: number): number => (s < 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d));
const lumaOf = ([red, green, blue]: Rgb): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const chromaOf = (color: Rgb): number => Math.max(...color) - Math.min(...color);

function softLight(s: number, d: number): number {
  const lightened = d < 0.25 ? ((16 * d - 12) * d + 4) * d : Math.sqrt(d);
  return d + (2 * s - 1) * (s < 0.5 ? d * (1 - d) : lightened - d);
}

function withChroma(color: Rgb, like: Rgb): Rgb {
  const gain = chromaOf(color) > 1e-5 ? chromaOf(like) / chromaOf(color) : 0;
  return color.map((channel) => (channel - Math.min(...color)) * gain);
}

function withLuma(color: Rgb, like: Rgb): Rgb {
  const luma = lumaOf(like);
  const offsets = color.map((channel) => channel - lumaOf(color));
  const [below, above] = [Math.max(-Math.min(...offsets), 1e-5), Math.max(...offsets, 1e-5)];
  return offsets.map((offset) => luma + offset * Math.min(luma / below, (1 - luma) / above, 1));
}

/** The modes that mix unpremultiplied colours where both are present, as in CSS. */
const MIXING: Partial<Record<BlendMode, (source: Rgb, destination: Rgb) => Rgb>> = {
  overlay: /* @__PURE__ */ separately((s, d) => hardLight(d, s)),
  darken: /* @__PURE__ */ separately((s, d) => Math.min(s, d)),
  lighten: /* @__PURE__ */ separately((s, d) => Math.max(s, d)),
  colorDodge: /* @__PURE__ */ separately((s, d) => Math.min(d / Math.max(1 - s, 1e-5), 1)),
  colorBurn: /* @__PURE__ */ separately(
    (s, d) => 1 - Math.min(Math.max(1 - d - 1e-6, 0) / Math.max(s, 1e-5), 1),
  ),
  hardLight: /* @__PURE__ */ separately(hardLight),
  softLight: /* @__PURE__ */ separately(softLight),
  difference: /* @__PURE__ */ separately((s, d) => Math.abs(s - d)),
  exclusion: /* @__PURE__ */ separately((s, d) => s + d - 2 * s * d),
  multiply: /* @__PURE__ */ separately((s, d) => s * d),
  hue: (s, d) => withLuma(withChroma(s, d), d),
  saturation: (s, d) => withLuma(withChroma(d, s), d),
  color: (s, d) => withLuma(s, d),
  luminosity: (s, d) => withLuma(d, s),
};

function straight(color: Channels): Rgb {
  const scale = 1 / Math.max(color[3], 1e-6);
  return [Math.min(color[0] * scale, 1), Math.min(color[1] * scale, 1), Math.min(color[2] * scale, 1)];
}

export function blenderOf(mode: BlendMode): Blender {
  const [formula, mix] = [PORTER_DUFF[mode], MIXING[mode]];
  // Alpha comes last, as the other channels read it.
  if (formula)
    return (s, d) => {
      for (let i = 0; i < 4; i++) d[i] = formula(s[i], d[i], s[3], d[3]);
    };
  return (s, d) => {
    const mixed = mix!(straight(s), straight(d));
    for (let i = 0; i < 4; i++)
      d[i] = s[i] * (1 - d[3]) + d[i] * (1 - s[3]) + s[3] * d[3] * (i < 3 ? mixed[i] : 1);
  };
}

/** A colour filter as a function that changes a colour in place. */
export function filterOf(spec: ColorFilterSpec): (color: Channels) => void {
  if (spec.kind === 'tint') {
    const [blend, tint] = [blenderOf(spec.blendMode), unpack(spec.rgba)];
    return (color) => blend(tint, color);
  }
  const { matrix, isLinear } = spec;
  return (color) => {
    const alpha = color[3];
    const scale = alpha > 0 ? 1 / alpha : 0;
    const red = isLinear ? srgbToLinear(color[0] * scale) : color[0] * scale;
    const green = isLinear ? srgbToLinear(color[1] * scale) : color[1] * scale;
    const blue = isLinear ? srgbToLinear(color[2] * scale) : color[2] * scale;
    for (let row = 3, at = 15; row >= 0; row--, at -= 5) {
      const sum = matrix[at] * red + matrix[at + 1] * green + matrix[at + 2] * blue + matrix[at + 3] * alpha;
      const value = Math.min(Math.max(sum + matrix[at + 4], 0), 1);
      color[row] = row < 3 ? (isLinear ? linearToSrgb(value) : value) * color[3] : value;
    }
  };
}

/** A packed colour, faded by `alpha` and then filtered. */
export function finished(rgba: number, alpha: number, colorFilter: Finish['colorFilter']): number {
  const color = unpack(rgba, newChannels(), alpha);
  if (colorFilter) filterOf(colorFilter.spec)(color);
  return pack(color);
}
