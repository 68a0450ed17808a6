// Writes images as paints, for when a plain sprite will not do.
import type { BoundsLike } from '../../../geometry/bounds.js';
import { IDENTITY, Matrix, type MatrixLike } from '../../../geometry/matrix.js';
import type { ImageFrame } from '../../../paint/decoded-image.js';
import type { Borders, NineSliceSpec, StretchedImageSpec } from '../../../paint/image-patterns.js';
import { FILTER_QUALITIES } from '../../../paint/image-source.js';
import type { ImageBrushSpec } from '../../../paint/specs.js';
import { TILE_MODES } from '../../../paint/tile-mode.js';
import { callGlsl } from '../shaders/library.js';
import { paints } from './paint-writer.js';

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
  return filterQuality === 'high' ? callGlsl('bicubic', at) : callGlsl('bilinear', at);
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

export function writeImagePattern(spec: StretchedImageSpec | NineSliceSpec, matrix: MatrixLike): string {
  const { frame, box, filterQuality } = spec;
  if (spec.kind === 'stretched') {
    const how = { tileModeX: 'clamp', tileModeY: 'clamp', filterQuality } as const;
    return writeTiledImage(writePlacement(matrix, box, frame), frame, how);
  }
  const writeCuts = ({ width, height }: BoundsLike, [left, top, right, bottom]: Borders): string =>
    paints.texel(left, top, width - right, height - bottom);
  const quality = FILTER_QUALITIES.indexOf(filterQuality);
  const at = writePlacement(matrix, box, box);
  writeCuts(box, spec.boxBorders);
  writeCuts(frame, spec.frameBorders);
  paints.texel(frame.x, frame.y, frame.width, frame.height);
  paints.texel(0, quality);
  paints.sample(frame.bitmap, 4, quality > 1);
  return callGlsl('sliced', at);
}
