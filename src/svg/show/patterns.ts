// A pattern is drawn as copies of its content, unless that would take too many.
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { Rect } from '../../nodes/rect.js';
import { Translate } from '../../nodes/translate.js';
import type { Child } from '../../scene/description.js';
import { MAX_TILED_ELEMENTS, refuse } from '../limits.js';
import type { Item, Pattern } from '../tree.js';
import { isInvertible, scaling } from '../values/transform.js';
import { boxBefore, extentOfBox, fitInto } from '../values/view-box.js';
import { colorOf, withColor } from './colors.js';
import { apart, type Context } from './context.js';
import { FinePattern } from './fine-pattern.js';
import { cropped, regionIn, transformed } from './regions.js';
import { arePlain } from './tile-painter.js';

/** Up to this many tiles are always nodes. */
const FEW_TILES = 64;

/** The colour of an item that fills a whole tile. Painted tile by tile, it would show seams. */
function groundOf(item: Item | undefined, tile: BoundsLike, { parts }: Context): string | number | null {
  if (item?.kind !== 'shape' || item.transform || item.effects || parts.has(item.id!)) return null;
  const { outline, painting } = item;
  if ('verbs' in outline || outline.rx || painting?.stroke !== null || typeof painting.fill !== 'number')
    return null;
  const covers = extentOfBox(outline)
    .grow(tile.width * 1e-6)
    .covers(extentOfBox(tile));
  return covers ? colorOf(painting.fill, painting.fillOpacity) : null;
}

/** From the content's coordinates to those of a tile whose corner is the origin. */
function contentToTile(
  { viewBox, fitting, isContentRelative }: Pattern,
  tile: BoundsLike,
  box: Extent,
): MatrixLike {
  if (viewBox) return fitInto(viewBox, tile, fitting);
  return isContentRelative ? scaling(box.width, box.height) : IDENTITY;
}

/** Tiles that cover `area`, for an element whose box is `box`. */
export function tilesOf(pattern: Pattern, box: Extent, area: Extent, context: Context): Child {
  const { showing } = context;
  // A tile in fractions of the box is still placed from the box's corner.
  const first = regionIn(pattern.tile, () => box);
  const toPattern = new Matrix();
  if (!first || !toPattern.invert(pattern.transform)) return null;
  const { width, height } = first;
  const tile = { x: 0, y: 0, width, height };
  const fit = contentToTile(pattern, tile, box);
  const { minX, minY, maxX, maxY } = new Extent().copy(area).transform(toPattern);
  if (!isInvertible(fit) || !Number.isFinite(minX + minY + maxX + maxY)) return null;

  const left = Math.floor((minX - first.x) / width + 1e-9);
  const top = Math.floor((minY - first.y) / height + 1e-9);
  const columns = Math.ceil((maxX - first.x) / width - 1e-9) - left;
  const rows = Math.ceil((maxY - first.y) / height - 1e-9) - top;
  const [x, y] = [first.x + left * width, first.y + top * height];
  // With a tile to spare all round, so that its edge does not fade the shape's.
  const whole = { x: x - width, y: y - height, width: (columns + 2) * width, height: (rows + 2) * height };
  if (!(columns > 0 && rows > 0 && Number.isFinite(whole.width + whole.height))) return null;
  if (columns * rows > FEW_TILES && arePlain(pattern.content)) {
    const tiling = { tile: { x, y, width, height }, area: whole, content: pattern.content, fit };
    return transformed(pattern.transform, FinePattern({ tiling, color: withColor('currentColor', context, colorOf) }));
  }

  const crop = boxBefore(fit, tile);
  const ground = groundOf(pattern.content[0], crop, context);
  const countBefore = showing.count;
  const children = transformed(fit, cropped(crop, pattern.content.slice(ground === null ? 0 : 1), apart(context)));
  const added = (showing.count - countBefore + 1) * (columns * rows - 1);
  // A child that throws is reported, and the rest of the file is drawn.
  if (showing.tiled + added > MAX_TILED_ELEMENTS)
    return () => refuse('the elements in the tiles of patterns', MAX_TILED_ELEMENTS);
  showing.count += added;
  showing.tiled += added;

  const tiles: Child[] = ground === null ? [] : [Rect({ ...whole, fill: ground })];
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      tiles.push(Translate({ x: x + column * width, y: y + row * height, children }));
  return transformed(pattern.transform, tiles);
}
