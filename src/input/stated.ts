import { reject } from '../base/check.js';
import { isSignal } from '../reactive/watch.js';
import type { Scope } from '../scene/area.js';
import { createContext, useContext } from '../scene/context.js';
import type { Prop } from '../scene/description.js';
import type { ControlHandle, ControlState } from './control-handle.js';
import type { LiveControl } from './control/live-control.js';

type ByState<T> = Partial<Record<ControlState, Prop<T>>>;

/** What a prop gives. Each state is unwrapped on its own, so they may differ in type. */
type ValueOf<P> = P extends { peek(): infer T } ? T : P extends (scope: Scope) => infer T ? T : P;

export const NearestControl = /* @__PURE__ */ createContext<LiveControl | null>(null);

const STATES = ['normal', 'highlighted', 'selected', 'focused', 'disabled'];

/** The nearest control, or null outside any. Call it in a component or a tracked function. */
export function useControl(): ControlHandle | null {
  return useContext(NearestControl);
}

/**
 * A prop value that follows the nearest control's state. A state that is left out takes the value of
 * `normal`, and without that the prop's default.
 *
 * @example
 * <Control><Circle fill={stated({ normal: 'teal', highlighted: 'turquoise' })} /></Control>
 */
export function stated<const Values extends ByState<NonNullable<unknown> | null>>(
  values: Values & Record<Exclude<keyof Values, ControlState>, never>,
): (scope: Scope) => ValueOf<Values[keyof Values]> | undefined;
/** The same, for a type that you name: `stated<ColorLike>({ … })`. */
export function stated<T>(values: ByState<T>): (scope: Scope) => T | undefined;
export function stated<T>(values: ByState<T>): (scope: Scope) => T | undefined {
  if (typeof values !== 'object' || !values || Object.keys(values).some((key) => !STATES.includes(key))) {
    reject('stated', 'values', `an object with keys among ${STATES.join(', ')}`, values);
  }
  return (scope) => {
    const exact = values[useContext(NearestControl)?.readState() ?? 'normal'];
    const value = exact === undefined ? values.normal : exact;
    if (isSignal(value)) return value.value as T;
    return typeof value === 'function' ? (value as (scope: Scope) => T)(scope) : value;
  };
}
