import type { SceneFragment } from '../../scene/fragment.js';
import type { TransitionSettings } from './options.js';
import { Presence } from './presence.js';

type Part = SceneFragment<unknown>;

/** Keeps the parts of one `Show` or `For` mounted, each in its place, until they have left. */
export class Roster {
  readonly #gone = new Set<Part>();
  #isFirst = true;

  constructor(
    private readonly list: SceneFragment<unknown>,
    private readonly remove: (part: Part) => void,
  ) {}

  update(parts: Part[], settings: TransitionSettings): void {
    const last = this.list.instances as Part[];
    const [wasThere, isThere] = [new Set(last), new Set(parts)];
    /** Those that are leaving, under the part that they follow. */
    const leaving = new Map<Part | null, Part[]>();
    let previous: Part | null = null;
    for (const part of last) {
      const presence = Presence.of(part);
      if (presence) presence.settings = settings;
      if (isThere.has(part)) {
        previous = part;
        this.#gone.delete(part);
        if (presence?.isLeaving) presence.comeBack();
      } else if (presence?.node && settings.exit) {
        if (!presence.isLeaving) presence.leave(() => this.#noteGone(part));
        if (!leaving.get(previous)?.push(part)) leaving.set(previous, [part]);
      } else this.remove(part);
    }
    for (const part of parts) {
      if (wasThere.has(part)) continue;
      const presence = new Presence(part, settings);
      if (!this.#isFirst || settings.appear) presence.enter();
    }
    this.#isFirst = false;
    this.list.instances = [
      ...(leaving.get(null) ?? []),
      ...parts.flatMap((part) => [part, ...(leaving.get(part) ?? [])]),
    ];
    this.list.childHost!.childListChanged();
  }

  /** Removes, in one go, all that finished leaving in a frame. */
  #sweep(): void {
    if (this.list.isDisposed) return;
    const gone = this.#gone;
    this.list.instances = this.list.instances.filter((part) => !gone.has(part as Part));
    for (const part of gone) if (!part.isDisposed) this.remove(part);
    gone.clear();
    this.list.childHost!.childListChanged();
  }

  #noteGone(part: Part): void {
    // After layout has closed up behind it, so that its removal moves nothing.
    if (this.#gone.add(part).size === 1) this.list.scene.afterUpdate(() => this.#sweep());
  }
}
