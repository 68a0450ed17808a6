import { batch, untracked } from '@preact/signals-core';
import type { Backend } from '../backends/shared/backend.js';
import { readRgba } from '../color/read-color.js';
import type { ControlHandle, ControlHitOptions } from '../input/control-handle.js';
import { Clock, type ClockFollower } from '../reactive/clock.js';
import type { Child } from '../scene/description.js';
import { pick } from '../scene/hit-test.js';
import type { Node } from '../scene/kind.js';
import { Scene } from '../scene/scene.js';
import { FrameLoop } from './frame-loop.js';
import type { Host } from './host-watcher.js';
import { MotionWatch } from './motion-watch.js';
import type { StageOptions } from './options.js';
import { takeSnapshot } from './snapshot.js';
import type { SnapshotOptions, Stage, StageStats } from './stage.js';

/** A scene, joined to the backend that draws it and the host that says how large. */
export class CanvasStage implements Stage {
  /** @internal */
  readonly scene: Scene;
  /** @internal The time of the frame that is being drawn, or else of the last. */
  frameTime = 0;
  #backend: Backend | null = null;
  #host: Host | null = null;
  #loop: FrameLoop | null = null;
  #frames = 0;
  #isDrawing = false;
  #isDisposed = false;
  readonly #background: number;
  readonly #motion = new MotionWatch(() => this.#loop?.wake());
  readonly #follower: ClockFollower = {
    wake: () => this.options.clock ?? this.#loop?.wake(),
    beforeStep: () => this.scene.update(),
    afterStep: () => this.options.clock && this.canShow && this.frame(this.now),
  };

  constructor(
    readonly canvas: HTMLCanvasElement,
    /** @internal */
    readonly options: StageOptions,
  ) {
    this.#background = readRgba(options.background) ?? 0;
    this.scene = new Scene({
      canvas,
      cache: options.cache,
      clock: options.clock ?? new Clock(),
      onError: options.onError ?? ((error) => console.error(error)),
      requestFrame: () => this.#loop?.wake(),
    });
    this.scene.direction.value = options.layoutDirection ?? 'ltr';
  }

  /** Draws the first frame. */
  start(
    backend: Backend,
    content: Child,
    watchHost: (onResize: () => void, onView: () => void) => Host,
  ): void {
    const { scene, options } = this;
    this.#backend = backend;
    const onResize = (): void => {
      this.#resize();
      // At once, since the page is about to be painted with the canvas stretched.
      if (this.canShow) this.flush();
    };
    this.#host = watchHost(onResize, () => this.#loop?.settle());
    this.#loop = new FrameLoop(this.#host.window, options.clock ? null : scene.clock, this);
    scene.clock.followers.add(this.#follower);
    this.#resize();
    scene.show(content);
    this.flush();
  }

  get width(): number {
    return this.#host!.width;
  }

  get height(): number {
    return this.#host!.height;
  }

  get pixelRatio(): number {
    return this.scene.pixelRatio.peek();
  }

  get renderer(): Stage['renderer'] {
    return this.options.renderer === 'canvas' ? 'canvas' : 'webgl';
  }

  get stats(): StageStats {
    const { drawCalls = 0, textures = 0, buffers = 0 } = this.#backend?.stats ?? {};
    return { frames: this.#frames, drawCalls, nodes: Math.max(this.scene.nodeCount, 0), textures, buffers };
  }

  /** @internal */
  get now(): number {
    return this.#loop!.now;
  }

  get wantsFrame(): boolean {
    return this.scene.isStale || this.scene.changed.length > 0 || this.#motion.isDue;
  }

  get canShow(): boolean {
    return !this.#isDisposed && this.#host!.isInView;
  }

  /** Draws if anything has changed. Returns whether to look again in the next frame. */
  frame(time: number): boolean {
    const { scene, options } = this;
    scene.update();
    const isMoving = !options.clock && this.#motion.step(scene.changed.length > 0, time);
    if (this.wantsFrame) this.#draw(isMoving && options.motionQuality !== 'exact', time);
    return this.#motion.followsUp;
  }

  flush(): void {
    this.scene.update();
    this.#draw(false, this.now);
    this.#loop!.settle();
  }

  /** Draws the frame that is due, if any. What follows a node's bounds takes its place only in a frame. */
  catchUp(): void {
    if (this.wantsFrame) this.flush();
  }

  hitTest(x: number, y: number): Node | null {
    const hit = untracked(() => pick(this.scene, { x, y }, 0, (node) => !node.kind.isScope));
    return hit?.kind.definition.standsForHost ? hit.host : hit;
  }

  hitTestControl(x: number, y: number, options?: ControlHitOptions): ControlHandle | null {
    return (this.scene.findControl?.(x, y, options) ?? null) as ControlHandle | null;
  }

  async snapshot(options: SnapshotOptions = {}): Promise<Blob> {
    const { node, scale = this.pixelRatio } = options;
    // One node alone is drawn by the 2D back end, which keeps nothing on the scene's nodes.
    const canvas2D = node === undefined ? null : await import('../backends/canvas/canvas-backend.js');
    this.catchUp();
    if (!this.#backend) throw new Error('snapshot: the stage has been disposed.');
    const { width, height } = this;
    const background = options.background ?? this.options.background ?? 'transparent';
    const reader = canvas2D?.nodeReader(this.scene, node, scale);
    const { region = reader?.region ?? { x: 0, y: 0, width, height } } = options;
    try {
      return untracked(() => takeSnapshot(reader ?? this.#backend!, { scale, region, background }));
    } finally {
      this.flush();
    }
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#motion.noteFrame(true);
    this.#loop?.settle();
    this.#host?.dispose();
    this.scene.clock.followers.delete(this.#follower);
    // The scene's own code may be what called, and must be let finish first.
    if (this.scene.isUpdating || this.#isDrawing) queueMicrotask(() => this.#free());
    else this.#free();
  }

  #free(): void {
    this.scene.dispose();
    this.#backend?.dispose();
    this.#backend = null;
  }

  #resize(): void {
    const { width, height, pixelRatio } = this.#host!;
    const { maxSize, maxArea } = this.#backend!;
    const { scene } = this;
    batch(() => {
      // A stage larger than the GPU allows is drawn with fewer pixels, not cropped.
      scene.pixelRatio.value = Math.min(
        pixelRatio,
        maxSize / Math.max(width, height),
        Math.sqrt(maxArea / (width + 1) / (height + 1)),
      );
      scene.root.resizeInner(width, height);
    });
    scene.noteChange(scene.root);
  }

  #draw(isMoving: boolean, time: number): void {
    const { scene, pixelRatio } = this;
    if (this.#isDisposed || this.#isDrawing || scene.isUpdating) return;
    const pixels = (length: number): number => Math.max(Math.round(length * pixelRatio), 1);
    const [width, height] = this.#host!.pixelSize?.(pixelRatio) ?? [pixels(this.width), pixels(this.height)];
    this.#isDrawing = true;
    this.frameTime = time;
    untracked(() => {
      for (const service of scene.services.values()) {
        scene.guard(() => service.beforeFrame?.());
        scene.update();
      }
      scene.guard(() => {
        const isExact = this.#backend!.draw({
          width,
          height,
          scale: pixelRatio,
          background: this.#background,
          isMoving,
          time,
        });
        this.#motion.noteFrame(isExact || this.#isDisposed);
      });
      this.#frames++;
      for (const service of scene.services.values()) scene.guard(() => service.afterFrame?.());
    });
    this.#isDrawing = false;
  }
}
