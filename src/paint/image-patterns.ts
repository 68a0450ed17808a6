// Images as patterns, for when a plain sprite will not do.
import type { BoundsLike } from '../geometry/bounds.js';
import type { ImageFrame } from './decoded-image.js';
import type { FilterQuality } from './image-source.js';
import type { BrushSpec } from './specs.js';

/** The left, top, right and bottom borders of a nine-slice. */
export type Borders = readonly [number, number, number, number];

/** A frame stretched over a box, whose edges extend beyond it. */
export interface StretchedImageSpec {
  readonly kind: 'stretched';
  readonly frame: ImageFrame;
  readonly box: BoundsLike;
  readonly filterQuality: FilterQuality;
}

/** A frame whose borders, in its own pixels, are drawn as the box's, and whose middle fills the rest. */
export interface NineSliceSpec extends Omit<StretchedImageSpec, 'kind'> {
  readonly kind: 'nineSlice';
  readonly frameBorders: Borders;
  readonly boxBorders: Borders;
}

export type PatternSpec = BrushSpec | StretchedImageSpec | NineSliceSpec;
