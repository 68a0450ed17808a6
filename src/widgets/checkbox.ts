import { computed } from '@preact/signals-core';
import { animated } from '../animation/animated.js';
import { tween } from '../animation/specs/tween.js';
import type { ColorLike } from '../color/parse-color.js';
import { Box } from '../layout/box.js';
import { Row } from '../layout/row.js';
import { Group } from '../nodes/group.js';
import { Rect } from '../nodes/rect.js';
import { RoundRect } from '../nodes/round-rect.js';
import { Shape } from '../nodes/shape.js';
import { stableComponent } from '../nodes/stable-component.js';
import type { Prop } from '../scene/description.js';
import { caption, type Caption } from './caption.js';
import { wrapped } from './frame.js';
import { bind, given, type WidgetProps } from './props.js';
import { emphasis, fadeIfDisabled, themed } from './theme.js';

/** The props of `Checkbox`. */
export interface CheckboxProps extends WidgetProps {
  /** A writable signal is kept up to date. A plain value is where it starts. Default false. */
  checked?: Prop<boolean | 'mixed'>;
  /** The user ticked or cleared it. */
  onChange?(checked: boolean): void;
  /** Words or a scene to show beside the box. Default: its `label`. */
  children?: Caption;
  /** Of the ticked box. Default: the theme's `accentColor`. */
  color?: Prop<ColorLike>;
  /** The colour of its text. Default: inherited. */
  foreground?: Prop<ColorLike>;
}

const SIZE = 20;
const TICK = 'M5.5 10.5l3 3 6-7';
const DASH = 'M5.5 10h9';

/**
 * A box to tick, with its label beside it.
 *
 * @example
 * <Checkbox label="Show grid" checked={showGrid} />
 */
export const Checkbox = /* @__PURE__ */ stableComponent<CheckboxProps>(function Checkbox(props, scope) {
  const state = bind<boolean | 'mixed'>(
    () => props.value.checked,
    () => false,
    scope,
  );
  const checked = computed(state.get);
  const tick = animated<number>(() => (checked.value ? 1 : 0), tween({ duration: 120 }));

  function onClick(): void {
    const next = checked.value !== true;
    state.set(next);
    props.value.onChange?.(next);
  }

  return () => {
    const {
      color = themed('accentColor'),
      children = props.value.label,
      onChange: _,
      foreground,
      ...rest
    } = props.value;
    const box = [
      RoundRect({
        x: 1,
        y: 1,
        width: SIZE - 2,
        height: SIZE - 2,
        cornerRadius: 4,
        stroke: themed('outlineColor'),
        strokeWidth: 2,
        visible: () => tick.value < 1,
      }),
      RoundRect({ cornerRadius: 5, fill: color, alpha: () => Math.max(tick.value, emphasis()) }),
      RoundRect({ cornerRadius: 5, fill: themed('contentColor'), alpha: () => tick.value * emphasis() }),
      Shape({
        path: () => (checked.value === 'mixed' ? DASH : TICK),
        stroke: themed('contentColor'),
        strokeWidth: 2,
        strokeCap: 'round',
        strokeJoin: 'round',
        alpha: tick,
      }),
    ];
    return wrapped(
      { role: 'checkbox', cursor: 'pointer', cornerRadius: 5, ...given(rest), foreground, checked, onClick },
      (sizing) =>
        Group({
          alpha: fadeIfDisabled,
          children: Row({
            minHeight: 24,
            ...sizing,
            gap: 10,
            alignment: 'center',
            // The clear backdrop makes the gaps between box and letters clickable.
            children: [
              Rect({ fill: 'transparent' }),
              Box({ width: SIZE, height: SIZE, children: box }),
              caption(children, {}),
            ],
          }),
        }),
    );
  };
});
