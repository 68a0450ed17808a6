import { computed, signal } from '@preact/signals-core';
import { onFrame } from '../animation/on-frame.js';
import { prefersReducedMotion } from '../animation/reduced-motion.js';
import { checkFinite } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { clamp } from '../geometry/scalar.js';
import { Box } from '../layout/box.js';
import { Arc } from '../nodes/arc.js';
import { Group } from '../nodes/group.js';
import { stableComponent } from '../nodes/stable-component.js';
import type { Brush } from '../paint/brush.js';
import type { Scope } from '../scene/area.js';
import type { Child, Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { framed } from './frame.js';
import { given, type WidgetProps } from './props.js';
import { fadeIfDisabled, themed } from './theme.js';

/** The props of `CircularProgress`. */
export interface CircularProgressProps extends WidgetProps {
  /** From 0 to 1. Without it, the indicator spins. */
  progress?: Prop<number | null>;
  /** Lets progress above 1 go round again, over `overflowColor`. Default false. */
  allowOverflow?: Prop<boolean>;
  /** Degrees clockwise from 3 o'clock. Default 270, the top. */
  startAngle?: Prop<number>;
  /** Default: `startAngle`, for a whole circle. */
  endAngle?: Prop<number>;
  /** Default 5. */
  strokeWidth?: Prop<number>;
  /** Pixels left clear between the round caps of the indicator and the track. Default 3. */
  gap?: Prop<number>;
  /** Of the indicator. Default: the theme's `accentColor`. */
  color?: Prop<ColorLike | Brush>;
  /** Default: the theme's. */
  trackColor?: Prop<ColorLike | Brush>;
  /** Of the track once progress has passed 1. Default: `color`, faded. */
  overflowColor?: Prop<ColorLike | Brush>;
  /** Shown in the middle. */
  children?: Child;
}

const DEGREES = 180 / Math.PI;
const SPIN_SHARE = 0.3;
/** Degrees a millisecond. */
const SPIN_SPEED = 0.3;

/** A stretch of the ring, before its ends are drawn in to leave the gaps. */
interface RingStretch {
  readonly start: number;
  readonly sweep: number;
}

function segment(
  stretch: () => RingStretch,
  width: () => number,
  gap: () => number,
  stroke: Prop<ColorLike | Brush>,
  alpha?: Prop<number>,
): Child {
  const radius = ({ size }: Scope): number => Math.max(size.minDimension - width(), 0) / 2;
  /** The angle between the middles of two caps that are `gap` apart. */
  const spacing = (area: Scope): number =>
    stretch().sweep >= 360
      ? 0
      : 2 * Math.asin(Math.min((gap() + width()) / 2 / radius(area), 1) || 0) * DEGREES;
  const diameter = (area: Scope): number => radius(area) * 2;
  return Arc({
    x: (area) => area.center.x - radius(area),
    y: (area) => area.center.y - radius(area),
    width: diameter,
    height: diameter,
    startAngle: (area) => stretch().start + Math.min(spacing(area), stretch().sweep) / 2,
    // One too short for its caps becomes a dot, which shrinks away.
    sweepAngle: (area) => Math.max(stretch().sweep - spacing(area), 0.01),
    strokeWidth: (area) => width() * Math.min(stretch().sweep / spacing(area) || 0, 1),
    visible: () => stretch().sweep > 0,
    strokeCap: 'round',
    stroke,
    alpha,
  });
}

/**
 * A ring that shows how far something has got. It is 48 by 48 unless you size it.
 *
 * @example
 * <CircularProgress label="Upload" progress={0.6} />
 */
export const CircularProgress = /* @__PURE__ */ stableComponent<CircularProgressProps>(
  function CircularProgress(props, scope) {
    const number = (
      name: 'progress' | 'startAngle' | 'endAngle' | 'strokeWidth' | 'gap',
    ): number | undefined => {
      const value = readProp(props.value[name], scope) ?? undefined;
      return value === undefined ? value : checkFinite('CircularProgress', name, value);
    };
    const check = computed(() =>
      (['progress', 'startAngle', 'endAngle', 'strokeWidth', 'gap'] as const).forEach(number),
    );
    const isSpinning = computed(() => number('progress') === undefined);
    const progress = (): number =>
      clamp(number('progress') ?? SPIN_SHARE, 0, readProp(props.value.allowOverflow, scope) ? Infinity : 1);
    const turn = signal(0);

    const stretches = computed(() => {
      const first = number('startAngle') ?? 270;
      const whole = ((((number('endAngle') ?? first) - first) % 360) + 360) % 360 || 360;
      const sweep = whole * (progress() > 1 ? progress() % 1 || 1 : progress());
      const start = first + (isSpinning.value ? turn.value : 0);
      return [
        { start, sweep },
        { start: start + sweep, sweep: whole - sweep },
      ];
    });
    const [done, toDo] = [() => stretches.value[0], () => stretches.value[1]];
    const width = (): number => number('strokeWidth') ?? 5;
    const gap = (): number => number('gap') ?? 3;

    return () => {
      void check.value;
      const {
        color = themed('accentColor'),
        trackColor = themed('trackColor'),
        overflowColor,
        children,
        ...others
      } = props.value;
      const { progress: _, allowOverflow, startAngle, endAngle, strokeWidth, gap: _gap, ...rest } = others;
      if (isSpinning.value && !prefersReducedMotion())
        onFrame((dt) => (turn.value = (turn.value + dt * SPIN_SPEED) % 360));
      const rail = (area: Scope): ColorLike | Brush | undefined =>
        readProp(progress() > 1 ? (overflowColor ?? color) : trackColor, area);
      return framed({
        role: 'progressbar',
        width: rest.height ?? 48,
        height: rest.width ?? 48,
        // Pointers go through it, unless they have a tooltip to find.
        interactive: rest.tooltip !== undefined,
        ...given(rest),
        value: () => (isSpinning.value ? null : Math.round(progress() * 100)),
        min: 0,
        max: () => Math.max(Math.round(progress() * 100), 100),
        children: Group({
          alpha: fadeIfDisabled,
          children: [
            segment(toDo, width, gap, rail, () => (progress() > 1 && overflowColor === undefined ? 0.5 : 1)),
            segment(done, width, gap, color),
            Box({ width: 'fill', height: 'fill', alignment: 'center', children }),
          ],
        }),
      });
    };
  },
);
