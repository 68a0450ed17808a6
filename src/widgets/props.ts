// What widgets share: their common props, and ways to read them.
import { computed, signal, untracked, type Signal } from '@preact/signals-core';
import { show } from '../base/check.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { ControlProps } from '../input/control-props.js';
import type { SizeProps } from '../layout/layout-props.js';
import { isSignal } from '../reactive/watch.js';
import type { Scope } from '../scene/area.js';
import type { Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';

/** The props that every widget takes. It is sized as a `Box` is, and the rest are those of `Control`. */
export interface WidgetProps
  extends
    Omit<SizeProps, 'ref'>,
    Pick<
      ControlProps,
      | 'ref'
      | 'x'
      | 'y'
      | 'enabled'
      | 'role'
      | 'label'
      | 'description'
      | 'aria'
      | 'cursor'
      | 'hitSlop'
      | 'focusable'
      | 'tabStop'
      | 'autoFocus'
      | 'focusRing'
      | 'onFocus'
      | 'onBlur'
      | 'onStateChange'
      | 'onPreviewKeyDown'
      | 'onKeyDown'
      | 'onKeyUp'
      | 'onKeyPress'
      | 'onDragStart'
      | 'onDrag'
      | 'onDragEnd'
      | 'onContextMenu'
      | 'tooltip'
      | 'tooltipDelay'
      | 'tooltipPlacement'
    > {}

/** Leaves out what is undefined, so that spreading the result keeps defaults. */
export function given<P extends object>(props: P): P {
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)) as P;
}

/** No box at all is good too. The error lists a box's numbers, where `reject` would only name its class. */
export function demandBox(name: string, box: BoundsLike | null | undefined): void {
  if (!box || [box.x, box.y, box.width, box.height].every(Number.isFinite)) return;
  const fields = Object.entries(box).map(([key, value]) => `${key}: ${show(value)}`);
  const got = typeof box === 'object' ? `{ ${fields.join(', ')} }` : show(box);
  throw new RangeError(`${name} must be a finite { x, y, width, height }, got ${got}`);
}

/** A widget's value, wherever it is kept. */
export interface WidgetValue<T> {
  get(): T;
  set(value: T): void;
}

/**
 * A signal is read and, if it can be, written. A function is only read. A plain value is where the
 * widget's own starts, and what it goes back to whenever another is given.
 */
export function bind<T>(prop: () => Prop<T>, fallback: () => T, scope: Scope): WidgetValue<T> {
  const source = computed(prop);
  const own = computed(() => (void source.value, signal<T | undefined>(undefined)));
  return {
    get: () => own.value.value ?? readProp(source.value, scope) ?? fallback(),
    set(value) {
      if (isSignal(source.value)) Reflect.set(source.value, 'value', value);
      else if (typeof source.value !== 'function') own.value.value = value;
    },
  };
}

function isWritable<T>(prop: Prop<T>): prop is Signal<T> {
  if (!isSignal(prop)) return false;
  const accessor = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(prop), 'value');
  return !accessor || accessor.set !== undefined;
}

/**
 * The signal that a widget writes and animates: the prop, if that is a writable one. Otherwise it is the
 * widget's own, which starts again from the prop's value whenever that changes.
 */
export function drive<T>(prop: () => Prop<T>, fallback: T, scope: Scope): () => Signal<T> {
  // As text, so that an equal point in a new object is no change.
  const source = computed(() => {
    const now = prop();
    return isWritable(now) ? now : JSON.stringify(readProp(now, scope));
  });
  const driven = computed(() =>
    typeof source.value === 'object'
      ? source.value
      : signal(untracked(() => readProp(prop(), scope)) ?? fallback),
  );
  return () => driven.value;
}
