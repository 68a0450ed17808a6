// An image's `nineSlice` prop.
import type { BoundsLike } from '../geometry/bounds.js';
import type { DecodedImage, Zoom } from '../paint/decoded-image.js';
import type { Borders } from '../paint/image-patterns.js';
import type { FilterQuality } from '../paint/image-source.js';
import type { Pattern } from '../paint/paint.js';
import { refuse } from '../scene/readers.js';

/** The borders of an image that keep their size while its middle stretches, in its own pixels. */
export type NineSlice =
  | number
  | {
      /** Default 0, as for the other sides. */
      left?: number;
      top?: number;
      right?: number;
      bottom?: number;
      /** The size of an image pixel in the borders: 0.5 for art made at double density. Default 1. */
      scale?: number;
    };

export interface Slices {
  readonly borders: Borders;
  readonly scale: number;
}

const FIELDS = ['left', 'top', 'right', 'bottom', 'scale'];

export function slices(value: unknown): Slices {
  const given = typeof value === 'object' ? value! : { left: value, top: value, right: value, bottom: value };
  const { left = 0, top = 0, right = 0, bottom = 0, scale = 1 } = given as Exclude<NineSlice, number>;
  const isGood =
    Object.keys(given).every((key) => FIELDS.includes(key)) &&
    [left, top, right, bottom, scale].every((length) => Number.isFinite(length) && length >= 0);
  if (!isGood) refuse(`a length that is at least 0, or { ${FIELDS.join(', ')} } of such`);
  return { borders: [left, top, right, bottom], scale };
}

function scaled([left, top, right, bottom]: Borders, across: number, down: number): Borders {
  return [left * across, top * down, right * across, bottom * down];
}

/** Paints the part `source` of an image over `box`. As in Skia, borders that do not fit the box shrink. */
export function nineSlicePattern(
  image: DecodedImage,
  source: BoundsLike,
  box: BoundsLike,
  { borders, scale }: Slices,
  quality: FilterQuality,
  zoom: Zoom,
): Pattern {
  const [left, top, right, bottom] = borders;
  const { x, y, width, height } = source;
  if (x < 0 || y < 0 || x + width > image.width || y + height > image.height)
    throw new RangeError(
      `the sourceRect of a nine-slice must lie within the ${image.width} × ${image.height} image`,
    );
  if (left + right >= width || top + bottom >= height)
    throw new RangeError(
      `the nineSlice borders ${borders.join(', ')} leave no middle in ${width} × ${height} pixels`,
    );
  const whole = image.wholeFrame(zoom, scale || 1);
  const [across, down] = [whole.width / image.width, whole.height / image.height];
  const frame = {
    bitmap: whole.bitmap,
    x: whole.x + x * across,
    y: whole.y + y * down,
    width: width * across,
    height: height * down,
  };
  const shown = scaled(
    borders,
    Math.min(scale, box.width / (left + right)),
    Math.min(scale, box.height / (top + bottom)),
  );
  return {
    spec: {
      kind: 'nineSlice',
      frame,
      frameBorders: scaled(borders, across, down),
      box,
      boxBorders: shown,
      filterQuality: quality,
    },
  };
}
