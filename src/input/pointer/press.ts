import type { LiveControl } from '../control/live-control.js';
import type { HandlerName } from '../control/values.js';
import { bubble, offer, pointerEvent, type PressState } from '../dispatch/dispatch.js';
import { distance, type EventReading } from '../dispatch/reading.js';
import { Drag } from './drag.js';

const SECONDARY_BUTTON = 2;
/** Stage pixels that a resting finger may wander. */
const REST_RADIUS = 10;

/** One pointer, from going down on a control until it comes up or is cancelled. */
export class Press implements PressState {
  /** The control that holds the pointer, then the enabled ones around it. */
  chain: readonly LiveControl[];
  last: EventReading;
  /** Whether the pointer is over the control that looks pressed. */
  isInside = true;
  /** False once it has been a drag or a pinch. */
  canClick = true;
  /** Whether it has done its work as a long press, so that its release neither clicks nor moves the focus. */
  isSpent = false;
  isOver = false;
  drag: Drag;
  /** It began on a disabled control, so the ones around that may scroll with it, but hear nothing else. */
  #isShielded: boolean;
  /** False for a finger that went straight to a pinch. */
  #hasBegun = false;
  /** Whether it has wandered, or been dragged, pinched or captured. */
  #isInUse = false;
  /** The control beyond which no drag may take it. */
  #keeper: LiveControl | undefined;
  /** The controls that were told of the press, and are owed its end. */
  readonly #told = new Set<LiveControl>();

  constructor(
    readonly target: LiveControl,
    readonly origin: EventReading,
  ) {
    this.chain = target.chain.filter((control) => control.isEnabled);
    this.last = origin;
    this.drag = new Drag(origin, this);
    this.#isShielded = !target.isEnabled;
  }

  /** The controls that hear its events. */
  get audience(): readonly LiveControl[] {
    return this.#isShielded ? [] : this.chain;
  }

  /** The control that looks pressed: the innermost that does anything with a press. */
  get subject(): LiveControl | undefined {
    const { audience } = this;
    const reacts = ({ clicks, drags, values }: LiveControl): unknown =>
      clicks || drags || values.selectOnPress || (values.onPointerDown ?? values.onPointerUp);
    return this.drag.control ?? audience.find(reacts) ?? audience[0];
  }

  /** Whether a control has claimed it outright. */
  get isKept(): boolean {
    return this.#keeper !== undefined;
  }

  /** Whether the page must not scroll with it. */
  get blocksScrolling(): boolean {
    return this.isKept || this.drag.control !== null || this.drag.isWanted(this.#draggers, this.last);
  }

  /** Whether it may yet be a long press. */
  get isResting(): boolean {
    return !this.isOver && !this.#isInUse;
  }

  spend(): void {
    this.isSpent = true;
    this.canClick = false;
  }

  begin(): void {
    this.#hasBegun = true;
    const taker = this.#send('onPointerDown', (control) => this.#told.add(control));
    // A control that passed the press on has given up its claim.
    this.#keeper ??= this.audience.find(
      (control) => control.values.touchAction === 'none' && (control === taker || !this.#told.has(control)),
    );
  }

  move(reading: EventReading): void {
    this.last = reading;
    this.#isInUse ||= distance(this.origin, reading) > REST_RADIUS;
    this.drag.track(reading);
    this.#send('onPointerMove');
    if (this.isOver) return;
    if (!this.drag.control) {
      this.drag.tryStart(this.#draggers, reading, (control) => {
        this.canClick = false;
        this.#handTo(control);
      });
    }
    this.drag.move(reading);
  }

  release(reading: EventReading): void {
    this.last = reading;
    this.isOver = true;
    this.drag.track(reading);
    this.drag.move(reading);
    this.#send('onPointerUp');
    this.drag.end(reading, false);
  }

  /** `native` is the browser's event, if that is the cause; it has no position of its own. */
  cancel(native = this.last.native): void {
    if (this.isOver) return;
    this.isOver = true;
    this.last = { ...this.last, native };
    this.#cancelAmong(this.audience);
    this.drag.end(this.last, true);
  }

  capture(control: LiveControl): void {
    if (this.isOver || !this.chain.includes(control)) return;
    this.#keeper = control;
    this.#handTo(control);
  }

  /** Gives it to a pinch, which ends any drag. */
  surrender(control: LiveControl): void {
    this.canClick = false;
    this.drag.end(this.last, true);
    this.capture(control);
  }

  /** Lets a finger that a pinch has left behind start a drag from where it is. */
  resume(): void {
    this.drag = new Drag(this.last, this);
  }

  get #draggers(): LiveControl[] {
    if (this.isSpent || this.origin.native.button === SECONDARY_BUTTON) return [];
    const end = this.#keeper ? this.chain.indexOf(this.#keeper) + 1 : undefined;
    return this.chain.slice(0, end).filter((control) => control.drags);
  }

  #handTo(control: LiveControl): void {
    const place = this.chain.indexOf(control);
    const losers = this.audience.slice(0, place);
    this.chain = this.chain.slice(place);
    this.#isShielded = false;
    this.#isInUse = true;
    if (losers.includes(this.drag.control!)) this.drag.end(this.last, true);
    if (this.#hasBegun) this.#cancelAmong(losers);
  }

  #cancelAmong(controls: readonly LiveControl[]): void {
    let isKept = false;
    for (const control of controls) {
      if (!control.values.onPointerCancel || (isKept && !this.#told.has(control))) continue;
      const keeps = offer(control, 'onPointerCancel', pointerEvent(control, this.last, { chain: controls }));
      isKept ||= keeps;
    }
  }

  #send(name: HandlerName, note?: (control: LiveControl) => void): LiveControl | undefined {
    return bubble(this.audience, name, (control) => {
      note?.(control);
      return pointerEvent(control, this.last, this);
    });
  }
}
