import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';

/** How long a node counts as just updated, and a stage as moving, in milliseconds. */
const MEMORY = 500;
export const HISTORY = 60;
/** Beyond this many nodes, marks would hide the scene and slow it. */
export const MOST_MARKS = 2000;

export interface FrameRecord {
  /** When it was drawn. */
  readonly time: number;
  /** Milliseconds of script spent on updating the tree and drawing it. */
  readonly cost: number;
  readonly updates: number;
}

/** Notes what each frame updated and what it cost. */
export class Recorder {
  /** Oldest first. */
  readonly frames: FrameRecord[] = [];
  /** The nodes that have just updated, and when. */
  readonly recent = new Map<SceneNode, number>();
  isStill = true;
  #updateCost = 0;
  #updates = 0;
  #drawStart = 0;

  constructor(private readonly scene: Scene) {
    // Timed by wrapping, so that a stage which nobody inspects carries no code for it.
    const { update } = scene;
    scene.update = () => {
      if (!scene.isStale || scene.isUpdating) return;
      const start = performance.now();
      update.call(scene);
      this.#updateCost += performance.now() - start;
    };
  }

  /** Frames a second, lately; 0 without two frames to measure between. */
  get rate(): number {
    const frames = this.frames.filter(({ time }) => performance.now() - time < MEMORY * 2);
    const span = frames.length > 1 ? frames.at(-1)!.time - frames[0].time : 0;
    return span && ((frames.length - 1) * 1000) / span;
  }

  beforeFrame(): void {
    this.scene.update();
    const { changed } = this.scene;
    const now = performance.now();
    this.#updates = 0;
    for (let i = 0; i < changed.length; i++) {
      const node = changed.at(i);
      if (!node.host) continue;
      this.#updates++;
      if (this.recent.size < MOST_MARKS || this.recent.has(node)) this.recent.set(node, now);
    }
    this.#drawStart = performance.now();
  }

  afterFrame(): void {
    // It was started in the middle of this frame.
    if (!this.#drawStart) return;
    const time = performance.now();
    const cost = this.#updateCost + time - this.#drawStart;
    if (this.frames.push({ time, cost, updates: this.#updates }) > HISTORY) this.frames.shift();
    this.#updateCost = 0;
    this.isStill = false;
  }

  forgetOld(): void {
    const limit = performance.now() - MEMORY;
    for (const [node, time] of this.recent) if (time < limit) this.recent.delete(node);
    this.isStill = !this.frames.some(({ time }) => time >= limit);
  }

  dispose(): void {
    this.recent.clear();
    delete (this.scene as Partial<Scene>).update;
  }
}
