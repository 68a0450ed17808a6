import { isSignal } from '../reactive/watch.js';
import type { Scope } from './area.js';
import type { Prop } from './description.js';

/** A prop's value now. Tracked. */
export function readProp<T>(prop: Prop<T>, scope: Scope | undefined): T | undefined {
  if (isSignal(prop)) return prop.value as T | undefined;
  return typeof prop === 'function' ? (prop as (scope?: Scope) => T)(scope) : prop;
}
