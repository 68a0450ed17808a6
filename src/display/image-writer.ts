// Writes images as paints, for when a plain sprite will not do.
import type { BoundsLike } from '../geometry/bounds.js';
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { ImageFrame } from '../paint/decoded-image.js';
import { FILTER_QUALITIES, type FilterQuality } from '../paint/image-source.js';
import type { Pattern } from '../paint/paint.js';
import type { ImageBrushSpec } from '../paint/specs.js';
import { TILE_MODES } from '../paint/tile-mode.js';
import { paints } from './paint-writer.js';
import { bicubic, bilinear, sliced } from './shaders/images.js';
import { callGlsl } from './shaders/library.js';

/** The left, top, right and bottom borders of a nine-slice. */
export type Borders = readonly [number, number, number, number];

const toImage = /* @__PURE__ */ new Matrix();

/** `at` is where the matrix from the shader's coordinates to the frame's has just been written. */
export function writeTiledImage(
  at: string,
  frame: ImageFrame,
  { tileModeX, tileModeY, filterQuality }: Pick<ImageBrushSpec, 'tileModeX' | 'tileModeY' | 'filterQuality'>,
): string {
  const quality = FILTER_QUALITIES.indexOf(filterQuality);
  paints.texel(frame.x, frame.y, frame.width, frame.height);
  paints.texel(TILE_MODES.indexOf(tileModeX), TILE_MODES.indexOf(tileModeY), 0, quality);
  paints.sample(frame.bitmap, 2, quality > 1);
  return filterQuality === 'high' ? callGlsl('bicubic', bicubic, at) : callGlsl('bilinear', bilinear, at);
}

/** Writes the matrix from the shader's coordinates to ones in which `box` is `width` by `height`, and that size. */
function writePlacement(
  matrix: MatrixLike,
  box: BoundsLike,
  { width, height }: Omit<BoundsLike, 'x' | 'y'>,
): string {
  paints.isReady &&= toImage.invert(matrix);
  const [across, down] = [width / box.width, height / box.height];
  toImage.multiply({ ...IDENTITY, a: across, d: down, e: -box.x * across, f: -box.y * down }, toImage);
  const at = paints.texel(toImage.a, toImage.b, toImage.c, toImage.d);
  paints.texel(toImage.e, toImage.f, width, height);
  return at;
}

/** A frame stretched over a box. */
export function stretchedPattern(frame: ImageFrame, box: BoundsLike, filterQuality: FilterQuality): Pattern {
  const how = { tileModeX: 'clamp', tileModeY: 'clamp', filterQuality } as const;
  return {
    paints,
    write: (_, matrix) => writeTiledImage(writePlacement(matrix, box, frame), frame, how),
  };
}

/** A frame whose borders, in its own pixels, are drawn as the box's. */
export function slicedPattern(
  frame: ImageFrame,
  frameBorders: Borders,
  box: BoundsLike,
  boxBorders: Borders,
  filterQuality: FilterQuality,
): Pattern {
  return {
    paints,
    write(_, matrix) {
      const cuts = ({ width, height }: BoundsLike, [left, top, right, bottom]: Borders): string =>
        paints.texel(left, top, width - right, height - bottom);
      const quality = FILTER_QUALITIES.indexOf(filterQuality);
      const at = writePlacement(matrix, box, box);
      cuts(box, boxBorders);
      cuts(frame, frameBorders);
      paints.texel(frame.x, frame.y, frame.width, frame.height);
      paints.texel(0, quality);
      paints.sample(frame.bitmap, 4, quality > 1);
      return callGlsl('sliced', sliced, at);
    },
  };
}
