// What the views that scroll or pan share.
import type { Signal } from '@preact/signals-core';
import { animate } from '../animation/animate.js';
import type { Point } from '../geometry/point.js';
import type { ControlHandle } from '../input/control-handle.js';
import type { ControlKeyEvent } from '../input/events.js';
import { onMount } from '../reactive/lifecycle.js';
import type { Scope } from '../scene/area.js';
import type { Child } from '../scene/description.js';

/** Left between a revealed control and the edge, so that its focus ring shows. */
const MARGIN = 8;
const ARROW_STEP = 40;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -ARROW_STEP, y: 0 },
  ArrowRight: { x: ARROW_STEP, y: 0 },
  ArrowUp: { x: 0, y: -ARROW_STEP },
  ArrowDown: { x: 0, y: ARROW_STEP },
};

/** Slower than this, in pixels a second, a release is no fling. */
export const LEAST_FLING = 60;

/** How far an arrow key moves the view. */
export const arrowStep = ({ key, altKey, metaKey }: ControlKeyEvent): Point | undefined =>
  altKey || metaKey ? undefined : ARROWS[key];

/** Stops whatever is animating a signal, by taking it over. */
export function halt<T>(signal: Signal<T>): void {
  animate(signal, signal.peek()).cancel();
}

/** A child that shows nothing, but runs `task` after the layout of each frame in which what `follow` reads changed. */
export function afterLayout(follow: () => unknown, task: () => void): Child {
  return () => {
    follow();
    onMount(task);
    return null;
  };
}

/** Rounds to device pixels, so that what scrolls stays sharp. */
export const snap = (length: number, { density }: Scope): number => Math.round(length * density) / density;

/** The least that a view must move, in its own units, to show a control inside it. */
export function stepToReveal(view: ControlHandle, { bounds }: ControlHandle): Point {
  const { x: left, y: top, width, height } = bounds;
  const corners = [left, left + width].flatMap((x) => [top, top + height].map((y) => view.toLocal({ x, y })));
  const along = (axis: 'x' | 'y', room: number): number => {
    const ends = corners.map((corner) => corner[axis]);
    const [before, after] = [Math.min(...ends) - MARGIN, Math.max(...ends) + MARGIN - room];
    return before < 0 ? before : Math.max(Math.min(after, before), 0);
  };
  return { x: along('x', view.size.width), y: along('y', view.size.height) };
}
