import { untracked } from '@preact/signals-core';
import { acceptsPointer } from '../../accessibility/page.js';
import { isBehindBarrier } from '../../accessibility/reach.js';
import { checkOneOf } from '../../base/check.js';
import type { Point } from '../../geometry/point.js';
import { pick } from '../../scene/hit-test.js';
import type { Scene, Service } from '../../scene/scene.js';
import type { ControlHitOptions } from '../control-handle.js';
import { controlOf, type LiveControl } from '../control/live-control.js';
import type { HandlerName, Slop } from '../control/values.js';
import type { PointerType } from '../events.js';

type EventType = NonNullable<ControlHitOptions['eventType']>;

const POINTER_TYPES: readonly PointerType[] = ['mouse', 'touch', 'pen'];
const EVENT_TYPES: readonly EventType[] = [
  'pointerDown',
  'pointerMove',
  'pointerUp',
  'click',
  'doubleClick',
  'contextMenu',
  'wheel',
  'drag',
  'pinch',
];

function handles(control: LiveControl, type: EventType): boolean {
  if (type === 'drag') return control.drags;
  if (type === 'pinch') return control.pinches;
  return control.values[`on${type[0].toUpperCase()}${type.slice(1)}` as HandlerName] !== null;
}

/** Finds the control at a point. */
export class HitTester implements Service {
  /** How many controls use each slop, so that a scene without any pays for one search. */
  readonly #slops = {
    mouse: new Map<number, number>(),
    touch: new Map<number, number>(),
    pen: new Map<number, number>(),
  };

  constructor(private readonly scene: Scene) {
    scene.findControl = (x, y, options = {}) => untracked(() => this.#find({ x, y }, options));
  }

  dispose(): void {
    this.scene.findControl = undefined;
  }

  noteSlop(control: LiveControl): void {
    const { hitSlop } = control.values;
    if (hitSlop === control.slop) return;
    if (!control.slop) control.node.owner.addCleanup(() => this.#setSlop(control, null));
    this.#setSlop(control, hitSlop);
  }

  /** The control that a real pointer is on. What lies beyond the edge of the stage cannot be seen or pointed at. */
  under(point: Point, type: PointerType, accepts?: (control: LiveControl) => boolean): LiveControl | null {
    const { width, height } = this.scene.root.childArea;
    const { x, y } = point;
    const hit = x >= -1 && y >= -1 && x <= width && y <= height ? this.#at(point, type, accepts) : null;
    return hit && acceptsPointer(this.scene, x, y) ? hit : null;
  }

  /** The topmost interactive control that `accepts`, enabled or not. */
  #at(point: Point, type: PointerType, accepts?: (control: LiveControl) => boolean): LiveControl | null {
    const exact = this.#pick(point, 0, accepts);
    const slopOf = (control: LiveControl | null): number => control?.slop?.[type] ?? 0;
    for (const slop of [...this.#slops[type].keys()].sort((a, b) => a - b)) {
      // A near miss beats a hit on what is behind it, unless that is a neighbour with slop of its own.
      const beatsExact = (control: LiveControl): boolean => !slopOf(exact) || control.chain.includes(exact!);
      const near = this.#pick(
        point,
        slop,
        (control) =>
          control === exact ||
          (slopOf(control) >= slop && beatsExact(control) && (accepts?.(control) ?? true)),
      );
      if (near && near !== exact) return near;
    }
    return exact;
  }

  /** What `stage.hitTestControl` gives. */
  #find(
    point: Point,
    { enabledOnly, eventType, pointerType = 'mouse' }: ControlHitOptions,
  ): LiveControl | null {
    checkOneOf('hitTestControl', 'pointerType', pointerType, POINTER_TYPES);
    if (eventType !== undefined) checkOneOf('hitTestControl', 'eventType', eventType, EVENT_TYPES);
    const takerFor = (control: LiveControl): LiveControl | undefined =>
      eventType
        ? control.chain.find((each) => handles(each, eventType) && (!enabledOnly || each.isEnabled))
        : control;
    const hit = this.#at(
      point,
      pointerType,
      (control) => (!enabledOnly || control.isEnabled) && !!takerFor(control),
    );
    return hit && takerFor(hit)!;
  }

  #pick(point: Point, slop: number, accepts?: (control: LiveControl) => boolean): LiveControl | null {
    const hit = pick(this.scene, point, slop, (node) => {
      const control = controlOf(node);
      // A control that owns a rectangle is hit by that alone.
      if (!control || (control.node.ownsArea && control.node !== node)) return false;
      return control.isInteractive && !isBehindBarrier(node) && (accepts?.(control) ?? true);
    });
    return controlOf(hit);
  }

  #setSlop(control: LiveControl, slop: Slop | null): void {
    for (const type of POINTER_TYPES) {
      const counts = this.#slops[type];
      const [last, next] = [control.slop?.[type], slop?.[type]];
      if (next) counts.set(next, (counts.get(next) ?? 0) + 1);
      if (last && counts.set(last, counts.get(last)! - 1).get(last) === 0) counts.delete(last);
    }
    control.slop = slop;
  }
}
