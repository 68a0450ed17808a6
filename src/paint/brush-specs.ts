// Turns the arguments of Brush's factories into checked specs.
import { checkMatrix, checkOneOf, checkOptions, reject } from '../base/check.js';
import { IDENTITY, Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import {
  checkCoordinate,
  type ImageBrushOptions,
  type RadialGradientOptions,
  relativeToOf,
  type SweepGradientOptions,
  type TiledBrushOptions,
  tileModeOf,
} from './brush-options.js';
import { EXPECTED_IMAGE, FILTER_QUALITIES, type ImageSource } from './image-source.js';
import { type GradientStops, toRamp } from './ramp.js';
import { SharedImage } from './shared-image.js';
import type { BrushSpec } from './specs.js';
import { TILE_MODES, type TileMode } from './tile-mode.js';

/** The most brushes that one composite may hold, however they nest: all of them run in one shader. */
export const MAX_COMPOSITE_PARTS = 16;

const RADIAL_OPTIONS = ['center', 'radius', 'tileMode', 'relativeTo'];
// A full turn has no edge, so a tile mode is harmless: options may be shared with another gradient.
const SWEEP_OPTIONS = ['center', 'relativeTo', 'tileMode'];
const IMAGE_OPTIONS = ['tileMode', 'tileModeX', 'tileModeY', 'filterQuality', 'transform', 'relativeTo'];

export function countParts(spec: BrushSpec): number {
  return spec.kind === 'composite' ? countParts(spec.dst) + countParts(spec.src) : 1;
}

/** In Skia a single colour covers everything, whatever the tile mode. */
function gradientTileMode(where: string, stops: GradientStops, options: TiledBrushOptions): TileMode {
  const tileMode = tileModeOf(where, options);
  return stops.length === 1 ? 'clamp' : tileMode;
}

function centerOf(where: string, center: Point | undefined): Point {
  if (center === undefined) return { x: NaN, y: NaN };
  return {
    x: checkCoordinate(where, 'center.x', center?.x),
    y: checkCoordinate(where, 'center.y', center.y),
  };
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
  return { kind: 'linear', ramp, tileMode, relativeTo: relativeToOf(where, options), x0, y0, x1, y1 };
}

export function radialSpec(stops: GradientStops, options: RadialGradientOptions): BrushSpec {
  const where = 'Brush.radialGradient';
  checkOptions(where, options, RADIAL_OPTIONS);
  const { radius = Infinity } = options;
  if (!(typeof radius === 'number' && radius >= 0))
    reject(where, 'radius', 'a number that is at least 0', radius);
  const { x, y } = centerOf(where, options.center);
  const ramp = toRamp(where, stops);
  const tileMode = gradientTileMode(where, stops, options);
  return { kind: 'radial', ramp, tileMode, relativeTo: relativeToOf(where, options), x, y, radius };
}

export function sweepSpec(stops: GradientStops, options: SweepGradientOptions): BrushSpec {
  const where = 'Brush.sweepGradient';
  checkOptions(where, options, SWEEP_OPTIONS);
  const { x, y } = centerOf(where, options.center);
  return { kind: 'sweep', ramp: toRamp(where, stops), relativeTo: relativeToOf(where, options), x, y };
}

export function imageSpec(image: ImageSource, options: ImageBrushOptions): BrushSpec {
  const where = 'Brush.image';
  checkOptions(where, options, IMAGE_OPTIONS);
  const tileMode = tileModeOf(where, options);
  const { tileModeX = tileMode, tileModeY = tileMode, filterQuality = 'low', transform = IDENTITY } = options;
  checkMatrix(where, 'transform', transform);
  const spec: BrushSpec = {
    kind: 'image',
    image: SharedImage.of(image) ?? reject(where, 'image', EXPECTED_IMAGE, image),
    tileModeX: checkOneOf(where, 'tileModeX', tileModeX, TILE_MODES),
    tileModeY: checkOneOf(where, 'tileModeY', tileModeY, TILE_MODES),
    filterQuality: checkOneOf(where, 'filterQuality', filterQuality, FILTER_QUALITIES),
    transform: new Matrix().copy(transform),
    relativeTo: relativeToOf(where, options),
  };
  // An image that is scaled to nothing, as at the start of an animation, paints nothing.
  return new Matrix().invert(transform) ? spec : { kind: 'solid', rgba: 0 };
}
