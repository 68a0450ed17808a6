import { paintPath } from '../figures/paint-path.js';
import { addPoints, Extent } from '../geometry/extent.js';
import { IDENTITY } from '../geometry/matrix.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';
import { PATH_DEFAULTS, PATH_READERS, ruleOf, type PathProps, type PathValues } from './path-props.js';

/** The props of `Shape`. */
export interface ShapeProps extends PathProps, PaintProps {}

/**
 * Any path.
 *
 * @example
 * <Shape path="M50 5 79 95 2 39h96L21 95z" fillRule="evenOdd" fill="gold" stroke="tomato" />
 */
export const Shape = /* @__PURE__ */ definePaintedShape<ShapeProps, PathValues>({
  name: 'Shape',
  defaults: PATH_DEFAULTS,
  readers: PATH_READERS,
  weight: ({ path }) => 4 + (path.verbs.length >> 2),
  measure({ path }) {
    const { maxX, maxY } = addPoints(new Extent(), path.coords, IDENTITY);
    return { width: maxX, height: maxY };
  },
  sizedBy: [['path'], ['path']],
  paint(shape, painter) {
    paintPath(painter, shape.path, ruleOf(shape), shape);
  },
});
