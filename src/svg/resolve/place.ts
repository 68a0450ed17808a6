// Where an element stands, which gives its lengths their meaning.
import type { BoundsLike } from '../../geometry/bounds.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { Region } from '../tree.js';
import { lengthInPixels, readLength, type SvgLength } from '../values/numbers.js';
import { product, translation } from '../values/transform.js';
import type { XmlElement } from '../xml/element.js';
import type { SvgStyle } from './styles.js';

export interface SvgViewport {
  readonly width: number;
  readonly height: number;
}

export interface SvgPlace {
  readonly style: SvgStyle;
  readonly viewport: SvgViewport;
  /** Whether it is inside a `clipPath`, where only outlines count. */
  readonly isClip: boolean;
  /** For what a `use` shows: the size that the `use` gives it. */
  readonly size?: Partial<SvgViewport>;
}

/** The side of the viewport that a percentage is of. */
export type PercentBasis = 'width' | 'height' | 'diagonal';

const UNIT_SQUARE: SvgViewport = { width: 1, height: 1 };

export function resolveLength(length: SvgLength, { style, viewport }: SvgPlace, axis: PercentBasis): number {
  if (length.unit === 'px') return length.value;
  const whole =
    axis === 'diagonal' ? Math.hypot(viewport.width, viewport.height) / Math.SQRT2 : viewport[axis];
  return lengthInPixels(length, style.fontSize, whole);
}

export function lengthIn(place: SvgPlace, text: string | undefined, axis: PercentBasis): number | undefined {
  const length = readLength(text);
  return length && resolveLength(length, place, axis);
}

/** A transform about the `transform-origin`, which lies in `box` or else in the viewport. */
export function aboutOrigin(
  transform: MatrixLike,
  { style, viewport }: SvgPlace,
  box?: BoundsLike,
): MatrixLike {
  const origin = style['transform-origin'];
  if (!origin && !box) return transform;
  const { width, height } = box ?? viewport;
  const x = (box?.x ?? 0) + (origin ? lengthInPixels(origin[0], style.fontSize, width) : 0);
  const y = (box?.y ?? 0) + (origin ? lengthInPixels(origin[1], style.fontSize, height) : 0);
  return product(translation(x, y), transform, translation(-x, -y));
}

/** Whether an attribute such as `maskUnits` says that lengths are fractions of an element's box. */
export function isRelativeBy(units: string | undefined, otherwise: boolean): boolean {
  return units === 'objectBoundingBox' || (units !== 'userSpaceOnUse' && otherwise);
}

/** With `isRelative`, the place in which 100% is 1. */
export function unitsIn(place: SvgPlace, isRelative: boolean): SvgPlace {
  return isRelative ? { ...place, viewport: UNIT_SQUARE } : place;
}

/** Reads `x`, `y`, `width` and `height`. The defaults are fractions of the box or the viewport. */
export function readRegion(
  { x, y, width, height }: XmlElement['attributes'],
  place: SvgPlace,
  units: string | undefined,
  start: number,
  size: number,
): Region {
  const isRelative = isRelativeBy(units, true);
  const space = unitsIn(place, isRelative);
  return {
    x: lengthIn(space, x, 'width') ?? start * space.viewport.width,
    y: lengthIn(space, y, 'height') ?? start * space.viewport.height,
    width: lengthIn(space, width, 'width') ?? size * space.viewport.width,
    height: lengthIn(space, height, 'height') ?? size * space.viewport.height,
    isRelative,
  };
}
