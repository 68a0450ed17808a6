import type { BoundsLike } from '../../geometry/bounds.js';
import type { Extent } from '../../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import { ClipRect } from '../../nodes/clip-rect.js';
import { Transform } from '../../nodes/transform.js';
import type { Child } from '../../scene/description.js';
import type { Region, SvgItem } from '../tree.js';
import { isInvertible } from '../values/transform.js';
import { extentOfBox } from '../values/view-box.js';
import type { ShowContext } from './context.js';

/** Each list is a level of the scene, whose depth is limited, so a list of one is left out. */
export function together(children: readonly Child[]): Child {
  return children.length === 1 ? children[0] : children;
}

export function transformed(matrix: MatrixLike | null, children: Child, id?: string): Child {
  if (!matrix || matrix === IDENTITY) return children;
  return isInvertible(matrix) ? Transform({ id, matrix, children }) : null;
}

/** A region in the coordinates that `box` is in. Null if it has no area. */
export function regionIn(region: Region, box: () => Extent): BoundsLike | null {
  let { x, y, width, height } = region;
  if (region.isRelative) {
    const whole = box();
    if (whole.isEmpty) return null;
    [x, y] = [whole.minX + x * whole.width, whole.minY + y * whole.height];
    [width, height] = [width * whole.width, height * whole.height];
  }
  return width > 0 && height > 0 && Number.isFinite(x + y + width + height) ? { x, y, width, height } : null;
}

export function cutTo({ x, y, width, height }: BoundsLike, children: Child): Child {
  return Number.isFinite(x + y + width + height) ? ClipRect({ x, y, width, height, children }) : null;
}

/** Whether items are sure to stay inside a box, which then need not cost a clip. Parts may move out of it. */
export function staysInside(
  box: BoundsLike,
  items: readonly SvgItem[],
  { parts, showing }: ShowContext,
): boolean {
  if (parts.size) return false;
  // Coordinates that were rounded to be written overshoot by a little.
  const slack = Math.min(box.width, box.height) * 1e-5;
  return extentOfBox(box).grow(slack).covers(showing.boxes.reachOf(items));
}

/** Describes items, cut to `crop` if there is one. */
export function cropped(crop: BoundsLike | null, items: readonly SvgItem[], context: ShowContext): Child {
  const children = together(context.showing.describe(items, context));
  return !crop || staysInside(crop, items, context) ? children : cutTo(crop, children);
}
