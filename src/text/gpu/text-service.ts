import type { Chunk } from '../../gpu/retained/render-group.js';
import { CHANGED, DISPOSED } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene, Service } from '../../scene/scene.js';
import { forgetFonts } from '../shaping/font.js';
import { clearAtlas, sweepAtlas } from './atlas.js';

/** This many small changes of scale, each within `STREAK_GAP` milliseconds of the last, make a zoom. */
const ZOOM_STREAK = 3;
const STREAK_GAP = 500;
const LARGEST_STEP = 1.24;
/** A zoom is over after this many milliseconds without a change. */
const REST = 120;

/** What is known of the scale that one node's text is drawn at. */
class Zoom {
  /** As it was last painted; 0 if whatever comes next is no change. */
  scale = 0;
  frame = -1;
  streak = 0;
  changedAt = -Infinity;
  signature = 0;
}

/** A number that changes whenever a scope around `node` is scaled. */
function signatureOf(node: SceneNode): number {
  let signature = node.scene.pixelRatio.peek();
  for (let scope = node.host; scope; scope = scope.host) {
    if (!scope.matrix) continue;
    const { a, b, c, d } = scope.matrix;
    const stretch = Math.fround(a * a + b * b + (c * c + d * d) / 2);
    if (stretch !== 1.5) signature = signature * Math.SQRT2 + stretch;
  }
  return signature;
}

let sceneCount = 0;

/**
 * Looks after a scene's text from frame to frame. Text at rest is rasterised for its exact scale. This tells
 * when it is being zoomed, so that a nearby scale will do, and has it drawn again when that ends.
 */
export class TextService implements Service {
  readonly #zooms = new WeakMap<SceneNode, Zoom>();
  readonly #zooming = new Map<SceneNode, Zoom>();
  /** The signatures that are new in this frame, by which text that comes into view joins a zoom. */
  readonly #changing = new Set<number>();
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly scene: Scene) {
    sceneCount++;
  }

  /** Call when painting text. Only a node's first call in a frame is taken as news of its scale. */
  isZooming(node: SceneNode, scale: number): boolean {
    let zoom = this.#zooms.get(node);
    if (!zoom) this.#zooms.set(node, (zoom = new Zoom()));
    if (zoom.frame !== this.#frame && zoom.scale !== scale) {
      const step = Math.max(scale / zoom.scale, zoom.scale / scale);
      const now = performance.now();
      if (zoom.scale) {
        zoom.streak = step < LARGEST_STEP ? (now - zoom.changedAt < STREAK_GAP ? zoom.streak : 0) + 1 : 0;
        zoom.changedAt = now;
      }
      zoom.signature = signatureOf(node);
      if ((zoom.scale && zoom.streak >= ZOOM_STREAK) || this.#changing.has(zoom.signature))
        this.#zooming.set(node, zoom);
      zoom.scale = scale;
    }
    zoom.frame = this.#frame;
    return this.#zooming.size > 0 && this.#zooming.has(node);
  }

  beforeFrame(): void {
    if (!this.#zooming.size) return;
    const now = performance.now();
    const isAnimating = this.scene.clock.isRunning;
    for (const [node, zoom] of this.#zooming) {
      const signature = signatureOf(node);
      if (node.flags & DISPOSED) this.#zooming.delete(node);
      else if (signature !== zoom.signature) {
        this.#changing.add((zoom.signature = signature));
        zoom.changedAt = now;
      } else if (now - zoom.changedAt >= REST || !(isAnimating || node.flags & CHANGED))
        this.#sharpen(node, zoom);
    }
  }

  afterFrame(): void {
    const { scene } = this;
    this.#frame++;
    this.#changing.clear();
    sweepAtlas();
    clearTimeout(this.#timer);
    if (this.#zooming.size) this.#timer = setTimeout(() => scene.noteChange(scene.root), REST);
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#zooming.clear();
    if (--sceneCount) return;
    clearAtlas();
    forgetFonts();
  }

  #sharpen(node: SceneNode, zoom: Zoom): void {
    this.#zooming.delete(node);
    zoom.scale = 0;
    // Painting it in place would not do, as its chunk knows only the scale that it was built for.
    const chunk = node.chunk as Chunk | null;
    chunk?.group.contentChanged();
    chunk?.clear();
  }
}
