// A control's background and border, which are shapes behind and in front of its children.
import { paintCorneredBox, type Corners } from '../../nodes/corners.js';
import { DEFAULT_PAINT } from '../../paint/paint.js';
import type { Child } from '../../scene/description.js';
import { defineShape } from '../../scene/kind.js';
import { boolean } from '../../scene/readers.js';
import { DefaultTextStyle } from '../../text/default-text-style.js';
import type { ControlNode } from './live-control.js';

export function growCorners(radii: Corners, by: number): Corners {
  const grow = (radius: number): number => (radius > 0 ? Math.max(radius + by, 0) : 0);
  return typeof radii === 'number' ? grow(radii) : radii.map(grow);
}

const Surface = /* @__PURE__ */ defineShape<{ isBorder: boolean }, { isBorder: boolean }>({
  name: 'ControlSurface',
  defaults: { isBorder: false },
  readers: { isBorder: boolean },
  paint({ isBorder }, painter, node) {
    const { background, stroke, strokeWidth, cornerRadius } = (node.host as ControlNode).values;
    const { width, height } = node.size;
    if ((isBorder ? stroke : background) === null || width + height === Infinity) return;
    const inset = isBorder ? strokeWidth / 2 : 0;
    const paint = { ...DEFAULT_PAINT, ...(isBorder ? { stroke, strokeWidth } : { fill: background }) };
    const radii = growCorners(cornerRadius, -inset);
    paintCorneredBox(painter, inset, inset, width - inset * 2, height - inset * 2, radii, paint);
  },
});

/** Puts the surfaces that a control's props ask for around its children. */
export function withSurfaces(children: Child, { props, state }: ControlNode): Child {
  return [
    props.background !== undefined && Surface({ isBorder: false }),
    'foreground' in props ? DefaultTextStyle({ fill: () => state.readForeground(), children }) : children,
    props.stroke !== undefined && Surface({ isBorder: true }),
  ];
}

/** Has the surfaces painted again, since they read the control's values. */
export function repaintSurfaces({ instances, scene }: ControlNode): void {
  for (const surface of [instances[0], instances[2]]) if (surface) scene.noteChange(surface as ControlNode);
}
