import type { Child, Description, Key } from '../scene/description.js';
import { defineFragment, SceneFragment } from '../scene/fragment.js';
import { BOUNDARY } from '../scene/reconcile.js';

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  /**
   * What to show instead. A function gets the error, and `retry`, which mounts the children afresh.
   * With anything else, the error also goes to the stage's `onError`.
   */
  fallback?: Description | readonly Child[] | null | ((error: unknown, retry: () => void) => Child);
  /** What is shown until something in it throws. */
  children?: Child;
  /** Its identity among its siblings. */
  key?: Key;
}

class BoundaryFragment extends SceneFragment<ErrorBoundaryProps> {
  #failure: { error: unknown } | null = null;
  #showsFallback = false;

  override mount(): void {
    this.contexts = new Map([[BOUNDARY, (error: unknown) => this.#take(error)]]);
    super.mount();
  }

  /** Swaps the children for the fallback, or back. Deferred, since the children may be in mid-mount when one throws. */
  catchUp(): void {
    if (this.isDisposed) return;
    this.clear();
    this.#showsFallback = this.#failure !== null;
    this.render();
  }

  /** Goes on showing what it shows, and so forgets the failure or retry that it was about to act on. */
  skip(): void {
    this.#failure = this.#showsFallback ? (this.#failure ?? { error: undefined }) : null;
  }

  protected override render(): void {
    const { fallback, children } = this.props;
    const retry = (): void => this.#setFailure(null);
    this.run(() => {
      if (!this.#showsFallback) return children;
      return typeof fallback === 'function' ? fallback(this.#failure?.error, retry) : fallback;
    });
  }

  #take(error: unknown): boolean {
    if (this.#showsFallback) return false;
    if (this.#failure || typeof this.props.fallback !== 'function') this.scene.report(error);
    if (!this.#failure) this.#setFailure({ error });
    return true;
  }

  #setFailure(failure: { error: unknown } | null): void {
    if (failure === this.#failure) return;
    this.#failure = failure;
    this.scene.queueFragment(this);
  }
}

/**
 * Shows a fallback when a component or tracked child inside it throws.
 *
 * @example
 * <ErrorBoundary fallback={<Rect fill="tomato" />}><Chart /></ErrorBoundary>
 */
export const ErrorBoundary = /* @__PURE__ */ defineFragment<ErrorBoundaryProps>(BoundaryFragment);
