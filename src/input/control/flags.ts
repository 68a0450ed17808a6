import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { ControlState } from '../control-handle.js';

// What its props say.
export const DISABLED = 1;
export const SELECTED = 2;
export const HIGHLIGHTED = 4;
export const SELECTS_ON_PRESS = 8;
export const IGNORES_INPUT = 16;
export const FROM_PROPS = 31;
// What input says.
export const HOVERED = 32;
export const LIT = 64;
export const PRESSED = 128;
export const KEY_PRESSED = 256;
export const FOCUSED = 512;
export const FOCUS_VISIBLE = 1024;

/** A control's state. It is one number, and signals are made only when asked for, so idle controls stay small. */
export class ControlFlags {
  #bits = 0;
  #signal: Signal<number> | null = null;
  #views: Map<string, ReadonlySignal<unknown>> | null = null;

  constructor(private readonly around: ControlFlags | null) {}

  get state(): ReadonlySignal<ControlState> {
    return this.#view('state', () => this.readState());
  }

  get enabled(): ReadonlySignal<boolean> {
    return this.#view('enabled', () => this.isEnabled);
  }

  get focused(): ReadonlySignal<boolean> {
    return this.#view('focused', () => this.has(FOCUSED));
  }

  get focusVisible(): ReadonlySignal<boolean> {
    return this.#view('focusVisible', () => this.has(FOCUS_VISIBLE));
  }

  get selected(): ReadonlySignal<boolean> {
    return this.#view('selected', () => this.#isSelected);
  }

  get highlighted(): ReadonlySignal<boolean> {
    return this.#view('highlighted', () => this.has(HIGHLIGHTED | LIT));
  }

  get hovered(): ReadonlySignal<boolean> {
    return this.#view('hovered', () => this.has(HOVERED));
  }

  get pressed(): ReadonlySignal<boolean> {
    return this.#view('pressed', () => this.has(PRESSED | KEY_PRESSED));
  }

  get isEnabled(): boolean {
    return !this.has(DISABLED) && (this.around?.isEnabled ?? true);
  }

  get isInteractive(): boolean {
    return !this.has(IGNORES_INPUT) && (this.around?.isInteractive ?? true);
  }

  readState(): ControlState {
    if (!this.isEnabled) return 'disabled';
    if (this.has(FOCUSED)) return 'focused';
    if (this.#isSelected) return 'selected';
    return this.has(HIGHLIGHTED | LIT) ? 'highlighted' : 'normal';
  }

  /** Whether any of these bits is set. Tracked. */
  has(mask: number): boolean {
    return ((this.#signal ??= signal(this.#bits)).value & mask) !== 0;
  }

  /** Replaces the bits in `mask`. */
  set(mask: number, bits: number): void {
    this.#bits = (this.#bits & ~mask) | bits;
    if (this.#signal) this.#signal.value = this.#bits;
  }

  get #isSelected(): boolean {
    return this.has(SELECTED) || (this.has(SELECTS_ON_PRESS) && this.has(PRESSED | KEY_PRESSED));
  }

  #view<T>(name: string, read: () => T): ReadonlySignal<T> {
    const views = (this.#views ??= new Map());
    if (!views.has(name)) views.set(name, computed(read));
    return views.get(name);
  }
}

/** The controls that have one bit set, such as those that are hovered. */
export class FlagHolders {
  #holders = new Set<ControlFlags>();

  constructor(private readonly bit: number) {}

  replace(controls: readonly ControlFlags[]): void {
    if (!controls.length && !this.#holders.size) return;
    const next = new Set(controls);
    for (const control of this.#holders) if (!next.has(control)) control.set(this.bit, 0);
    for (const control of next) control.set(this.bit, this.bit);
    this.#holders = next;
  }
}
