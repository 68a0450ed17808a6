// What pointers, the wheel and keys do to a viewport, and what the app hears of that.
import { signal } from '@preact/signals-core';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlHandlers } from '../../input/control-props.js';
import type {
  ControlDragEvent,
  ControlKeyEvent,
  ControlPointerEvent,
  ControlWheelEvent,
} from '../../input/events.js';
import { useControl } from '../../input/stated.js';
import { amend, joinHandlers } from '../handlers.js';
import { arrowStep, stepToReveal } from '../panning.js';
import { includes, type Camera } from './camera.js';
import type { PanButton, ViewportProps, WheelAction } from './viewport-props.js';

export interface GestureSettings {
  panButtons(): readonly PanButton[];
  wheel(): WheelAction;
  ctrlWheel(): WheelAction;
  momentum(): boolean;
}

/** The logarithm of the zoom for each pixel of the wheel, and of a trackpad pinch. */
const WHEEL_RATE = 0.002;
const PINCH_RATE = 0.01;
const KEY_ZOOMS: Record<string, number> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };
const POINTER_HANDLERS = [
  'onPointerDown',
  'onPointerMove',
  'onPointerUp',
  'onPointerLeave',
  'onClick',
  'onDoubleClick',
  'onContextMenu',
] as const;
const DRAG_HANDLERS = ['onDragStart', 'onDrag', 'onDragEnd'] as const;

function buttonOf({ pointerType, buttons }: ControlPointerEvent): PanButton {
  if (pointerType === 'touch') return 'touch';
  return buttons === 4 ? 'middle' : buttons === 2 ? 'right' : 'left';
}

/** Turns input into moves of a `Camera`. */
export class Gestures {
  /** The control that had the focus when the space bar went down, for as long as that is held. */
  readonly #spaceHolder = signal<ControlHandle | null>(null);
  readonly #isDragPanning = signal(false);
  /** Where the right button last was. It starts no drags, so its moves are followed here. */
  readonly #rightPress = signal<Point | null>(null);
  #contentStart: Point = { x: 0, y: 0 };

  constructor(
    private readonly camera: Camera,
    private readonly settings: GestureSettings,
  ) {}

  readonly isSpaceHeld = (): boolean => this.#spaceHolder.value?.focused.value ?? false;

  readonly cursor = (): string | null => {
    const canGrab = this.#allows('left') || this.isSpaceHeld();
    const isGrabbing = this.#isDragPanning.value || this.#rightPress.value !== null;
    return isGrabbing || (canGrab && useControl()!.pressed.value) ? 'grabbing' : canGrab ? 'grab' : null;
  };

  /** Its own handlers, joined to the app's. */
  handlers(props: ViewportProps): ControlHandlers {
    const app: Record<string, unknown> = { ...props };
    for (const name of POINTER_HANDLERS) {
      const handler = props[name] as ((event: object) => void) | undefined;
      if (handler) app[name] = (event: ControlPointerEvent) => handler(amend(event, this.#place(event)));
    }
    for (const name of DRAG_HANDLERS) {
      if (!props[name]) continue;
      app[name] = (event: ControlDragEvent) => {
        if (name === 'onDragStart') this.#contentStart = this.camera.toContent(event.start);
        const isPanning = name === 'onDragStart' ? this.#pans(event) : this.#isDragPanning.value;
        props[name]!(amend(event, { ...this.#place(event), contentStart: this.#contentStart, isPanning }));
      };
    }
    const heard = [...POINTER_HANDLERS, ...DRAG_HANDLERS].map((name) => [name, app[name]]);
    return { ...(Object.fromEntries(heard) as ControlHandlers), ...joinHandlers(app, this.#own) };
  }

  readonly #own: ControlHandlers = {
    onPointerDown: (event) => {
      const button = buttonOf(event);
      if (button === 'left' || button === 'touch' || !this.#allows(button)) return event.pass();
      // These pan even over a control that drags.
      event.capture();
      if (button === 'right') this.#rightPress.value = { x: event.x, y: event.y };
    },
    onPointerMove: (event) => {
      const last = this.#rightPress.value;
      if (!last) return event.pass();
      this.#rightPress.value = { x: event.x, y: event.y };
      this.camera.move({ x: event.x - last.x, y: event.y - last.y });
    },
    onPointerUp: (event) => this.#endPress(event),
    onPointerCancel: (event) => this.#endPress(event),
    onContextMenu: (event) => this.#allows('right') || event.pass(),
    onDragStart: (event) => {
      this.#contentStart = this.camera.toContent(event.start);
      if (!(this.#isDragPanning.value = this.#pans(event))) event.pass();
    },
    onDrag: ({ dx, dy }) => this.#isDragPanning.value && this.camera.move({ x: dx, y: dy }),
    onDragEnd: ({ velocity }) => {
      if (this.#isDragPanning.value && this.settings.momentum()) this.camera.coast(velocity);
      this.#isDragPanning.value = false;
    },
    onPinch: (event) => this.camera.move({ x: event.dx, y: event.dy }, event.scale, event),
    onWheel: (event) => this.#turnWheel(event) || event.pass(),
    onKeyDown: (event) => {
      const { key, ctrlKey, metaKey } = event;
      const step = arrowStep(event);
      if (step && this.#canPan(step)) this.#lookBy(step);
      else if (key in KEY_ZOOMS && !ctrlKey && !metaKey) this.camera.zoomBy(KEY_ZOOMS[key]);
      else if (key === ' ' && this.#allows('space')) this.#holdSpace(event);
      else event.pass();
    },
    onKeyUp: (event) => {
      if (event.key === ' ') this.#spaceHolder.value = null;
      event.pass();
    },
    onFocus: () => (this.#spaceHolder.value = null),
    onFocusWithin: ({ target, isVisible }) => {
      this.#spaceHolder.value = null;
      if (isVisible) this.#lookBy(stepToReveal(useControl()!, target));
    },
  };

  #allows(button: PanButton): boolean {
    return this.settings.panButtons().includes(button);
  }

  #pans(event: ControlPointerEvent): boolean {
    return this.isSpaceHeld() || this.#allows(buttonOf(event));
  }

  #place(event: Point): { contentX: number; contentY: number } {
    const { x, y } = this.camera.toContent(event);
    return { contentX: x, contentY: y };
  }

  #holdSpace(event: ControlKeyEvent): void {
    this.#spaceHolder.value = event.target;
    // It would otherwise click the viewport too.
    if (event.target === event.control) event.preventDefault();
  }

  #endPress(event: ControlPointerEvent): void {
    this.#rightPress.value = null;
    event.pass();
  }

  #canPan({ x, y }: Point): boolean {
    return includes(this.camera.settings.panAxis(), Math.abs(x) > Math.abs(y) ? 'x' : 'y');
  }

  #lookBy({ x, y }: Point): void {
    this.camera.move({ x: -x, y: -y });
  }

  /** Returns whether the turn was of use. */
  #turnWheel(event: ControlWheelEvent): boolean {
    const { deltaX, deltaY, ctrlKey, metaKey, shiftKey } = event;
    const action = ctrlKey || metaKey ? this.settings.ctrlWheel() : this.settings.wheel();
    if (action === 'none') return false;
    if (action === 'zoom' && Math.abs(deltaY) >= Math.abs(deltaX)) {
      // A wheel with Control held looks like a pinch, but comes in far larger steps.
      const amount = ctrlKey ? clamp(deltaY, -30, 30) * PINCH_RATE : deltaY * WHEEL_RATE;
      this.camera.zoomBy(Math.exp(-amount), event);
      return true;
    }
    const step = shiftKey && !deltaX ? { x: deltaY, y: 0 } : { x: deltaX, y: action === 'pan' ? deltaY : 0 };
    if (this.#canPan(step)) this.#lookBy(step);
    return this.#canPan(step);
  }
}
