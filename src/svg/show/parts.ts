// Applies the props that `parts` gives an element.
import type { Point } from '../../geometry/point.js';
import { Control } from '../../input/index.js';
import { Group } from '../../nodes/group.js';
import { Layer } from '../../nodes/layer.js';
import type { Child, Prop } from '../../scene/description.js';
import type { SvgPart } from '../parts.js';
import { INHERITED_PROPS, type Common, type InheritedProp } from '../tree.js';
import { NO_OVERRIDES, orElse, partOf, type ShowContext } from './context.js';

const INHERITED = /* @__PURE__ */ Object.keys(INHERITED_PROPS) as InheritedProp[];

/** The context for an element and what is inside it. */
export function contextInside(element: Pick<Common, 'id' | 'ownProps'>, context: ShowContext): ShowContext {
  const part = partOf(element, context);
  const id = context.keepsId ? context.id : element.id || context.id;
  if (!part && (context.overrides === NO_OVERRIDES || !element.ownProps.length))
    return id === context.id ? context : { ...context, id };
  const overrides: Record<string, Prop<unknown>> = {};
  for (const name of INHERITED) {
    const inherited = element.ownProps.includes(name) ? undefined : context.overrides[name];
    const prop = orElse<unknown>(part?.[name], inherited);
    if (prop !== undefined) overrides[name] = prop;
  }
  return { ...context, id, overrides };
}

/** Moves a part, and makes it a control. Its opacity and blending are the caller's to apply. */
export function placePart(
  id: string,
  part: SvgPart,
  middle: () => Point,
  content: Child,
  context: ShowContext,
): Child {
  const { x, y, rotation, scale, pivot, zIndex, visible, ref, wrap, colorFilter, ...rest } = part;
  const control = Object.entries(rest).filter(
    ([name]) => !(name in INHERITED_PROPS) && name !== 'alpha' && name !== 'blendMode',
  );
  const turns = rotation !== undefined || scale !== undefined;
  const pose = { x, y, rotation, scale, pivot: turns ? orElse(pivot, middle()) : undefined, zIndex, visible };
  const children = colorFilter === undefined ? content : Layer({ colorFilter, children: content });
  if (context.isBackstage) return Group({ ...pose, children });
  let placed = Group({ ...pose, id, ref, children });
  if (control.length)
    placed = Control({ ...Object.fromEntries(control), id, zIndex, visible, children: placed });
  return wrap ? wrap(placed) : placed;
}
