import { reject } from '../base/check.js';
import type { Child } from '../scene/description.js';
import type { SceneFragment } from '../scene/fragment.js';

/** How the children of a `Show` or `For` come and go. `transition()` makes one, and it brings its own code. */
export interface Transition {
  /** Tells it from other objects. */
  readonly type: 'transition';
  /**
   * @internal Makes `parts` the children of `list`, along with those of its last ones that have yet to
   * leave. Those are passed to `remove` when they have. New parts must not have been rendered yet.
   */
  update<Part extends SceneFragment<unknown>>(
    list: SceneFragment<unknown>,
    parts: Part[],
    remove: (part: Part) => void,
  ): void;
  /** @internal What a part should hold in order to show `content`. */
  wrap(part: SceneFragment<unknown>, content: Child): Child;
}

export function checkTransition(where: string, given: Transition | null | undefined): void {
  if (given && given.type !== 'transition') reject(where, 'transition', 'what transition() returns', given);
}
