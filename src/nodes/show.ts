import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { reject } from '../base/check.js';
import { component, type Child, type Description, type Key } from '../scene/description.js';
import { defineFragment, SceneFragment } from '../scene/fragment.js';
import { ReactiveFragment } from '../scene/reactive-fragment.js';
import { LIST, reconcile } from '../scene/reconcile.js';
import { checkTransition, type Transition } from './transition-hooks.js';
import type { PropOf } from './use-prop.js';

type Truthy<T> = Exclude<NonNullable<T>, false | 0 | ''>;

/** The props of `Show`. */
export interface ShowProps<T = unknown> {
  /** The children are mounted while this is truthy. */
  when: PropOf<T>;
  /** What is mounted otherwise. */
  fallback?: Child;
  /** What is mounted while `when` is truthy. */
  children?: Child;
  /** Makes children from a signal of `when`, which is never falsy. It runs once each time they are mounted. */
  render?(value: ReadonlySignal<Truthy<T>>): Child;
  /** Animates the children and the fallback in and out. What is leaving stays mounted until it has left. */
  transition?: Transition | null;
  /** Its identity among its siblings. */
  key?: Key;
}

const Rendered = /* @__PURE__ */ component(function Rendered(props: {
  render: NonNullable<ShowProps['render']>;
  value: Signal<Truthy<unknown>>;
}) {
  return props.render(props.value);
});

class ShowFragment extends ReactiveFragment<ShowProps, unknown> {
  #isShown: boolean | null = null;
  #hasTransition = false;
  /** The last truthy `when`, which children that are leaving keep. */
  #value: Signal<Truthy<unknown>> | null = null;

  protected get followed(): unknown {
    return this.props.when;
  }

  protected show(when: unknown, isNewProps: boolean): void {
    const { children, render, fallback, transition } = this.props;
    const isShown = Boolean(when);
    if (when && render) (this.#value ??= signal(when)).value = when;
    if (isShown === this.#isShown && !isNewProps) return;
    checkTransition('Show', transition);
    if (render !== undefined && typeof render !== 'function')
      reject('Show', 'render', 'a function of the value', render);
    if (transition ? !this.#hasTransition : this.#hasTransition || isShown !== this.#isShown) this.clear();
    this.#isShown = isShown;
    this.#hasTransition = Boolean(transition);
    const shown = render ? [Rendered({ render, value: this.#value! }), children] : children;
    const content = isShown ? shown : fallback;
    if (!transition) return reconcile(this, content);

    // Each branch is a part of its own, so that one can leave while the other enters.
    const part =
      (this.instances as SceneFragment[]).find(({ key }) => key === isShown) ??
      new SceneFragment(LIST, {}, isShown, this);
    const parts = content ? [part] : [];
    transition.update(this, parts, (gone) => gone.dispose());
    if (content) reconcile(part, transition.wrap(part, content));
    this.childHost!.childListChanged();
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
 * <Show when={user} render={(user) => <Text text={() => user.value.name} />} />
 */
export const Show = /* @__PURE__ */ defineFragment(ShowFragment) as <T = unknown>(
  props: ShowProps<T>,
) => Description;
