import { batch, computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { isInReach } from '../../accessibility/reach.js';
import type { ColorLike } from '../../color/parse-color.js';
import type { Bounds } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { runWithOwner } from '../../reactive/owner.js';
import type { Size } from '../../scene/area.js';
import type { Node } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import type { ControlHandle } from '../control-handle.js';
import { ControlFlags } from './flags.js';
import { isOperable } from './roles.js';
import type { ControlValues, HandlerName, Slop } from './values.js';

export type ControlNode = ScopeNode<ControlValues, LiveControl>;

/** What a control asks of its scene's input. */
export interface ControlHost {
  /** Returns whether the control now has the focus. */
  requestFocus(control: LiveControl): boolean;
  /** Returns whether the control is now without the focus. */
  resignFocus(control: LiveControl): boolean;
}

/** A control's element in the mirror. */
export interface ControlSemantics {
  readonly element: HTMLElement;
  /** Writes the element's attributes again. */
  update(): void;
  dispose(): void;
}

/** Each raise adds this to a `zIndex`: enough to order siblings, too little to cross to the next whole number. */
const RAISE = 2 ** -30;
let raises = 0;
let lastId = 0;

/** The state of a `Control` node, which is also the handle that users get. */
export class LiveControl extends ControlFlags implements ControlHandle {
  /** What `bringToFront` has added to its `zIndex`. */
  lift = 0;
  /** The slop that the hit tester knows it by. */
  slop: Slop | null = null;
  /** The handlers for which something is already watching it. */
  watched: Set<HandlerName> | null = null;
  semantics: ControlSemantics | null = null;
  /** The `id` of its element, once another refers to it. */
  elementId: string | null = null;
  #foreground: Signal<ColorLike | null> | null = null;

  constructor(
    readonly node: ControlNode,
    /** The nearest control around it. */
    readonly outer: LiveControl | null,
    private readonly host: ControlHost,
  ) {
    super(outer);
  }

  get values(): ControlValues {
    return this.node.values;
  }

  get type(): string {
    return this.node.type;
  }

  get id(): string | number | undefined {
    return this.node.id;
  }

  get parent(): Node | null {
    return this.node.parent;
  }

  get bounds(): Bounds {
    return this.node.bounds;
  }

  get size(): Size {
    return this.node.childArea.size;
  }

  /** Itself and the controls around it, innermost first. */
  get chain(): LiveControl[] {
    return [this, ...(this.outer?.chain ?? [])];
  }

  get foreground(): ReadonlySignal<ColorLike | undefined> {
    return computed(() => this.readForeground());
  }

  get isFocusable(): boolean {
    const { focusable, role, field } = this.values;
    return focusable ?? (field !== null || (role !== null && isOperable(role)));
  }

  get canFocus(): boolean {
    return this.isFocusable && this.isEnabled && this.isInteractive;
  }

  /** Whether it can take input now. */
  get isAvailable(): boolean {
    return isInReach(this.node) && this.isInteractive && this.isEnabled;
  }

  get drags(): boolean {
    const { onDragStart, onDrag, onDragEnd } = this.values;
    return Boolean(onDragStart ?? onDrag ?? onDragEnd);
  }

  get pinches(): boolean {
    const { onPinchStart, onPinch, onPinchEnd } = this.values;
    return Boolean(onPinchStart ?? onPinch ?? onPinchEnd);
  }

  get clicks(): boolean {
    return Boolean(this.values.onClick ?? this.values.onDoubleClick);
  }

  toLocal(point: Point): Point {
    return this.node.toLocal(point);
  }

  toStage(point: Point): Point {
    return this.node.toStage(point);
  }

  focus(): boolean {
    return this.host.requestFocus(this);
  }

  blur(): boolean {
    return this.host.resignFocus(this);
  }

  /** The `id` by which other elements can refer to this one's. */
  identify(): string {
    if (!this.elementId) {
      this.elementId = `drawscope-${++lastId}`;
      this.semantics?.update();
    }
    return this.elementId;
  }

  /** Tracked. */
  readForeground(): ColorLike | undefined {
    return (this.#foreground ??= signal(this.values.foreground)).value ?? this.outer?.readForeground();
  }

  noteForeground(): void {
    if (this.#foreground) this.#foreground.value = this.values.foreground;
  }

  bringToFront(): void {
    if (this.lift && this.lift === raises * RAISE) return;
    this.lift = ++raises * RAISE;
    this.node.refresh();
  }

  /** Runs a handler, if it has one and is still mounted, and returns its result. What it throws is reported. */
  call(name: HandlerName, ...given: unknown[]): unknown {
    const { owner, scene } = this.node;
    const handler = this.values[name];
    let result: unknown;
    if (handler && !owner.isDisposed) {
      scene.guard(() =>
        batch(() => untracked(() => (result = runWithOwner(owner, () => handler(...given))))),
      );
    }
    return result;
  }
}

/** The nearest control at or around a node. */
export function controlOf(node: SceneNode | null): LiveControl | null {
  while (node && !(node.state instanceof LiveControl)) node = node.host;
  return node && (node.state as LiveControl);
}
