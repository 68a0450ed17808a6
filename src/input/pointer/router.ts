import { batch } from '@preact/signals-core';
import type { Scene } from '../../scene/scene.js';
import { FlagHolders, HOVERED, LIT, PRESSED } from '../control/flags.js';
import type { LiveControl } from '../control/live-control.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import { distance, pointerTypeOf, readEvent, type EventReading } from '../dispatch/reading.js';
import type { Focus } from '../keyboard/focus.js';
import { Buttons, isChord, isHeld } from './buttons.js';
import { Clicks } from './clicks.js';
import type { HitTester } from './hit-tester.js';
import { Hover } from './hover.js';
import { Pinch } from './pinch.js';
import { Press } from './press.js';

/** A mouse, finger or pen that is over the stage or pressing a control. */
export interface Pointer {
  reading: EventReading;
  /** False once it has left the canvas, or lifted if it is a finger. */
  isPresent: boolean;
  /** Whether it has only just arrived, and no control has been told where it is. */
  isUnannounced?: boolean;
  readonly hover: Hover;
  readonly buttons: Buttons;
  press: Press | null;
}

/** Follows each pointer, and gives its events to controls. */
export class PointerRouter {
  readonly pointers = new Map<number, Pointer>();
  /** Whether the latest pointer to go down hit a control. */
  didHit = false;
  #pinches: Pinch[] = [];
  readonly #clicks = new Clicks();
  readonly #hovered = new FlagHolders(HOVERED);
  readonly #lit = new FlagHolders(LIT);
  readonly #pressed = new FlagHolders(PRESSED);

  constructor(
    private readonly scene: Scene,
    private readonly hits: HitTester,
    private readonly focus: Focus,
  ) {}

  get presses(): Press[] {
    return [...this.pointers.values()].flatMap(({ press }) => press ?? []);
  }

  /** Returns the press, if a control was hit. */
  down(reading: EventReading): Press | null {
    const pointer = this.#track(reading);
    this.#cancel(pointer);
    const target = this.#under(pointer);
    pointer.hover.moveTo(target, reading);
    this.didHit = target !== null;
    const isTouch = reading.native.pointerType === 'touch';
    if (!target && !isTouch) this.focus.pressed(undefined);
    if (!target) return null;
    const others = this.presses;
    const press = (pointer.press = new Press(target, reading));
    for (const control of press.audience) if (control.values.raiseOnPress) control.bringToFront();
    this.#showFlags();
    const { responder } = this.focus;
    if (!this.#tryPinch(press, others)) press.begin();
    pointer.buttons.press(reading, press.audience);
    this.scene.update();
    // A finger may be about to scroll, so it moves the focus only when it lifts. A menu just opened keeps it.
    if (!isTouch && this.focus.responder === responder) this.focus.pressed(press.audience);
    return press;
  }

  /** A pointer is over the canvas, whether or not it moved to get there. */
  arrive(reading: EventReading): void {
    if (this.pointers.has(reading.native.pointerId)) return;
    const pointer = this.#track(reading);
    pointer.isUnannounced = !pointer.hover.moveTo(this.#under(pointer), reading);
  }

  move(reading: EventReading): void {
    const known = this.pointers.get(reading.native.pointerId);
    const last = known?.isUnannounced ? undefined : known?.reading;
    const pointer = this.#track(reading);
    // The release went elsewhere, such as to the browser's own menu.
    if (reading.native.isTrusted && !reading.native.buttons) this.#cancel(pointer);
    if (last && isChord(last.native, reading.native) && this.#changeButton(pointer)) return;
    if (reading.native.isTrusted) pointer.buttons.release(reading);
    const { press, hover } = pointer;
    if (press) {
      const pinch = this.#pinchOf(press);
      if (!pinch) return press.move(reading);
      press.last = reading;
      return pinch.move(press);
    }
    const hasEntered = hover.moveTo(this.#under(pointer), reading);
    if (hasEntered || (last && !distance(last, reading))) return;
    bubble(hover.chain, 'onPointerMove', (control) => pointerEvent(control, reading, hover));
  }

  /** Returns whether that was a click. */
  up(reading: EventReading): boolean {
    const pointer = this.#track(reading);
    const { press } = pointer;
    const isTouch = reading.native.pointerType === 'touch';
    if (isTouch && (press ? !press.isSpent : !this.didHit)) this.focus.pressed(press?.audience);
    const didClick = this.#release(pointer);
    pointer.isPresent = !isTouch;
    return didClick;
  }

  cancel(native: PointerEvent): void {
    const pointer = this.pointers.get(native.pointerId);
    if (!pointer) return;
    this.#cancel(pointer, native);
    pointer.buttons.release(pointer.reading, native);
  }

  leave(native: PointerEvent): void {
    const pointer = this.pointers.get(native.pointerId);
    if (pointer) pointer.isPresent = false;
  }

  /** The canvas has moved in the page, under pointers that have not. */
  reread(): void {
    for (const pointer of this.pointers.values())
      pointer.reading = readEvent(this.scene, pointer.reading.native);
  }

  /** Catches up with a scene that may have moved, removed or disabled controls under the pointers. */
  settle(): void {
    this.scene.update();
    for (const [id, pointer] of this.pointers) {
      if (pointer.press?.chain[0]?.isAvailable === false) this.#cancel(pointer);
      const { press, hover } = pointer;
      if (!press) hover.moveTo(this.#under(pointer), pointer.reading);
      else if (press.subject) {
        press.isInside = Boolean(press.drag.control ?? this.#under(pointer)?.chain.includes(press.subject));
        // Enter and leave wait for the release, but a control that has lost the press is left at once.
        hover.moveTo(press.chain[0], pointer.reading);
      }
      if (!press && !pointer.isPresent) this.pointers.delete(id);
    }
    this.#showFlags();
  }

  #track(reading: EventReading): Pointer {
    const { pointerId } = reading.native;
    const pointer = this.pointers.get(pointerId) ?? {
      reading,
      isPresent: true,
      hover: new Hover(),
      buttons: new Buttons(),
      press: null,
    };
    this.pointers.set(pointerId, Object.assign(pointer, { reading, isPresent: true, isUnannounced: false }));
    this.scene.update();
    if (pointer.press?.chain[0]?.isAvailable === false) this.#cancel(pointer);
    return pointer;
  }

  #under({ reading, isPresent }: Pointer): LiveControl | null {
    return isPresent ? this.hits.under(reading, pointerTypeOf(reading.native)) : null;
  }

  /** A button went down or up while another is held. Returns whether that began or ended the press. */
  #changeButton(pointer: Pointer): boolean {
    const { press, reading, buttons } = pointer;
    const { button, pointerType } = reading.native;
    // A pen's barrel button comes and goes in mid-stroke, so only a mouse's press follows one button.
    const isMouse = pointerType === 'mouse';
    if (isHeld(reading.native, button)) {
      if (press) buttons.press(reading, press.audience);
      else if (isMouse) this.down(reading);
      return !press && isMouse;
    }
    const isEnd = isMouse && press?.origin.native.button === button;
    if (isEnd) this.#release(pointer);
    else buttons.release(reading);
    return isEnd;
  }

  #release(pointer: Pointer): boolean {
    const { press, reading } = pointer;
    const under = press && this.#under(pointer);
    if (press) this.#endPinch(press);
    press?.release(reading);
    pointer.buttons.release(reading);
    this.scene.update();
    const didClick = press !== null && this.#clicks.release(press, under);
    pointer.press = null;
    return didClick;
  }

  #cancel(pointer: Pointer, native?: PointerEvent): void {
    const { press } = pointer;
    if (!press) return;
    pointer.press = null;
    this.#endPinch(press);
    press.cancel(native);
  }

  #pinchOf(press: Press): Pinch | undefined {
    return this.#pinches.find((pinch) => pinch.presses.includes(press));
  }

  #tryPinch(press: Press, others: readonly Press[]): boolean {
    const isFreeFinger = (each: Press): boolean =>
      each.origin.native.pointerType === 'touch' && !this.#pinchOf(each);
    if (!isFreeFinger(press)) return false;
    return others.filter(isFreeFinger).some((other) => {
      const pinch = Pinch.tryStart(other, press);
      return pinch && this.#pinches.push(pinch);
    });
  }

  #endPinch(press: Press): void {
    const pinch = this.#pinchOf(press);
    this.#pinches = this.#pinches.filter((each) => each !== pinch);
    pinch?.end(press);
  }

  #showFlags(): void {
    const chains = [...this.pointers.values()].map(({ hover }) => hover.chain);
    const held = this.presses.filter((press) => press.isInside);
    this.scene.guard(() =>
      batch(() => {
        this.#hovered.replace(chains.flat());
        this.#lit.replace(
          chains.flatMap((chain) => chain.find(({ values }) => values.highlightOnHover) ?? []),
        );
        this.#pressed.replace(held.flatMap((press) => press.subject ?? []));
      }),
    );
  }
}
