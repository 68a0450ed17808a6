// A pattern is drawn as copies of its content, unless that would take too many, or show seams.
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, Matrix, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { Rect } from '../../nodes/rect.js';
import { Translate } from '../../nodes/translate.js';
import { Brush } from '../../paint/brush.js';
import { loadImage } from '../../paint/load-image.js';
import type { Child } from '../../scene/description.js';
import { MAX_TILED_ELEMENTS, refuseSvg } from '../limits.js';
import type { SvgItem, SvgPattern } from '../tree.js';
import { isInvertible, product, translation } from '../values/transform.js';
import { boxBefore, extentOfBox, fitInto } from '../values/view-box.js';
import { colorOf, withColor } from './colors.js';
import { apart, type ShowContext } from './context.js';
import { FinePattern } from './fine-pattern.js';
import { cropped, regionIn, transformed } from './regions.js';
import { arePlain } from './tile-painter.js';

/** More tiles than this are too slow as nodes. */
const FEW_TILES = 64;

/** The colour of an item that fills a whole tile. Painted tile by tile, it would show seams. */
function groundOf(
  item: SvgItem | undefined,
  tile: BoundsLike,
  { parts }: ShowContext,
): string | number | null {
  if (item?.kind !== 'shape' || item.transform || item.effects || parts.has(item.id!)) return null;
  const { outline, painting } = item;
  if ('verbs' in outline || outline.rx || painting?.stroke !== null || typeof painting.fill !== 'number')
    return null;
  const covers = extentOfBox(outline)
    .grow(tile.width * 1e-6)
    .covers(extentOfBox(tile));
  return covers ? colorOf(painting.fill, painting.fillOpacity) : null;
}

/** Paints `area` with a brush, if the content is one image that fills `tile`. */
function repeatedImage(
  content: readonly SvgItem[],
  toTile: MatrixLike,
  tile: BoundsLike,
  area: BoundsLike,
): Child {
  const [item, more] = content;
  if (!item || more || item.effects) return null;
  const matrix = product(toTile, item.transform);
  if (item.kind === 'group') return item.crop ? null : repeatedImage(item.children, matrix, tile, area);
  if (item.kind !== 'image' || item.fit !== 'fill' || matrix.b || matrix.c || matrix.a < 0 || matrix.d < 0)
    return null;
  const { x, y, width = 0, height = 0, source, filterQuality } = item;
  const { minX, minY, maxX, maxY } = extentOfBox({ x, y, width, height }).transform(matrix);
  const gap = Math.hypot(
    minX / tile.width,
    minY / tile.height,
    maxX / tile.width - 1,
    maxY / tile.height - 1,
  );
  if (!(gap < 1e-3)) return null;
  const image = loadImage(source);
  const fill = (): Brush => {
    // With no size yet, any scale will do: the brush paints nothing until the image has come, and reports a failure.
    const scale = scaling(tile.width / (image.width || 1), tile.height / (image.height || 1));
    const transform = product(translation(tile.x, tile.y), scale);
    return Brush.image(image, { tileMode: 'repeated', filterQuality, transform });
  };
  return Rect({ ...area, fill });
}

/** From the content's coordinates to those of a tile whose corner is the origin. */
function contentToTile(
  { viewBox, fitting, isContentRelative }: SvgPattern,
  tile: BoundsLike,
  box: Extent,
): MatrixLike {
  if (viewBox) return fitInto(viewBox, tile, fitting);
  return isContentRelative ? scaling(box.width, box.height) : IDENTITY;
}

/** Tiles that cover `area`, for an element whose box is `box`. */
export function tilesOf(pattern: SvgPattern, box: Extent, area: Extent, context: ShowContext): Child {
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
  const crop = boxBefore(fit, tile);
  const ground = groundOf(pattern.content[0], crop, context);
  const motif = ground === null ? pattern.content : pattern.content.slice(1);
  const repeated = columns * rows > 1 && repeatedImage(pattern.content, fit, { x, y, width, height }, whole);
  if (repeated) return transformed(pattern.transform, repeated);

  // As nodes, shapes that meet at the edge of a tile would show a seam there.
  const { width: across, height: down } = crop;
  const hasSeams = !extentOfBox(crop)
    .grow(-across * 1e-6, -down * 1e-6)
    .covers(showing.boxes.reachOf(motif));
  if (columns * rows > (hasSeams ? 1 : FEW_TILES) && arePlain(pattern.content)) {
    const tiling = { tile: { x, y, width, height }, area: whole, content: pattern.content, fit };
    return transformed(
      pattern.transform,
      FinePattern({ tiling, color: withColor('currentColor', context, colorOf) }),
    );
  }

  const countBefore = showing.count;
  const children = transformed(fit, cropped(crop, motif, apart(context)));
  const added = (showing.count - countBefore + 1) * (columns * rows - 1);
  // A child that throws is reported, and the rest of the file is drawn.
  if (showing.tiled + added > MAX_TILED_ELEMENTS)
    return () => refuseSvg('the elements in the tiles of patterns', MAX_TILED_ELEMENTS);
  showing.count += added;
  showing.tiled += added;

  const tiles: Child[] = ground === null ? [] : [Rect({ ...whole, fill: ground })];
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      tiles.push(Translate({ x: x + column * width, y: y + row * height, children }));
  return transformed(pattern.transform, tiles);
}
