import type { Context2D } from '../../base/platform.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { scaledBy, scaling, type MatrixLike } from '../../geometry/matrix.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { Backend, BackendStats, FrameRequest, PieceTaker } from '../shared/backend.js';
import { Culler } from '../shared/culler.js';
import { readInPieces } from '../shared/read-in-pieces.js';
import { subtreeOf } from '../shared/subtree.js';
import { walk } from '../shared/walk.js';
import { CanvasVisitor, pictureOf } from './draw-scene.js';
import { CanvasFrame, isLight } from './frame.js';
import { PictureCache } from './picture-cache.js';
import { CanvasSurface, LARGEST_CANVAS, SurfacePool } from './surface.js';

/** 96 MB. */
const MOST_KEPT_PIXELS = 24 << 20;

/** Draws one scene on one 2D canvas. */
export class CanvasBackend implements Backend {
  readonly maxSize = LARGEST_CANVAS;
  /** The most that iOS allows. */
  readonly maxArea = 4096 ** 2;
  readonly #surface: CanvasSurface;
  readonly #pool = new SurfacePool();
  readonly #cache = new PictureCache(this.#pool, MOST_KEPT_PIXELS);
  readonly #culler = new Culler();
  #drawCalls = 0;

  constructor(
    private readonly scene: Scene,
    private readonly canvas: HTMLCanvasElement,
  ) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('mount: this browser provides no 2D canvas.');
    this.#surface = new CanvasSurface(context as unknown as Context2D, true);
    canvas.addEventListener('contextrestored', this.#onRestored);
  }

  get stats(): BackendStats {
    return { drawCalls: this.#drawCalls, textures: this.#cache.count, buffers: 0 };
  }

  draw({ width, height, scale, background, isMoving }: FrameRequest): boolean {
    const { scene, canvas } = this;
    scene.takeChanges(this.#forget);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const extent = new Extent().set(0, 0, width, height);
    const surface = this.#surface.start(extent);
    if (background >>> 24) surface.fillAll(background);
    const frame = new CanvasFrame(surface, extent, this.#pool, isMoving, isLight(scene));
    walk(scene.root, new CanvasVisitor(frame, this.#cache, this.#culler, hide), scaling(scale));
    this.#cache.sweep();
    this.#culler.endFrame();
    this.#drawCalls = frame.drawCalls;
    return !frame.shortCuts;
  }

  read(whole: Extent, scale: number, background: number, take: PieceTaker): void {
    readNode(this.scene.root, scaling(scale), whole, background, take);
  }

  dispose(): void {
    this.canvas.removeEventListener('contextrestored', this.#onRestored);
    this.#cache.clear();
    this.#pool.dispose();
  }

  readonly #forget = (node: SceneNode, flags: number): void => {
    this.#cache.forget(node, flags);
    this.#culler.noteChange(node);
  };

  readonly #onRestored = (): void => {
    this.#cache.clear();
    this.scene.noteChange(this.scene.root);
  };
}

function hide(node: SceneNode, cause: unknown): void {
  node.failWhole(cause);
  node.scene.noteChange(node);
}

function readNode(
  node: SceneNode,
  outer: MatrixLike,
  whole: Extent,
  background: number,
  take: PieceTaker,
): void {
  readInPieces(whole, take, (piece) =>
    pictureOf(node, outer, piece, background).getImageData(0, 0, piece.width, piece.height),
  );
}

/** Lets a snapshot read one node alone, whatever draws the stage. `region` is the node's bounds. */
export function nodeReader(
  scene: Scene,
  given: unknown,
  scale: number,
): Pick<Backend, 'read'> & { region: BoundsLike } {
  const { node, outer, pixels } = subtreeOf('snapshot', scene, given, scale);
  const { minX, minY, width, height } = pixels;
  return {
    region: { x: minX / scale, y: minY / scale, width: width / scale, height: height / scale },
    read: (whole, _, background, take) => readNode(node, scaledBy(outer, scale), whole, background, take),
  };
}
