import type { Child, Key, Prop } from '../scene/description.js';
import { defineFragment } from '../scene/fragment.js';
import { ReactiveFragment } from '../scene/reactive-fragment.js';
import { reconcile } from '../scene/reconcile.js';

/** The props of `Show`. */
export interface ShowProps {
  /** The children are mounted while this is truthy. */
  when: Prop<unknown>;
  /** What is mounted otherwise. */
  fallback?: Child;
  /** What is mounted while `when` is truthy. */
  children?: Child;
  /** Its identity among its siblings. */
  key?: Key;
}

class ShowFragment extends ReactiveFragment<ShowProps, unknown> {
  #isShown: boolean | null = null;

  protected get followed(): unknown {
    return this.props.when;
  }

  protected show(when: unknown, isNewProps: boolean): void {
    const isShown = Boolean(when);
    if (isShown !== this.#isShown) this.clear();
    else if (!isNewProps) return;
    this.#isShown = isShown;
    reconcile(this, isShown ? this.props.children : this.props.fallback);
  }

  protected override showNothing(): void {
    this.#isShown = null;
    super.showNothing();
  }
}

/**
 * Mounts its children while a condition holds, and a fallback otherwise.
 *
 * @example
 * <Show when={isOn} fallback={<Circle fill="gray" />}><Circle fill="gold" /></Show>
 */
export const Show = /* @__PURE__ */ defineFragment<ShowProps>(ShowFragment);
