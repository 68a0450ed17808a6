import type { Child, Key, Prop } from '../scene/description.js';
import { defineFragment, Fragment } from '../scene/fragment.js';
import { ReactiveFragment } from '../scene/reactive-fragment.js';
import { LIST, reconcile } from '../scene/reconcile.js';
import { checkTransition, type Transition } from './transition-hooks.js';

/** The props of `Show`. */
export interface ShowProps {
  /** The children are mounted while this is truthy. */
  when: Prop<unknown>;
  /** What is mounted otherwise. */
  fallback?: Child;
  /** What is mounted while `when` is truthy. */
  children?: Child;
  /** Animates the children and the fallback in and out. What is leaving stays mounted until it has left. */
  transition?: Transition | null;
  /** Its identity among its siblings. */
  key?: Key;
}

class ShowFragment extends ReactiveFragment<ShowProps, unknown> {
  #isShown: boolean | null = null;
  #hasTransition = false;

  protected get followed(): unknown {
    return this.props.when;
  }

  protected show(when: unknown, isNewProps: boolean): void {
    const { children, fallback, transition } = this.props;
    const isShown = Boolean(when);
    if (isShown === this.#isShown && !isNewProps) return;
    checkTransition('Show', transition);
    if (transition ? !this.#hasTransition : this.#hasTransition || isShown !== this.#isShown) this.clear();
    this.#isShown = isShown;
    this.#hasTransition = Boolean(transition);
    const content = isShown ? children : fallback;
    if (!transition) return reconcile(this, content);

    // Each branch is a part of its own, so that one can leave while the other enters.
    const part =
      (this.instances as Fragment[]).find(({ key }) => key === isShown) ??
      new Fragment(LIST, {}, isShown, this);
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
 */
export const Show = /* @__PURE__ */ defineFragment<ShowProps>(ShowFragment);
