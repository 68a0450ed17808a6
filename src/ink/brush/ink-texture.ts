import { checkFinite, checkOneOf, checkPositive } from '../../base/check.js';
import type { ImageSource } from '../../paint/image-source.js';
import { checkImageSource } from '../../paint/shared-image.js';
import { checkFields, checkNumberList, checkWhole, frozen } from '../check.js';

// In each of these, the result is transparent wherever the brush's colour is, which soft edges rely on.
const BLEND_MODES = ['modulate', 'dstIn', 'dstOut', 'srcIn', 'srcAtop'] as const;

/** An image that colours or masks a stroke. */
export interface InkTexture {
  /** A URL, or anything else that `Brush.image` takes. */
  readonly image: ImageSource;
  /** `'tiled'`, the default, repeats it across the page. `'stamped'` puts one copy on each particle. */
  readonly mapping?: 'tiled' | 'stamped';
  /** How the image (the source) combines with the brush's colour. Default `'modulate'`, which multiplies them. */
  readonly blendMode?: (typeof BLEND_MODES)[number];
  /** Tiled: the width of one copy, in `unit`. Default 1. */
  readonly size?: number;
  /** Tiled: brush sizes, the default, or the stroke's own units. */
  readonly unit?: 'size' | 'stroke';
  /** Tiled: where a copy's corner lies: at the stroke's (0, 0), the default, or at its first input. */
  readonly origin?: 'stroke' | 'firstInput';
  /** Tiled: a shift, in copies. Default `[0, 0]`. */
  readonly offset?: readonly [number, number];
  /** Tiled: degrees clockwise. Default 0. */
  readonly rotation?: number;
  /** Stamped: the image is a grid of frames, of which the `textureProgress` target picks one. Default 1. */
  readonly columns?: number;
  /** Stamped: the grid's rows. Default 1. */
  readonly rows?: number;
}

const WHERE = 'InkBrush';
const SHARED = ['image', 'mapping', 'blendMode'];

/** A frozen copy with the defaults of its mapping filled in. */
export function checkTexture(given: InkTexture): InkTexture {
  const isStamped = given.mapping === 'stamped';
  const own = isStamped ? ['columns', 'rows'] : ['size', 'unit', 'origin', 'offset', 'rotation'];
  checkFields(WHERE, 'texture', given, [...SHARED, ...own]);
  const { mapping = 'tiled', blendMode = 'modulate', columns = 1, rows = 1 } = given;
  const { size = 1, unit = 'size', origin = 'stroke', offset = [0, 0], rotation = 0 } = given;
  const placement = isStamped
    ? {
        columns: checkWhole(WHERE, 'texture.columns', columns, 1, 4096),
        rows: checkWhole(WHERE, 'texture.rows', rows, 1, 4096),
      }
    : {
        size: checkPositive(WHERE, 'texture.size', size),
        unit: checkOneOf(WHERE, 'texture.unit', unit, ['size', 'stroke'] as const),
        origin: checkOneOf(WHERE, 'texture.origin', origin, ['stroke', 'firstInput'] as const),
        offset: frozen(checkNumberList(WHERE, 'texture.offset', offset, 2) as [number, number]),
        rotation: checkFinite(WHERE, 'texture.rotation', rotation) + 0,
      };
  return Object.freeze({
    image: checkImageSource(WHERE, 'texture.image', given.image),
    mapping: checkOneOf(WHERE, 'texture.mapping', mapping, ['tiled', 'stamped'] as const),
    blendMode: checkOneOf(WHERE, 'texture.blendMode', blendMode, BLEND_MODES),
    ...placement,
  });
}
