import type { Service } from '../../scene/scene.js';
import { forgetFonts } from '../shaping/font.js';
import { clearAtlas, sweepAtlas } from './atlas.js';

let sceneCount = 0;

/** Looks after a scene's text from frame to frame. */
export class TextService implements Service {
  /** The scale that each node was last painted at. */
  readonly #scales = new WeakMap<object, number>();

  constructor() {
    sceneCount++;
  }

  /** Call when painting text. Returns whether it was last painted at another scale. */
  isRescaled(node: object, scale: number): boolean {
    const last = this.#scales.get(node) ?? scale;
    this.#scales.set(node, scale);
    return last !== scale;
  }

  afterFrame(): void {
    sweepAtlas();
  }

  dispose(): void {
    if (--sceneCount) return;
    clearAtlas();
    forgetFonts();
  }
}
