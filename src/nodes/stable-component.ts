import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Scope } from '../scene/area.js';
import type { Child, Factory, Key } from '../scene/description.js';
import { defineFragment, SceneFragment } from '../scene/fragment.js';

/**
 * Makes a component that runs only once, and so keeps its state when it is described again with other
 * props. It gets them as a signal, with the scope of its drawing area, and reads them in tracked functions.
 *
 * @example
 * const Counter = stableComponent<{ color: string }>((props) => {
 *   const count = signal(0);
 *   return <Control onClick={() => count.value++}><Text text={count} fill={() => props.value.color} /></Control>;
 * });
 */
export function stableComponent<P extends object>(
  body: (props: ReadonlySignal<P>, scope: Scope) => Child,
): Factory<P & { key?: Key }> {
  return defineFragment(
    class extends SceneFragment<P> {
      /** The inspector shows it by this function's name. */
      readonly body = body;
      #props: Signal<P> | null = null;

      protected override render(): void {
        if (this.#props) this.#props.value = this.props;
        else this.run(() => body((this.#props = signal(this.props)), this.childArea));
      }
    },
  );
}
