import { untracked } from '@preact/signals-core';
import { checkRange, reject } from '../base/check.js';
import { sizeOf } from '../scene/area.js';
import type { Description } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';
import type { Dimensions } from './draw-options.js';
import type { DrawBlock } from './draw-scope.js';
import { record } from './record.js';

/** Gives its children the drawing area that they were recorded in. */
const Picture = /* @__PURE__ */ defineScope<Dimensions & ScopeProps, Dimensions>({
  name: 'Picture',
  defaults: { width: 0, height: 0 },
  readers: { width: number, height: number },
  hasArea: true,
  measure: ({ width, height }) => ({ width, height }),
  update: ({ width, height }, node) => node.resizeInner(width, height),
});

/**
 * Runs a drawing function once, now, in a drawing area of the given size. The result can be a child, or be given
 * to `drawPicture`, in any number of places and stages. It stays vector, and diffing it costs nothing.
 *
 * @example
 * const badge = recordPicture({ width: 40, height: 40 }, ({ drawCircle }) => drawCircle({ color: 'gold' }));
 */
export function recordPicture(size: Dimensions, draw: DrawBlock): Description {
  const width = checkRange('recordPicture', 'size.width', size?.width, 0, Infinity);
  const height = checkRange('recordPicture', 'size.height', size.height, 0, Infinity);
  if (typeof draw !== 'function') reject('recordPicture', 'draw', 'a function', draw);
  const center = { x: width / 2, y: height / 2 };
  const area = { size: sizeOf(width, height), center, density: 1, layoutDirection: 'ltr' } as const;
  return Picture({ width, height, children: untracked(() => record(draw, area)) });
}
