// A canvas gives and takes unpremultiplied bytes.
import type { Channels } from '../../shared/colors.js';

export function readPixel(bytes: Uint8ClampedArray, at: number, out: Channels): Channels {
  const scale = (out[3] = bytes[at + 3] / 255) / 255;
  out[0] = bytes[at] * scale;
  out[1] = bytes[at + 1] * scale;
  out[2] = bytes[at + 2] * scale;
  return out;
}

export function writePixel(bytes: Uint8ClampedArray, at: number, color: Channels): void {
  const scale = color[3] > 0 ? 255 / color[3] : 0;
  bytes[at] = color[0] * scale;
  bytes[at + 1] = color[1] * scale;
  bytes[at + 2] = color[2] * scale;
  bytes[at + 3] = color[3] * 255;
}

/** Adds a pixel's premultiplied colour, times `weight`, to `sum`. */
export function addPixel(bytes: Uint8ClampedArray, at: number, weight: number, sum: Channels): void {
  const alpha = (bytes[at + 3] / 255) * weight;
  const scale = alpha / 255;
  sum[0] += bytes[at] * scale;
  sum[1] += bytes[at + 1] * scale;
  sum[2] += bytes[at + 2] * scale;
  sum[3] += alpha;
}

export function clearColor(color: Channels): void {
  color[0] = color[1] = color[2] = color[3] = 0;
}
