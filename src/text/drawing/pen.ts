import type { StrokeJoin } from '../../path/stroke.js';
import type { Look } from '../style.js';

/** Everything besides the mark itself that a picture of it depends on. */
export interface Pen {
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

const MOST_PENS = 1024;

const pens = new Map<string, Pen>();
let lastId = 0;
/** Nearly all text is plainly filled, at the scale of the text before it. */
let lastPlain: Pen | undefined;

/** How far a stroke can reach beyond the outline. */
export function reachOf({ strokeWidth, strokeJoin, strokeMiter }: Pen | Look): number {
  return (
    (Math.max(strokeWidth, 0) / 2) * (strokeJoin === 'miter' ? Math.min(Math.max(strokeMiter, 1), 10) : 1)
  );
}

/** The one pen for these settings. It strokes as `outline` says, if that is given; a hairline is a pixel at `deviceScale`. */
export function penOf(
  scaleX: number,
  scaleY: number,
  fills: boolean,
  outline: Look | null,
  sigma: number,
  deviceScale = 1,
): Pen {
  const isPlain = !outline && !sigma;
  if (isPlain && lastPlain?.scaleX === scaleX && lastPlain.scaleY === scaleY) return lastPlain;
  const strokeWidth = outline ? outline.strokeWidth || 1 / deviceScale : 0;
  const strokeJoin = outline?.strokeJoin ?? 'round';
  const strokeMiter = outline?.strokeMiter ?? 1;
  const key = `${scaleX} ${scaleY} ${fills} ${strokeWidth} ${strokeJoin} ${strokeMiter} ${sigma}`;
  let pen = pens.get(key);
  if (!pen) {
    if (pens.size >= MOST_PENS) pens.clear();
    pens.set(
      key,
      (pen = { id: ++lastId, scaleX, scaleY, fills, strokeWidth, strokeJoin, strokeMiter, sigma }),
    );
  }
  if (isPlain) lastPlain = pen;
  return pen;
}
