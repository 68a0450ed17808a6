import { Circle } from '../../nodes/circle.js';
import { ClipPath } from '../../nodes/clip-path.js';
import { Oval } from '../../nodes/oval.js';
import type { PaintProps } from '../../nodes/paint-props.js';
import { Rect } from '../../nodes/rect.js';
import { RoundRect } from '../../nodes/round-rect.js';
import { Shape } from '../../nodes/shape.js';
import type { PathData } from '../../path/path-data.js';
import type { Path } from '../../path/path.js';
import type { Child } from '../../scene/description.js';
import { isEllipse, outlineExtent, pathOf } from '../outline.js';
import type { SvgShape } from '../tree.js';
import { NO_OVERRIDES, type ShowContext } from './context.js';
import { lend, paint, type PaintTarget } from './painting.js';
import { cutTo } from './regions.js';

/** Nodes know a path by its shape, so the class, and all that it would bundle, is not needed. */
export function asPath(data: PathData): Path {
  return data as Path;
}

function draw({ outline, fillRule }: SvgShape, props: PaintProps): Child {
  // A `RoundRect` starts its dashes elsewhere.
  if ('verbs' in outline || (props.pathEffect && outline.rx && !isEllipse(outline)))
    return Shape({ ...props, path: asPath(pathOf(outline)), fillRule });
  const { x, y, width, height, rx, ry } = outline;
  if (!rx) return Rect({ ...props, x, y, width, height });
  if (!isEllipse(outline))
    return RoundRect({ ...props, x, y, width, height, cornerRadius: rx === ry ? rx : { x: rx, y: ry } });
  return rx === ry
    ? Circle({ ...props, cx: x + rx, cy: y + ry, radius: rx })
    : Oval({ ...props, x, y, width, height });
}

export function describeShape(shape: SvgShape, context: ShowContext): Child[] {
  const { outline, fillRule, painting, markers } = shape;
  if (!painting) return [];
  const figure: PaintTarget = {
    draw: (props) => draw(shape, props),
    clip: (children) =>
      'verbs' in outline || outline.rx
        ? ClipPath({ path: asPath(pathOf(outline)), fillRule, children })
        : cutTo(outline, children),
    box: () => outlineExtent(outline),
    reach: () => outlineExtent(outline).grow(context.showing.boxes.strokeReach(shape)),
  };
  if (!markers.length) return paint(figure, painting, context);
  const forMarkers = { ...lend(painting, context), overrides: NO_OVERRIDES, keepsId: true };
  return paint(figure, painting, context, context.showing.describe(markers, forMarkers));
}
