import type { StrokeJoin } from '../../../path/stroke/stroke.js';
import type { Look } from '../../../text/style.js';

/** Everything besides the mark itself that a picture of it depends on. */
export interface RasterKey {
  readonly id: number;
  /** Pixels of the picture per unit. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly fills: boolean;
  /** 0 for no stroke. */
  readonly strokeWidth: number;
  readonly strokeJoin: StrokeJoin;
  readonly strokeMiter: number;
  /** The standard deviation of its blur, in units. */
  readonly sigma: number;
}

const MOST_KEYS = 1024;

const keys = new Map<string, RasterKey>();
let lastId = 0;
/** Nearly all text is plainly filled, at the scale of the text before it. */
let lastPlain: RasterKey | undefined;

/** The one key for these settings. It strokes as `outline` says, if that is given; a hairline is a pixel at `deviceScale`. */
export function rasterKeyOf(
  scaleX: number,
  scaleY: number,
  fills: boolean,
  outline: Look | null,
  sigma: number,
  deviceScale = 1,
): RasterKey {
  const isPlain = !outline && !sigma;
  if (isPlain && lastPlain?.scaleX === scaleX && lastPlain.scaleY === scaleY) return lastPlain;
  const strokeWidth = outline ? outline.strokeWidth || 1 / deviceScale : 0;
  const strokeJoin = outline?.strokeJoin ?? 'round';
  const strokeMiter = outline?.strokeMiter ?? 1;
  const key = `${scaleX} ${scaleY} ${fills} ${strokeWidth} ${strokeJoin} ${strokeMiter} ${sigma}`;
  let raster = keys.get(key);
  if (!raster) {
    if (keys.size >= MOST_KEYS) keys.clear();
    keys.set(
      key,
      (raster = { id: ++lastId, scaleX, scaleY, fills, strokeWidth, strokeJoin, strokeMiter, sigma }),
    );
  }
  if (isPlain) lastPlain = raster;
  return raster;
}
