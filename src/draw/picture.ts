import { checkFinite, checkPoint, reject } from '../base/check.js';
import { isBox } from '../geometry/bounds.js';
import { Transform } from '../nodes/transform.js';
import { Translate } from '../nodes/translate.js';
import { Description } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';
import type { Dimensions } from './draw-options.js';

/** Gives its children the drawing area that they were recorded in. */
export const Picture = /* @__PURE__ */ defineScope<Dimensions & ScopeProps, Dimensions>({
  name: 'Picture',
  defaults: { width: 0, height: 0 },
  readers: { width: number, height: number },
  hasArea: true,
  measure: ({ width, height }) => ({ width, height }),
  update: ({ width, height }, node) => node.resizeInner(width, height),
});

/** A picture with its corner at a point, or stretched to a box. */
export function placePicture(picture: unknown, place: unknown): Description {
  const where = 'drawPicture';
  if (!(picture instanceof Description)) reject(where, 'picture', 'what recordPicture returns', picture);
  if (place === undefined) return picture;
  const point = checkPoint(where, 'topLeft', place);
  const { x, y } = point;
  if (!isBox(point)) return Translate({ x, y, children: picture });
  const stretch = (side: keyof Dimensions): number => {
    const recorded = picture.props[side] as number | undefined;
    const wanted = checkFinite(where, `bounds.${side}`, point[side]);
    return recorded ? wanted / recorded : 1;
  };
  return Transform({ matrix: [stretch('width'), 0, 0, stretch('height'), x, y], children: picture });
}
