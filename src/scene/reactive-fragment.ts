import { computed, type ReadonlySignal } from '@preact/signals-core';
import { Owner, runWithOwner } from '../reactive/owner.js';
import { isSignal, listenAgain, Watcher, type Dependent } from '../reactive/watch.js';
import type { Scope } from './area.js';
import type { Child } from './description.js';
import { SceneFragment } from './fragment.js';
import { raise, reconcile } from './reconcile.js';

const UNSEEN = Symbol();

/** A fragment whose children depend on one value, signal or tracked function. It catches up once a frame. */
export abstract class ReactiveFragment<P, T> extends SceneFragment<P> implements Dependent {
  #isQueued = false;
  #prop: unknown = UNSEEN;
  #source: ReadonlySignal<unknown> | null = null;
  #seen: unknown = UNSEEN;
  #watcher: Watcher | null = null;
  /** Holds what a tracked function starts, until it runs again. */
  #run: Owner | null = null;

  /** The prop to follow. */
  protected abstract get followed(): unknown;

  /** Brings its children in line with the prop's value. `isNewProps` says that other props may have changed. */
  protected abstract show(value: T, isNewProps: boolean): void;

  invalidate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.scene.queueFragment(this);
  }

  catchUp(isNewProps = false): void {
    this.#isQueued = false;
    if (this.isDisposed) return;
    try {
      const value = this.#source ? this.#source.value : this.#prop;
      // A tracked function may return the same array with other contents.
      if (value === this.#seen && !isNewProps && !Array.isArray(value)) return;
      this.#seen = value;
      this.show(value as T, isNewProps);
    } catch (error) {
      if (error === this.#seen) return;
      this.#seen = error;
      this.showNothing();
      raise(this, error);
    }
  }

  skip(): void {
    this.#isQueued = false;
    if (this.#source) listenAgain(this.#source);
  }

  override dispose(): void {
    this.#watcher?.dispose();
    super.dispose();
    this.#run?.dispose();
  }

  protected showNothing(): void {
    this.clear();
  }

  protected override render(): void {
    const prop = this.followed;
    if (prop !== this.#prop) {
      this.#prop = prop;
      this.#watcher?.dispose();
      this.#run?.cleanUp();
      this.#source = isSignal(prop)
        ? prop
        : typeof prop === 'function'
          ? this.#track(prop as () => unknown)
          : null;
      this.#watcher = this.#source && new Watcher(this.#source, this);
    }
    this.catchUp(true);
  }

  #track(body: (scope: Scope) => unknown): ReadonlySignal<unknown> {
    const run = (this.#run ??= new Owner(this, this.scene));
    return computed(() => {
      run.cleanUp();
      return runWithOwner(run, () => body(this.childArea));
    });
  }
}

/** A child that is a signal or a tracked function. */
export class DynamicFragment extends ReactiveFragment<{ child: unknown }, Child> {
  protected get followed(): unknown {
    return this.props.child;
  }

  protected show(children: Child): void {
    reconcile(this, children);
  }
}
