// Reads an image's colour at any point, with its tile modes and filter quality.
import { createContext2D } from '../../../base/context-2d.js';
import { clamp } from '../../../geometry/scalar.js';
import type { ImageFrame } from '../../../paint/decoded-image.js';
import type { FilterQuality } from '../../../paint/image-source.js';
import type { TileMode } from '../../../paint/tile-mode.js';
import type { Channels } from '../../shared/colors.js';
import { drawableOf, formOf, frameKey } from '../bitmaps.js';
import { addPixel, clearColor } from './pixels.js';

/** Sets `out` to the colour at a point. */
export type Shader = (x: number, y: number, out: Channels) => void;

/** A frame's pixels, halved `level` times. */
function texelsOf(frame: ImageFrame, level: number): ImageData {
  const { bitmap, x, y } = frame;
  const [width, height] = [frame.width, frame.height].map((length) =>
    Math.max(Math.round(length / 2 ** level), 1),
  );
  return formOf(bitmap, `texels ${frameKey(frame)} ${level}`, () => {
    const context = createContext2D(width, height);
    let image = drawableOf(bitmap);
    let part: [number, number, number, number] = [x, y, frame.width, frame.height];
    if (level) {
      const finer = texelsOf(frame, level - 1);
      const copy = createContext2D(finer.width, finer.height);
      copy.putImageData(finer, 0, 0);
      [image, part] = [copy.canvas, [0, 0, finer.width, finer.height]];
    }
    context.drawImage(image, ...part, 0, 0, width, height);
    return context.getImageData(0, 0, width, height);
  });
}

/** The texel that stands at `index`, or -1 for none. */
function wrap(index: number, length: number, mode: TileMode): number {
  if (index >= 0 && index < length) return index;
  if (mode === 'clamp') return index < 0 ? 0 : length - 1;
  if (mode === 'decal') return -1;
  const place = index - Math.floor(index / (2 * length)) * 2 * length;
  return place < length ? place : mode === 'mirror' ? 2 * length - 1 - place : place - length;
}

/** Mitchell and Netravali's cubic with B = C = 1/3, which is Skia's for high quality. */
const cubic = (d: number): number =>
  (d < 1 ? (21 * d - 36) * d * d + 16 : ((36 - 7 * d) * d - 60) * d + 32) / 18;

/** Adds the colour at a point, in texels, to `sum`. `reach` is 0 for the nearest texel, 1 for bilinear and 2 for bicubic. */
export function addSample(
  { data, width, height }: ImageData,
  x: number,
  y: number,
  reach: number,
  modeX: TileMode,
  modeY: TileMode,
  weight: number,
  sum: Channels,
): void {
  const left = reach ? Math.floor(x - 0.5) - reach + 1 : Math.floor(x);
  const top = reach ? Math.floor(y - 0.5) - reach + 1 : Math.floor(y);
  const taps = reach * 2 || 1;
  for (let j = 0; j < taps; j++) {
    const row = wrap(top + j, height, modeY);
    if (row < 0) continue;
    const dy = Math.abs(top + j + 0.5 - y);
    const rowWeight = weight * (reach > 1 ? cubic(dy) : 1 - dy * reach);
    for (let i = 0; i < taps; i++) {
      const column = wrap(left + i, width, modeX);
      const dx = Math.abs(left + i + 0.5 - x);
      if (column >= 0)
        addPixel(data, (row * width + column) * 4, rowWeight * (reach > 1 ? cubic(dx) : 1 - dx * reach), sum);
    }
  }
}

/** Samples in the frame's pixels, of which `density` fall on one pixel of the picture. */
export function samplerOf(
  frame: ImageFrame,
  modeX: TileMode,
  modeY: TileMode,
  quality: FilterQuality,
  density: number,
): Shader {
  const deepest = Math.log2(Math.max(frame.width, frame.height, 1));
  const depth = quality === 'medium' || quality === 'high' ? clamp(Math.log2(density), 0, deepest) || 0 : 0;
  const reach = quality === 'none' ? 0 : quality === 'high' && depth < 0.01 ? 2 : 1;
  const share = depth % 1;
  const levels = [1 - share, share].flatMap((weight, i) => {
    if (!weight) return [];
    const texels = texelsOf(frame, Math.floor(depth) + i);
    return { texels, weight, across: texels.width / frame.width, down: texels.height / frame.height };
  });
  return (x, y, out) => {
    clearColor(out);
    for (const { texels, weight, across, down } of levels)
      addSample(texels, x * across, y * down, reach, modeX, modeY, weight, out);
    if (reach > 1) for (let i = 3; i >= 0; i--) out[i] = clamp(out[i], 0, i < 3 ? out[3] : 1);
  };
}
