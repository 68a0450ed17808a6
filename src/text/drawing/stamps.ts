// Has the browser draw marks into the atlas.
import { Extent } from '../../geometry/extent.js';
import { BLUR_REACH } from '../../scene/bounds.js';
import type { Mark } from '../shaping/mark.js';
import { shelfFor, type Shelf } from './atlas.js';
import { reachOf, type Pen } from './pen.js';

/** A mark has a picture for each of this many positions within a pixel, as a browser's glyphs do. */
export const PHASES = 4;
/** A picture wider or taller than this is made in tiles, and only those in sight. */
export const TILE_SIZE = 512;

/** A picture of a mark, or a tile of one. */
export interface Stamp {
  readonly shelf: Shelf;
  /** Where it is on the shelf. */
  readonly x: number;
  /** The pixels that it covers, from the mark's origin. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The pixels that a mark covers, from its origin, with a clear one all round. */
export function pixelsOf({ ink, slack }: Mark, pen: Pen, phase: number, out: Extent): Extent {
  const { scaleX, scaleY } = pen;
  const reach = slack + reachOf(pen) + pen.sigma * BLUR_REACH;
  const shift = phase / PHASES;
  return out
    .set(ink.minX * scaleX + shift, ink.minY * scaleY, ink.maxX * scaleX + shift, ink.maxY * scaleY)
    .grow(reach * scaleX + 1, reach * scaleY + 1)
    .roundOut();
}

const whole = /* @__PURE__ */ new Extent();

/** The picture of a whole mark, or null if that needs tiles. */
export function stampOf(mark: Mark, pen: Pen, phase: number): Stamp | null {
  const key = pen.id * PHASES + phase;
  const known = mark.stamps?.get(key) as Stamp | undefined;
  if (known) return known;
  pixelsOf(mark, pen, phase, whole);
  return whole.width <= TILE_SIZE && whole.height <= TILE_SIZE ? draw(mark, pen, phase, whole, key) : null;
}

/** The picture of one part of a mark. */
export function tileOf(mark: Mark, pen: Pen, phase: number, part: Extent): Stamp {
  const key = `${pen.id} ${phase} ${part.minX} ${part.minY}`;
  return (mark.stamps?.get(key) as Stamp | undefined) ?? draw(mark, pen, phase, part, key);
}

function draw(mark: Mark, pen: Pen, phase: number, part: Extent, key: unknown): Stamp {
  const { minX: left, minY: top, width, height } = part;
  const { scaleX, scaleY } = pen;
  const isTile = typeof key === 'string';
  const shelf = shelfFor(width, height);
  const stamps = (mark.stamps ??= new Map());
  const x = shelf.take(width, stamps, key);
  const { y } = shelf;
  const { context, bitmap } = shelf.page;

  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.clearRect(x, y, width, height);
  // A canvas blurs only shadows, so the mark is drawn out of sight and casts one back.
  const lift = pen.sigma ? pixelsOf(mark, pen, phase, new Extent()).height + 1 : 0;
  if (lift)
    Object.assign(context, { shadowColor: '#000', shadowBlur: pen.sigma * scaleX * 2, shadowOffsetY: lift });
  const paint = (isStroke: boolean): void => {
    context.setTransform(scaleX, 0, 0, scaleY, x - left + phase / PHASES, y - top - lift);
    mark.draw(context, isStroke, isTile);
  };
  if (pen.fills) paint(false);
  if (pen.strokeWidth) {
    context.lineWidth = pen.strokeWidth;
    context.lineJoin = pen.strokeJoin;
    context.miterLimit = Math.max(pen.strokeMiter, 1);
    paint(true);
  }
  context.restore();

  bitmap.invalidate(x, y, width, height);
  const stamp = { shelf, x, left, top, width, height };
  stamps.set(key, stamp);
  return stamp;
}
