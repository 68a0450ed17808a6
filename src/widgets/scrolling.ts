// The wheel, drags, flings, keys and bars of a view that scrolls.
import { signal } from '@preact/signals-core';
import { animate } from '../animation/animate.js';
import { decay } from '../animation/specs/decay.js';
import type { Point } from '../geometry/point.js';
import { clamp } from '../geometry/scalar.js';
import type { ControlHandlers } from '../input/control-props.js';
import { Control } from '../input/control.js';
import type { ControlKeyEvent, ControlWheelEvent } from '../input/events.js';
import { useControl } from '../input/stated.js';
import { Group } from '../nodes/group.js';
import type { Child } from '../scene/description.js';
import { arrowStep, LEAST_FLING, stepToReveal } from './panning.js';
import { scrollBar } from './scroll-bar.js';

/** What is scrolled. Its points count from the top left, whichever way the layout runs. */
export interface Scrollable {
  axis(): 'x' | 'y' | 'both';
  isMirrored(): boolean;
  /** Where it has been asked to be, which may be beyond its limit. */
  offset(): Point;
  /** The furthest that it scrolls. */
  limit(): Point;
  moveTo(point: Point): void;
  /** Stops any animation of its offset. */
  halt(): void;
}

const ORIGIN = { x: 0, y: 0 };
const FRICTION = 0.6;
/** While it coasts faster than this, in pixels a step, a press stops it instead of reaching the content. */
const CATCH_STEP = 1;
const PAGE_SHARE = 0.875;

/** Turns input into moves of a `Scrollable`. */
export class Scrolling {
  readonly #isCoasting = signal(false);
  #coast: { cancel(): void } | null = null;
  /** Where a fling last left it. */
  #coastedTo: Point = ORIGIN;

  constructor(private readonly subject: Scrollable) {}

  readonly position = (): Point => this.#within(this.subject.offset());

  readonly canScroll = (): boolean => {
    const { x, y } = this.subject.limit();
    return x > 0 || y > 0;
  };

  /** Returns whether it moved. */
  readonly scrollTo = (point: Point): boolean => {
    this.stop();
    return this.#moveTo(point);
  };

  readonly handlers: ControlHandlers = {
    onPointerDown: (event) => {
      if (this.#isCoasting.value) event.capture();
      else event.pass();
      this.stop();
    },
    onWheel: (event) => {
      const step = this.#wheelStep(event);
      if (!step || !this.scrollTo(this.#ahead(step))) event.pass();
    },
    onDragStart: (event) => {
      // A swipe past the end scrolls what is around it.
      const isAtEnd =
        event.pointerType === 'touch' && this.#isAt(this.#ahead({ x: -event.totalX, y: -event.totalY }));
      if (isAtEnd || !this.canScroll()) event.pass();
    },
    onDrag: ({ dx, dy }) => this.scrollTo(this.#ahead({ x: -dx, y: -dy })),
    onDragEnd: ({ velocity }) => this.#fling(velocity),
    onKeyDown: (event) => {
      const step = this.#keyStep(event);
      if (!step || !this.scrollTo(this.#ahead(step))) event.pass();
    },
    onFocusWithin: ({ target, isVisible }) => {
      if (!isVisible) return;
      const step = stepToReveal(useControl()!, target);
      this.scrollTo(this.#ahead(step));
    },
  };

  /** Ends a fling, and any other animation. */
  stop(): void {
    this.#endCoast();
    this.subject.halt();
  }

  /** Says that the offset was changed only to keep the content still, so that a fling goes on from there. */
  noteCorrection(): void {
    this.#coastedTo = this.position();
  }

  /** What lies over the content: the bars, and a shield that catches the press that stops a fling. */
  overlay(showsBars: () => boolean): Child {
    const scroller = { position: this.position, limit: () => this.subject.limit(), scrollTo: this.scrollTo };
    return [
      Control({ width: ({ size }) => size.width, visible: this.#isCoasting }),
      Group({ visible: showsBars, children: [scrollBar('x', scroller), scrollBar('y', scroller)] }),
    ];
  }

  #within({ x, y }: Point): Point {
    const limit = this.subject.limit();
    return { x: clamp(x, 0, limit.x), y: clamp(y, 0, limit.y) };
  }

  #ahead(step: Point): Point {
    const { x, y } = this.position();
    return this.#within({ x: x + step.x, y: y + step.y });
  }

  #isAt(point: Point): boolean {
    const { x, y } = this.position();
    return x === point.x && y === point.y;
  }

  #moveTo(point: Point): boolean {
    const next = this.#within(point);
    if (this.#isAt(next)) return false;
    this.subject.moveTo(next);
    return true;
  }

  #wheelStep({ deltaX, deltaY, shiftKey, ctrlKey }: ControlWheelEvent): Point | null {
    const step = shiftKey && !deltaX ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
    const main = Math.abs(step.x) > Math.abs(step.y) ? 'x' : 'y';
    // With Control held, the wheel zooms the page. A trackpad strays a little from the way that it is meant to go.
    return ctrlKey || !this.subject.limit()[main] ? null : step;
  }

  #keyStep(event: ControlKeyEvent): Point | undefined {
    const { key, shiftKey, target, control } = event;
    const axis = this.subject.axis() === 'x' ? 'x' : 'y';
    const page = (axis === 'x' ? control.size.width : control.size.height) * PAGE_SHARE;
    const steps: Record<string, number> = { PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
    if (target === control) steps[' '] = shiftKey ? -page : page;
    const sign = axis === 'x' && this.subject.isMirrored() ? -1 : 1;
    return key in steps ? { ...ORIGIN, [axis]: steps[key] * sign } : arrowStep(event);
  }

  /** It coasts by steps, not towards a place, since a list may find on the way that its rows have other sizes. */
  #fling({ x, y }: Point): void {
    const limit = this.subject.limit();
    const velocity = { x: limit.x ? -x : 0, y: limit.y ? -y : 0 };
    if (Math.hypot(velocity.x, velocity.y) < LEAST_FLING) return;
    this.stop();
    const travel = signal<Point>(ORIGIN);
    let last = travel.value;
    this.#isCoasting.value = true;
    this.#coastedTo = this.position();
    travel.subscribe((now) => {
      const step = { x: now.x - last.x, y: now.y - last.y };
      last = now;
      if (!step.x && !step.y) return;
      // The app has moved it meanwhile, or it has come to its end.
      if (!this.#isAt(this.#coastedTo) || !this.#moveTo(this.#ahead(step))) return this.#endCoast();
      this.#coastedTo = this.position();
      this.#isCoasting.value = Math.hypot(step.x, step.y) > CATCH_STEP;
    });
    const coast = (this.#coast = animate(travel, decay({ velocity, friction: FRICTION })));
    void coast.then(() => this.#coast === coast && this.#endCoast());
  }

  #endCoast(): void {
    this.#coast?.cancel();
    this.#coast = null;
    this.#isCoasting.value = false;
  }
}
