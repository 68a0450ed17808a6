import type { ColorLike } from '../color/parse-color.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { ControlHandle, ControlHitOptions } from '../input/control-handle.js';
import type { Node } from '../scene/kind.js';

/** Counters that show what a stage is doing. */
export interface StageStats {
  /** Frames drawn since it was mounted. */
  readonly frames: number;
  /** Draw calls in the last frame, which draws only what changed. A `flush` with nothing changed draws it all. */
  readonly drawCalls: number;
  /** Nodes in the scene now. */
  readonly nodes: number;
  /** Textures in use: images, pages of glyphs, and the surfaces of layers and clips. */
  readonly textures: number;
  /** Buffers now on the GPU. However large the scene, it needs only vertices, indices and a store of shapes. */
  readonly buffers: number;
}

/** The options of `stage.snapshot`. */
export interface SnapshotOptions {
  /** Pixels of the picture per CSS pixel. Default: the stage's pixel ratio. */
  scale?: number;
  /** Takes this node and what is inside it, alone, from a `ref` or a hit test. Default: the whole scene. */
  node?: Node;
  /** The part of the scene to take, which may reach beyond the stage. Default: the stage, or the bounds of `node`. */
  region?: BoundsLike;
  /** Default: the stage's. */
  background?: ColorLike;
}

/** A mounted scene. */
export interface Stage {
  /** The element in the page. Straight after `flush()`, `drawImage(stage.canvas, …)` gives the frame. */
  readonly canvas: HTMLCanvasElement;
  /** In CSS pixels. */
  readonly width: number;
  /** In CSS pixels. */
  readonly height: number;
  /** Device pixels per CSS pixel. */
  readonly pixelRatio: number;
  /** What draws it: WebGL 2, or a 2D canvas. */
  readonly renderer: 'webgl' | 'canvas';
  /** The counters as they are now. */
  readonly stats: StageStats;
  /** Applies pending changes and draws now. Otherwise changes wait for the next animation frame. */
  flush(): void;
  /** The topmost shape that paints a point, by its geometry, or null. */
  hitTest(x: number, y: number): Node | null;
  /** The topmost interactive control at a point, or null. */
  hitTestControl(x: number, y: number, options?: ControlHitOptions): ControlHandle | null;
  /** Draws the scene anew, at any scale, as a PNG. */
  snapshot(options?: SnapshotOptions): Promise<Blob>;
  /** Frees everything and leaves the host as it was. Safe to call twice. */
  dispose(): void;
}
