import { isShown } from '../../accessibility/visible-box.js';
import { followChanges } from '../../scene/follow-changes.js';
import type { Scene, Service } from '../../scene/scene.js';
import { controlOf, type LiveControl } from './live-control.js';

/** Calls `onPainted` after each frame in which a control, or something in it, was drawn anew. */
export class PaintWatcher implements Service {
  /** New controls are put here too, since the scene records those as a change of what is around them. */
  readonly painted = new Set<LiveControl>();

  readonly #followed = new WeakSet<LiveControl>();

  constructor(private readonly scene: Scene) {}

  watch(control: LiveControl): void {
    this.painted.add(control);
    if (!this.#followed.has(control)) followChanges(control.node);
    this.#followed.add(control);
  }

  beforeFrame(): void {
    this.scene.update();
    const { changed } = this.scene;
    for (let i = 0; i < changed.length; i++) {
      for (let control = controlOf(changed.at(i)); control; control = control.outer) {
        if (control.values.onPainted) this.painted.add(control);
      }
    }
  }

  afterFrame(): void {
    const painted = [...this.painted];
    this.painted.clear();
    for (const control of painted) if (isShown(control.node)) control.call('onPainted');
  }
}
