import type { BoundsLike } from '../geometry/bounds.js';
import type { Prop } from '../scene/description.js';
import { defineShape } from '../scene/kind.js';
import { boolean, oneOf, optional, refuse } from '../scene/readers.js';
import { BOX_DEFAULTS, BOX_READERS, hasXOrY, measureBox } from './box-props.js';
import { anchor, FITS, type ImageAlignment, type ImageFit } from './image-fit.js';
import {
  followSource,
  loadedImage,
  SOURCE_DEFAULTS,
  SOURCE_READERS,
  type ImageSourceProps,
  type SourceState,
} from './image-source-props.js';
import { slices, type NineSlice } from './nine-slice.js';
import { fillsArea, paintImage, type ImageValues } from './paint-image.js';

/** The props of `Image`. */
export interface ImageProps extends ImageSourceProps {
  /** The left edge of its box. Default 0. */
  x?: Prop<number>;
  /** The top edge of its box. Default 0. */
  y?: Prop<number>;
  /** Default: the image's own, in proportion to `height`. With `fit` or `nineSlice`, the rest of the drawing area. */
  width?: Prop<number>;
  /** Default: the image's own, in proportion to `width`. With `fit` or `nineSlice`, the rest of the drawing area. */
  height?: Prop<number>;
  /** The part of the image to show, in its own pixels, such as one frame of a sprite sheet. Default: all of it. */
  sourceRect?: Prop<BoundsLike | null>;
  /** How the image is sized to its box. Without it, it is stretched. */
  fit?: Prop<ImageFit | null>;
  /** Where in the box a fitted image goes. Default `'center'`. */
  alignment?: Prop<ImageAlignment>;
  /** Stretches only the middle, and keeps borders of this size as they are. Overrides `fit`. */
  nineSlice?: Prop<NineSlice | null>;
  /** False puts its edges on whole pixels, so that tiles meet without a seam. Default true. */
  antiAlias?: Prop<boolean>;
}

function rectangle(value: unknown): BoundsLike {
  const { x, y, width, height } = value as BoundsLike;
  const isFinite =
    Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width) && Number.isFinite(height);
  return isFinite ? { x, y, width, height } : refuse('a finite x, y, width and height');
}

/**
 * An image, or part of one. By default it has its natural size.
 *
 * @example
 * <Image src="photo.jpg" width={200} height={120} fit="cover" />
 */
export const Image = /* @__PURE__ */ defineShape<ImageProps, ImageValues, SourceState>({
  name: 'Image',
  defaults: {
    ...SOURCE_DEFAULTS,
    ...BOX_DEFAULTS,
    sourceRect: null,
    fit: null,
    alignment: { x: 0.5, y: 0.5 },
    nineSlice: null,
    antiAlias: true,
  },
  readers: {
    ...SOURCE_READERS,
    ...BOX_READERS,
    sourceRect: /* @__PURE__ */ optional(rectangle),
    fit: /* @__PURE__ */ optional(/* @__PURE__ */ oneOf(FITS)),
    alignment: anchor,
    nineSlice: /* @__PURE__ */ optional(slices),
    antiAlias: boolean,
  },
  position: ['x', 'y'],
  paintOnly: ['x', 'y', 'width', 'height', 'alpha', 'sourceRect'],
  update: followSource,
  measure(values, _maxWidth, node) {
    let { width, height } = values;
    if (!fillsArea(values)) {
      const natural = values.sourceRect ?? loadedImage(node);
      const isKnown = natural && natural.width > 0 && natural.height > 0;
      width ??= isKnown ? (natural.width * (height ?? natural.height)) / natural.height : 0;
      height ??= isKnown ? (natural.height * width) / natural.width : 0;
    }
    return measureBox({ x: values.x, y: values.y, width, height });
  },
  isPositioned: hasXOrY,
  givenBox: (values) => values,
  paint(values, painter, node) {
    const image = loadedImage(node);
    const isMirrored = values.alignment.followsDirection && node.area.ambience.direction.peek() === 'rtl';
    if (image) paintImage(painter, image, values, isMirrored === true);
  },
});
