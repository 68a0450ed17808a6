import { BLUR_REACH } from '../../../scene/bounds.js';
import { newChannels } from '../../shared/colors.js';
import { readPixel, writePixel } from './pixels.js';

/** Blurs pixels in place. What lies beyond them counts as transparent. */
export function blurPixels(image: ImageData, sigmaX: number, sigmaY: number): ImageData {
  const { data, width, height } = image;
  const color = newChannels();
  const floats = new Float32Array(data.length);
  for (let at = 0; at < data.length; at += 4) {
    readPixel(data, at, color);
    for (let i = 0; i < 4; i++) floats[at + i] = color[i];
  }
  const blurred = blurRows(blurRows(floats, width, height, sigmaX), height, width, sigmaY);
  for (let at = 0; at < data.length; at += 4) {
    for (let i = 0; i < 4; i++) color[i] = blurred[at + i];
    writePixel(data, at, color);
  }
  return image;
}

/** The result has rows for columns, so that two passes blur both ways. */
function blurRows(from: Float32Array, width: number, height: number, sigma: number): Float32Array {
  const reach = Math.ceil(sigma * BLUR_REACH);
  const bell = Float64Array.from({ length: reach * 2 + 1 }, (_, i) =>
    Math.exp(-(((i - reach) / sigma) ** 2) / 2),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const to = new Float32Array(from.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let tap = Math.max(x - reach, 0), last = Math.min(x + reach, width - 1); tap <= last; tap++) {
        const at = (y * width + tap) * 4;
        const weight = bell[tap - x + reach];
        red += from[at] * weight;
        green += from[at + 1] * weight;
        blue += from[at + 2] * weight;
        alpha += from[at + 3] * weight;
      }
      const at = (x * height + y) * 4;
      to[at] = red / total;
      to[at + 1] = green / total;
      to[at + 2] = blue / total;
      to[at + 3] = alpha / total;
    }
  }
  return to;
}
