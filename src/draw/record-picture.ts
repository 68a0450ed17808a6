import { untracked } from '@preact/signals-core';
import { checkRange, reject } from '../base/check.js';
import { sizeOf, type Scope } from '../scene/area.js';
import type { Description } from '../scene/description.js';
import type { Dimensions } from './draw-options.js';
import type { DrawBlock } from './draw-scope.js';
import { Picture } from './picture.js';
import { areaBeingDrawn, record } from './record.js';

/**
 * Runs a drawing function once, now, in a drawing area of the given size. The result can be a child, or be given
 * to `drawPicture`, in any number of places and stages. It stays vector, and diffing it costs nothing. Inside a
 * `Draw` it has that scope's density and layout direction.
 *
 * @example
 * const badge = recordPicture({ width: 40, height: 40 }, ({ drawCircle }) => drawCircle({ color: 'gold' }));
 */
export function recordPicture(size: Dimensions, draw: DrawBlock): Description {
  const width = checkRange('recordPicture', 'size.width', size?.width, 0, Infinity);
  const height = checkRange('recordPicture', 'size.height', size.height, 0, Infinity);
  if (typeof draw !== 'function') reject('recordPicture', 'draw', 'a function', draw);
  const center = { x: width / 2, y: height / 2 };
  const outer = areaBeingDrawn();
  const read = new Set<'density' | 'layoutDirection'>();
  const area: Scope = {
    size: sizeOf(width, height),
    center,
    get density() {
      read.add('density');
      return outer?.density ?? 1;
    },
    get layoutDirection() {
      read.add('layoutDirection');
      return outer?.layoutDirection ?? 'ltr';
    },
  };
  const children = untracked(() => record(draw, area));
  // The `Draw` around it follows these, so that it records the picture again when they change.
  for (const name of read) void outer?.[name];
  return Picture({ width, height, children });
}
