import type { Transition } from '../../nodes/transition-hooks.js';
import type { SceneFragment } from '../../scene/fragment.js';
import { settingsOf, type TransitionOptions } from './options.js';
import { Posed } from './posed.js';
import { Presence } from './presence.js';
import { Roster } from './roster.js';

const rosters = /* @__PURE__ */ new WeakMap<SceneFragment<unknown>, Roster>();

/**
 * Says how the children of a `Show` or `For` enter, leave and move. One that comes back while leaving turns round.
 *
 * @example
 * <For each={todos} transition={transition({ enter: { alpha: 0, x: -24 }, move: true })}>{(todo) => <Todo todo={todo} />}</For>
 */
export function transition(options: TransitionOptions = {}): Transition {
  const settings = settingsOf(options);
  return {
    type: 'transition',
    update(list, parts, remove) {
      if (!rosters.has(list))
        rosters.set(list, new Roster(list, remove as (part: SceneFragment<unknown>) => void));
      rosters.get(list)!.update(parts, settings);
    },
    wrap: (part, children) => (Presence.of(part) ? Posed({ children }) : children),
  };
}
