// An image whose pixels have arrived, and where in a bitmap they are.
import { createContext2D } from '../base/context-2d.js';
import type { Context2D } from '../base/platform.js';
import type { BoundsLike } from '../geometry/bounds.js';
import { Bitmap } from './bitmap.js';

/** A rectangle of a bitmap, in the bitmap's pixels. */
export interface ImageFrame extends BoundsLike {
  readonly bitmap: Bitmap;
}

/** The part of a painter that says how large things are drawn. */
export interface Zoom {
  readonly scale: number;
  keepWhileScale(least: number, most: number): void;
}

export interface DecodedImage {
  readonly width: number;
  readonly height: number;
  /** The part that `frame` holds, which is less than the whole if a sprite sheet trimmed it. */
  readonly content: BoundsLike;
  /** Whether `frame` is costly, and depends on its arguments. */
  readonly isScalable: boolean;
  /** The pixels of `content`, for drawing at `magnification` units of `zoom` a pixel. */
  frame(zoom: Zoom, magnification: number): ImageFrame;
  /** The same for the whole image. */
  wholeFrame(zoom: Zoom, magnification: number): ImageFrame;
}

/** The longest side that a scalable image is rasterised with. */
const LARGEST_RASTER = 4096;

export function frameOf(bitmap: Bitmap): ImageFrame {
  return { bitmap, x: 0, y: 0, width: bitmap.width, height: bitmap.height };
}

/** A new bitmap, with what `draw` puts on it. A canvas premultiplies whatever it is given. */
export function drawBitmap(width: number, height: number, draw: (context: Context2D) => void): Bitmap {
  const context = createContext2D(width, height);
  draw(context);
  return new Bitmap(context.canvas, width, height);
}

export function rasterImage(bitmap: Bitmap): DecodedImage {
  const whole = frameOf(bitmap);
  const frame = (): ImageFrame => whole;
  return {
    width: whole.width,
    height: whole.height,
    content: whole,
    isScalable: false,
    frame,
    wholeFrame: frame,
  };
}

/** An SVG image or one with a `srcset`. It is rasterised at the next power of two above the scale it is shown at. */
export function scalableImage(
  element: HTMLImageElement,
  width: number,
  height: number,
  onRefused: Bitmap['onRefused'],
): DecodedImage {
  // A raster lives for as long as something on a stage samples it.
  const rasters = new Map<number, WeakRef<Bitmap>>();
  const longest = Math.max(width, height);
  const frame = (zoom: Zoom, magnification: number): ImageFrame => {
    const wanted = zoom.scale * magnification;
    const level = 2 ** Math.ceil(Math.log2(wanted) - 0.01);
    zoom.keepWhileScale(level / wanted / 2.5, (level / wanted) * 1.1);
    const density = Math.min(Math.max(level, 1 / longest), LARGEST_RASTER / longest);
    let bitmap = rasters.get(density)?.deref();
    if (!bitmap) {
      const [across, down] = [width, height].map((length) => Math.max(Math.round(length * density), 1));
      bitmap = drawBitmap(across, down, (context) => context.drawImage(element, 0, 0, across, down));
      bitmap.onRefused = onRefused;
      rasters.set(density, new WeakRef(bitmap));
    }
    return frameOf(bitmap);
  };
  return {
    width,
    height,
    content: { x: 0, y: 0, width, height },
    isScalable: true,
    frame,
    wholeFrame: frame,
  };
}
