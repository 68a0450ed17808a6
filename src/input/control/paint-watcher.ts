import { isShown } from '../../accessibility/visible-box.js';
import type { Scene, Service } from '../../scene/scene.js';
import { controlOf, type LiveControl } from './live-control.js';

/** Calls `onPainted` after each frame in which a control, or something in it, was drawn anew. */
export class PaintWatcher implements Service {
  /** New controls are put here too, since the scene records those as a change of what is around them. */
  readonly painted = new Set<LiveControl>();

  constructor(private readonly scene: Scene) {}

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
