import type { Service } from '../../../scene/scene.js';
import { forgetFonts } from '../../../text/shaping/font.js';
import { clearAtlas, sweepAtlas } from './atlas.js';

let sceneCount = 0;

/** Looks after a scene's text from frame to frame. */
export class TextService implements Service {
  /** The scale that each node was last painted at, and the frame in which that last changed. */
  readonly #scales = new WeakMap<object, { scale: number; changedIn: number }>();
  #frame = 0;

  constructor() {
    sceneCount++;
  }

  /** Call when painting text. Returns whether its scale has changed in this frame. */
  isRescaled(node: object, scale: number): boolean {
    const last = this.#scales.get(node);
    if (!last) this.#scales.set(node, { scale, changedIn: -1 });
    else if (last.scale !== scale) Object.assign(last, { scale, changedIn: this.#frame });
    return last?.changedIn === this.#frame;
  }

  afterFrame(): void {
    this.#frame++;
    sweepAtlas();
  }

  dispose(): void {
    if (--sceneCount) return;
    clearAtlas();
    forgetFonts();
  }
}
