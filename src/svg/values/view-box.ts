// `viewBox` and `preserveAspectRatio`.
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { fittedScale, type ImageFit } from '../../nodes/image-fit.js';
import { readNumbers } from './numbers.js';

export interface Fitting {
  readonly fit: ImageFit;
  readonly alignment: Point;
}

const ASPECT_RATIO = /^(?:defer\s+)?(?:(none)|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?$/;

/** One with no area is kept: it hides what it applies to. */
export function readViewBox(text: string | undefined): BoundsLike | undefined {
  const [x, y, width, height, more] = readNumbers(text);
  return width >= 0 && height >= 0 && more === undefined ? { x, y, width, height } : undefined;
}

export function readFitting(text = ''): Fitting {
  const [, none, x = 'Mid', y = 'Mid', mode] = ASPECT_RATIO.exec(text.trim()) ?? [];
  const share = (name: string): number => ['Min', 'Mid', 'Max'].indexOf(name) / 2;
  return {
    fit: none ? 'fill' : mode === 'slice' ? 'cover' : 'contain',
    alignment: { x: share(x), y: share(y) },
  };
}

/** From the coordinates of `content` to those of the `box` that it is fitted in. */
export function fitInto(content: BoundsLike, box: BoundsLike, { fit, alignment }: Fitting): MatrixLike {
  let across = box.width / content.width;
  let down = box.height / content.height;
  if (fit !== 'fill') across = down = fittedScale(fit, across, down);
  const x = box.x - content.x * across + (box.width - content.width * across) * alignment.x;
  const y = box.y - content.y * down + (box.height - content.height * down) * alignment.y;
  return scaling(across, down, x, y);
}

/** The box that `matrix`, which only scales up or down and moves, maps to `box`. */
export function boxBefore({ a, d, e, f }: MatrixLike, { x, y, width, height }: BoundsLike): BoundsLike {
  return { x: (x - e) / a, y: (y - f) / d, width: width / a, height: height / d };
}

export function extentOfBox({ x, y, width, height }: BoundsLike): Extent {
  return new Extent().set(x, y, x + width, y + height);
}
