// Has the browser draw marks into the atlas.
import { Extent } from '../../../geometry/extent.js';
import { BLUR_REACH } from '../../../scene/bounds.js';
import type { Mark } from '../../../text/shaping/mark.js';
import { textStrokeReach } from '../../../text/text-figure.js';
import { shelfFor, type Shelf } from './atlas.js';
import type { RasterKey } from './raster-key.js';

/** A mark has a picture for each of this many positions within a pixel, as a browser's glyphs do. */
export const PHASES = 4;
/** A picture wider or taller than this is made in tiles, and only those in sight. */
export const TILE_SIZE = 512;

/** A picture of a mark, or a tile of one. */
export interface AtlasEntry {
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
export function markPixels({ ink, slack }: Mark, raster: RasterKey, phase: number, out: Extent): Extent {
  const { scaleX, scaleY } = raster;
  const reach = slack + textStrokeReach(raster) + raster.sigma * BLUR_REACH;
  const shift = phase / PHASES;
  return out
    .set(ink.minX * scaleX + shift, ink.minY * scaleY, ink.maxX * scaleX + shift, ink.maxY * scaleY)
    .grow(reach * scaleX + 1, reach * scaleY + 1)
    .roundOut();
}

const whole = /* @__PURE__ */ new Extent();

/** The picture of a whole mark, or null if that needs tiles. */
export function entryOf(mark: Mark, raster: RasterKey, phase: number): AtlasEntry | null {
  const key = raster.id * PHASES + phase;
  const known = mark.atlasEntries?.get(key) as AtlasEntry | undefined;
  if (known) return known;
  markPixels(mark, raster, phase, whole);
  return whole.width <= TILE_SIZE && whole.height <= TILE_SIZE ? draw(mark, raster, phase, whole, key) : null;
}

/** The picture of one part of a mark. */
export function tileOf(mark: Mark, raster: RasterKey, phase: number, part: Extent): AtlasEntry {
  const key = `${raster.id} ${phase} ${part.minX} ${part.minY}`;
  return (mark.atlasEntries?.get(key) as AtlasEntry | undefined) ?? draw(mark, raster, phase, part, key);
}

function draw(mark: Mark, raster: RasterKey, phase: number, part: Extent, key: unknown): AtlasEntry {
  const { minX: left, minY: top, width, height } = part;
  const { scaleX, scaleY } = raster;
  const isTile = typeof key === 'string';
  const shelf = shelfFor(width, height);
  const atlasEntries = (mark.atlasEntries ??= new Map());
  const x = shelf.take(width, atlasEntries, key);
  const { y } = shelf;
  const { context, bitmap } = shelf.page;

  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.clearRect(x, y, width, height);
  // A canvas blurs only shadows, so the mark is drawn out of sight and casts one back.
  const lift = raster.sigma ? markPixels(mark, raster, phase, new Extent()).height + 1 : 0;
  if (lift)
    Object.assign(context, {
      shadowColor: '#000',
      shadowBlur: raster.sigma * scaleX * 2,
      shadowOffsetY: lift,
    });
  const paint = (isStroke: boolean): void => {
    context.setTransform(scaleX, 0, 0, scaleY, x - left + phase / PHASES, y - top - lift);
    mark.draw(context, isStroke, isTile);
  };
  if (raster.fills) paint(false);
  if (raster.strokeWidth) {
    context.lineWidth = raster.strokeWidth;
    context.lineJoin = raster.strokeJoin;
    context.miterLimit = Math.max(raster.strokeMiter, 1);
    paint(true);
  }
  context.restore();

  bitmap.invalidate(x, y, width, height);
  const entry = { shelf, x, left, top, width, height };
  atlasEntries.set(key, entry);
  return entry;
}
