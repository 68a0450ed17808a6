// Each signal is driven by at most one animation.
import { Computed, type Signal } from '@preact/signals-core';
import { reject } from '../base/check.js';
import { isSignal } from '../reactive/watch.js';
import { AnimatedSignal } from './animated.js';
import type { Velocity } from './specs/spec.js';

export interface Driver {
  velocityOf(signal: Signal<unknown>): Velocity;
  /** Another has taken the signal over. */
  release(signal: Signal<unknown>): void;
}

const drivers = /* @__PURE__ */ new WeakMap<Signal<unknown>, Driver>();

export function velocityOfSignal(signal: Signal<unknown>): Velocity {
  return drivers.get(signal)?.velocityOf(signal) ?? null;
}

export function claim(signal: Signal<unknown>, driver: Driver): void {
  const last = drivers.get(signal);
  drivers.set(signal, driver);
  if (last !== driver) last?.release(signal);
}

export function unclaim(signal: Signal<unknown>, driver: Driver): void {
  if (drivers.get(signal) === driver) drivers.delete(signal);
}

export function checkWritable(where: string, signal: unknown): void {
  if (!isSignal(signal) || signal instanceof Computed || signal instanceof AnimatedSignal)
    reject(where, 'signal', 'a writable signal', signal);
}
