import { isInPage } from '../accessibility/page.js';
import type { ScopeMeasurement } from '../layout/scope-measurement.js';
import { hasXOrY } from '../nodes/box-props.js';
import { boxClip } from '../nodes/clip-rect.js';
import { cacheLayer, cacheLimit } from '../nodes/layer.js';
import { provide } from '../scene/context.js';
import { defineScope } from '../scene/kind.js';
import type { ControlProps } from './control-props.js';
import {
  DISABLED,
  FROM_PROPS,
  HIGHLIGHTED,
  IGNORES_INPUT,
  SELECTED,
  SELECTS_ON_PRESS,
} from './control/flags.js';
import { controlOf, LiveControl, type ControlHost, type ControlNode } from './control/live-control.js';
import { repaintSurfaces, withSurfaces } from './control/look.js';
import { controlDefaults, controlReaders, type ControlValues } from './control/values.js';
import { startWatchers } from './control/watchers.js';
import { Input } from './input.js';
import { HitTester } from './pointer/hit-tester.js';
import { describeToScreenReaders } from './semantics/semantics.js';
import { NearestControl } from './stated.js';

const NO_INPUT: ControlHost = { requestFocus: () => false, resignFocus: () => true };

const pixelsOf = (side: ControlValues['width']): number | undefined =>
  typeof side === 'number' ? side : undefined;

/** With a rectangle of its own it reaches as far as a shape with that box would. */
function measure(values: ControlValues): ScopeMeasurement {
  const { x, y, weight, alignSelf } = values;
  const [width, height] = [pixelsOf(values.width), pixelsOf(values.height)];
  const takesRoom = [values.width === 'fill', values.height === 'fill'] as const;
  const size =
    width === undefined || height === undefined
      ? { width, height }
      : { width: x + width, height: y + height };
  return { ...size, takesRoom, weight, alignSelf };
}

function shape(values: ControlValues, node: ControlNode): void {
  const { x, y } = values;
  const cache = values.cache ?? cacheLimit(node.scene.host.cache ?? false);
  node.ownsArea = values.width !== null || values.height !== null || values.weight > 0;
  // An endless drawing area can be handed on, but not owned.
  const rest = (length: number): number => (node.ownsArea && length === Infinity ? 0 : length);
  const width = Math.max(pixelsOf(values.width) ?? rest(node.size.width - x), 0);
  const height = Math.max(pixelsOf(values.height) ?? rest(node.size.height - y), 0);
  if (x || y) node.transform.set(1, 0, 0, 1, x, y);
  node.resizeInner(width, height);
  node.zIndex = values.zIndex + node.state.lift;
  node.clip =
    values.clip && width + height < Infinity
      ? boxClip(0, 0, width, height, values.cornerRadius, 'intersect')
      : null;
  node.layer = cache ? cacheLayer(cache) : null;
  repaintSurfaces(node);
}

/**
 * Makes its children respond to mouse, touch, pen, keyboard and screen readers. With a `width` and
 * `height` it owns that rectangle; without, it is hit wherever its children paint.
 *
 * @example
 * <Control role="button" label="Play" onClick={play}>
 *   <Circle radius={24} fill={stated({ normal: 'teal', highlighted: 'turquoise' })} />
 * </Control>
 */
export const Control = /* @__PURE__ */ defineScope<ControlProps, ControlValues, LiveControl>({
  name: 'Control',
  defaults: /* @__PURE__ */ controlDefaults(),
  readers: /* @__PURE__ */ controlReaders(),
  fixed: ['field'],
  hasArea: true,
  setUp(node) {
    const host = isInPage(node.scene) ? node.scene.service(Input) : NO_INPUT;
    const control = new LiveControl(node, controlOf(node.host), host);
    provide(node.owner, NearestControl, control);
    if (node.props.autoFocus) node.scene.afterUpdate(() => control.focus());
    return control;
  },
  update(values, node) {
    const control = node.state;
    shape(values, node);
    control.set(
      FROM_PROPS,
      (values.enabled ? 0 : DISABLED) |
        (values.interactive ? 0 : IGNORES_INPUT) |
        (values.selected ? SELECTED : 0) |
        (values.highlighted ? HIGHLIGHTED : 0) |
        (values.selectOnPress ? SELECTS_ON_PRESS : 0),
    );
    control.noteForeground();
    node.scene.service(HitTester).noteSlop(control);
    if (isInPage(node.scene)) describeToScreenReaders(control);
    startWatchers(control);
  },
  measure,
  isPositioned: hasXOrY,
  content: withSurfaces,
  handle: (node) => node.state,
});
