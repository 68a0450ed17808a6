import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';

/** How long a node counts as just updated, and a stage as moving, in milliseconds. */
const MEMORY = 500;
export const HISTORY = 60;
/** Beyond this many nodes, marks would hide the scene and slow it. */
export const MOST_MARKS = 2000;

export interface FrameRecord {
  /** The frame's time, as the stage gave it. */
  readonly time: number;
  /** Milliseconds of script spent on updating the tree and drawing it. */
  readonly cost: number;
  readonly updates: number;
}

/** Notes what each frame updated and what it cost. */
export class FrameRecorder {
  /** Oldest first. */
  readonly frames: FrameRecord[] = [];
  /** The nodes that have just updated, and when. */
  readonly recent = new Map<SceneNode, number>();
  isStill = true;
  /** Frames a second, lately; 0 without two frames to measure between. */
  rate = 0;
  #updateCost = 0;
  #updates = 0;
  #drawStart = 0;

  constructor(private readonly scene: Scene) {
    // Timed by wrapping, so that a stage which nobody inspects carries no code for it.
    const { update } = scene;
    scene.update = () => {
      // A call from within an update is already being timed.
      if (scene.isUpdating) return update.call(scene);
      const start = performance.now();
      update.call(scene);
      this.#updateCost += performance.now() - start;
    };
  }

  beforeFrame(time: number): void {
    const { changed } = this.scene;
    this.#updates = 0;
    for (let i = 0; i < changed.length; i++) {
      const node = changed.at(i);
      if (!node.host) continue;
      this.#updates++;
      if (this.recent.size < MOST_MARKS || this.recent.has(node)) this.recent.set(node, time);
    }
    this.#drawStart = performance.now();
  }

  afterFrame(time: number): void {
    // It was started in the middle of this frame.
    if (!this.#drawStart) return;
    const cost = this.#updateCost + performance.now() - this.#drawStart;
    if (this.frames.push({ time, cost, updates: this.#updates }) > HISTORY) this.frames.shift();
    this.#updateCost = 0;
    this.isStill = false;
  }

  forgetOld(now: number): void {
    const limit = now - MEMORY;
    for (const [node, time] of this.recent) if (time < limit) this.recent.delete(node);
    this.isStill = !this.frames.some(({ time, cost }) => time + cost >= limit);
    const lately = this.frames.filter(({ time }) => now - time < MEMORY * 2);
    const span = lately.length > 1 ? lately.at(-1)!.time - lately[0].time : 0;
    this.rate = span > 0 ? ((lately.length - 1) * 1000) / span : 0;
  }

  dispose(): void {
    this.recent.clear();
    delete (this.scene as Partial<Scene>).update;
  }
}
