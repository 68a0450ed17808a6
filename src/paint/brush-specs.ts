// Turns the arguments of Brush's factories into checked specs.
import { checkMatrix, checkOneOf, checkOptions, checkRange, reject } from '../base/check.js';
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import {
  checkCoordinate,
  relativeToOf,
  tileModeOf,
  type BrushOptions,
  type ImageBrushOptions,
  type RadialGradientOptions,
  type SweepGradientOptions,
  type TiledBrushOptions,
} from './brush-options.js';
import { EXPECTED_IMAGE, FILTER_QUALITIES, type ImageSource } from './image-source.js';
import { toRamp, type GradientStops } from './ramp.js';
import { SharedImage } from './shared-image.js';
import type { BrushSpec, GradientSpec, ImageBrushSpec, RelativeTo } from './specs.js';
import { TILE_MODES, type TileMode } from './tile-mode.js';

/** The most brushes that one composite may hold, however they nest: all of them run in one shader. */
export const MAX_COMPOSITE_PARTS = 16;

const MIDDLE = { x: NaN, y: NaN };
const RADIAL_OPTIONS = ['center', 'radius', 'focus', 'focusRadius', 'tileMode', 'relativeTo', 'transform'];
// A full turn has no edge, so a tile mode is harmless: options may be shared with another gradient.
const SWEEP_OPTIONS = ['center', 'relativeTo', 'tileMode', 'transform'];
const IMAGE_OPTIONS = ['tileMode', 'tileModeX', 'tileModeY', 'filterQuality', 'transform', 'relativeTo'];

export function countParts(spec: BrushSpec): number {
  return spec.kind === 'composite' ? countParts(spec.dst) + countParts(spec.src) : 1;
}

/** In Skia a single colour covers everything, whatever the tile mode. */
function gradientTileMode(where: string, stops: GradientStops, options: TiledBrushOptions): TileMode {
  const tileMode = tileModeOf(where, options);
  return stops.length === 1 ? 'clamp' : tileMode;
}

function pointOf(where: string, name: string, point: Point | undefined, otherwise: Point): Point {
  if (point === undefined) return otherwise;
  return {
    x: checkCoordinate(where, `${name}.x`, point?.x),
    y: checkCoordinate(where, `${name}.y`, point.y),
  };
}

function placementOf(
  where: string,
  options: BrushOptions,
): { relativeTo: RelativeTo; transform: MatrixLike } {
  const { transform } = options;
  return {
    relativeTo: relativeToOf(where, options),
    transform:
      transform === undefined ? IDENTITY : new Matrix().copy(checkMatrix(where, 'transform', transform)),
  };
}

/** A brush that is scaled to nothing, as at the start of an animation, paints nothing. */
export function unlessFlattened(spec: GradientSpec | ImageBrushSpec): BrushSpec {
  return spec.transform === IDENTITY || new Matrix().invert(spec.transform)
    ? spec
    : { kind: 'solid', rgba: 0 };
}

export function linearSpec(
  where: string,
  stops: GradientStops,
  options: TiledBrushOptions,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): BrushSpec {
  const ramp = toRamp(where, stops);
  const tileMode = gradientTileMode(where, stops, options);
  return unlessFlattened({ kind: 'linear', ramp, tileMode, ...placementOf(where, options), x0, y0, x1, y1 });
}

export function radialSpec(stops: GradientStops, options: RadialGradientOptions): BrushSpec {
  const where = 'Brush.radialGradient';
  checkOptions(where, options, RADIAL_OPTIONS);
  const { radius = Infinity, focusRadius = 0 } = options;
  if (!(typeof radius === 'number' && radius >= 0))
    reject(where, 'radius', 'a number that is at least 0', radius);
  const { x, y } = pointOf(where, 'center', options.center, MIDDLE);
  const ramp = toRamp(where, stops);
  const tileMode = gradientTileMode(where, stops, options);
  const { x: focusX, y: focusY } = pointOf(where, 'focus', options.focus, { x, y });
  checkRange(where, 'focusRadius', focusRadius, 0, Infinity);
  const circles = { x, y, radius, focusX, focusY, focusRadius };
  return unlessFlattened({ kind: 'radial', ramp, tileMode, ...placementOf(where, options), ...circles });
}

export function sweepSpec(stops: GradientStops, options: SweepGradientOptions): BrushSpec {
  const where = 'Brush.sweepGradient';
  checkOptions(where, options, SWEEP_OPTIONS);
  const { x, y } = pointOf(where, 'center', options.center, MIDDLE);
  return unlessFlattened({ kind: 'sweep', ramp: toRamp(where, stops), ...placementOf(where, options), x, y });
}

export function imageSpec(image: ImageSource, options: ImageBrushOptions): BrushSpec {
  const where = 'Brush.image';
  checkOptions(where, options, IMAGE_OPTIONS);
  const tileMode = tileModeOf(where, options);
  const { tileModeX = tileMode, tileModeY = tileMode, filterQuality = 'low' } = options;
  return unlessFlattened({
    kind: 'image',
    image: SharedImage.of(image) ?? reject(where, 'image', EXPECTED_IMAGE, image),
    tileModeX: checkOneOf(where, 'tileModeX', tileModeX, TILE_MODES),
    tileModeY: checkOneOf(where, 'tileModeY', tileModeY, TILE_MODES),
    filterQuality: checkOneOf(where, 'filterQuality', filterQuality, FILTER_QUALITIES),
    ...placementOf(where, options),
  });
}
