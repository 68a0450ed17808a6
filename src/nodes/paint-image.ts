// Describes an `Image` node to a painter.
import { paintSprite } from '../figures/paint-sprite.js';
import type { Painter } from '../figures/painter.js';
import type { Sprite } from '../figures/sprite-figure.js';
import type { BoundsLike } from '../geometry/bounds.js';
import { Extent } from '../geometry/extent.js';
import type { DecodedImage } from '../paint/decoded-image.js';
import type { Finish, Pattern } from '../paint/paint.js';
import { fillable } from '../scene/area.js';
import type { BoxValues } from './box-props.js';
import { fittedScale, type ImageAnchor, type ImageFit } from './image-fit.js';
import type { SourceValues } from './image-source-props.js';
import { nineSlicePattern, type Slices } from './nine-slice.js';

export interface ImageValues extends SourceValues, BoxValues {
  readonly sourceRect: BoundsLike | null;
  readonly fit: ImageFit | null;
  readonly alignment: ImageAnchor;
  readonly nineSlice: Slices | null;
  readonly antiAlias: boolean;
}

// Thousands of sprites may be painted in a frame, so they all go through these.
const shown = /* @__PURE__ */ new Extent();
const sprite = {
  bitmap: null as unknown as Sprite['bitmap'],
  sourceX: 0.5,
  sourceY: 0.5,
  sourceWidth: 0.5,
  sourceHeight: 0.5,
  x: 0.5,
  y: 0.5,
  width: 0.5,
  height: 0.5,
  quality: 'low' as Sprite['quality'],
  hasHardEdges: false,
};

/** Whether a side that is not given takes the rest of the drawing area, instead of following the image. */
export function fillsArea({ fit, nineSlice }: ImageValues): boolean {
  return fit !== null || nineSlice !== null;
}

function fill(painter: Painter, { x, y, width, height }: BoundsLike, pattern: Pattern, finish: Finish): void {
  painter.fillRoundRect(x, y, width, height, 0, 0, pattern, finish);
}

export function paintImage(
  painter: Painter,
  image: DecodedImage,
  values: ImageValues,
  isMirrored: boolean,
): void {
  const { x, y, sourceRect, fit, alignment, nineSlice, filterQuality } = values;
  const sourceX = sourceRect?.x ?? 0;
  const sourceY = sourceRect?.y ?? 0;
  const sourceWidth = sourceRect?.width ?? image.width;
  const sourceHeight = sourceRect?.height ?? image.height;
  let { width, height } = values;
  if (fillsArea(values)) {
    width ??= fillable(painter.node.size.width - x);
    height ??= fillable(painter.node.size.height - y);
  } else {
    width ??= height === null ? sourceWidth : (height * sourceWidth) / sourceHeight;
    height ??= (width * sourceHeight) / sourceWidth;
  }
  if (!(width > 0 && height > 0 && sourceWidth > 0 && sourceHeight > 0)) return;

  if (nineSlice) {
    if (!painter.isNearView(shown.set(x, y, x + width, y + height))) return;
    const box = { x, y, width, height };
    const source = { x: sourceX, y: sourceY, width: sourceWidth, height: sourceHeight };
    return fill(
      painter,
      box,
      nineSlicePattern(image, source, box, nineSlice, filterQuality, painter),
      values,
    );
  }

  let across = width / sourceWidth;
  let down = height / sourceHeight;
  if (fit !== null && fit !== 'fill') across = down = fittedScale(fit, across, down);
  // Where the source rectangle starts, and then where the image's stored pixels do.
  const left = x + (width - sourceWidth * across) * (isMirrored ? 1 - alignment.x : alignment.x);
  const top = y + (height - sourceHeight * down) * alignment.y;
  const { content } = image;
  const contentLeft = left + (content.x - sourceX) * across;
  const contentTop = top + (content.y - sourceY) * down;
  shown.set(
    Math.max(x, left, contentLeft),
    Math.max(y, top, contentTop),
    Math.min(x + width, left + sourceWidth * across, contentLeft + content.width * across),
    Math.min(y + height, top + sourceHeight * down, contentTop + content.height * down),
  );
  if (shown.isEmpty || (image.isScalable && !painter.isNearView(shown))) return;

  const frame = image.frame(painter, Math.max(across, down));
  const texelsAcross = frame.width / content.width / across;
  const texelsDown = frame.height / content.height / down;
  sprite.bitmap = frame.bitmap;
  sprite.sourceX = frame.x + (shown.minX - contentLeft) * texelsAcross;
  sprite.sourceY = frame.y + (shown.minY - contentTop) * texelsDown;
  sprite.sourceWidth = shown.width * texelsAcross;
  sprite.sourceHeight = shown.height * texelsDown;
  sprite.x = shown.minX;
  sprite.y = shown.minY;
  sprite.width = shown.width;
  sprite.height = shown.height;
  sprite.quality = filterQuality;
  sprite.hasHardEdges = !values.antiAlias;
  // Only a sprite has hard edges, so such an image makes do with mipmaps.
  if (filterQuality === 'high' && values.antiAlias) paintBicubic(painter, sprite, values);
  else paintSprite(painter, sprite, null, values);
  // Left set, it would keep the image alive after its last node has gone.
  sprite.bitmap = null!;
}

/** Only a paint can sample bicubically, which keeps that code out of the shader of every other sprite. */
function paintBicubic(painter: Painter, box: Sprite, finish: Finish): void {
  const frame = {
    bitmap: box.bitmap,
    x: box.sourceX,
    y: box.sourceY,
    width: box.sourceWidth,
    height: box.sourceHeight,
  };
  const { x, y, width, height } = box;
  fill(
    painter,
    box,
    { spec: { kind: 'stretched', frame, box: { x, y, width, height }, filterQuality: 'high' } },
    finish,
  );
}
