import { batch } from '@preact/signals-core';
import { DISPOSED } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene, Service } from '../scene/scene.js';
import { SizeFollowers } from './size-followers.js';

export interface QueuedItem {
  readonly node: SceneNode;
  readonly depth: number;
  readonly parent: { invalidate(): void } | null;
  isQueued: boolean;
  /** Measures it in the room that it had. Returns whether its parent could tell the difference. */
  remeasure(): boolean;
  /** Places its children again in the size that it had. */
  rearrange(): void;
  /** Lays it out in its drawing area, if it is a layout node. */
  layOutAlone?(): void;
}

/** Catches a scene's layouts up with what changed. A change climbs only as far as it alters a size. */
export class LayoutQueue implements Service {
  /** Its answers hold for one pass. */
  readonly sizeFollowers = new SizeFollowers();
  readonly #byDepth: QueuedItem[][] = [];
  #isScheduled = false;

  constructor(private readonly scene: Scene) {}

  add(item: QueuedItem): void {
    item.isQueued = true;
    (this.#byDepth[item.depth] ??= []).push(item);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // Batched, so that no effect of an area's size runs in the middle of a layout.
    this.scene.beforeLayoutEnds(() => batch(() => this.#run()));
  }

  dispose(): void {
    this.#byDepth.length = 0;
  }

  #run(): void {
    const highest: QueuedItem[] = [];
    for (let depth = this.#byDepth.length - 1; depth >= 0; depth--) {
      for (const item of this.#byDepth[depth]?.splice(0) ?? []) {
        item.isQueued = false;
        if (item.node.flags & DISPOSED) continue;
        if (item.parent && item.remeasure()) item.parent.invalidate();
        else highest.push(item);
      }
    }
    this.#isScheduled = false;
    // Measuring may have set inner layout nodes free, at depths already passed.
    for (const item of this.#byDepth.flatMap((items) => items.splice(0))) this.add(item);
    // Outer ones first, since they may adopt or resize inner ones.
    for (const item of highest.reverse()) {
      if (item.parent) item.rearrange();
      else item.layOutAlone?.();
    }
    this.sizeFollowers.forget();
  }
}
