import { Container, Matrix as PixiMatrix } from 'pixi.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import { placedObjects, setChildren } from './children.js';

/** This many objects are moved on the GPU when what is around them moves, at the cost of a draw call. */
export const MANY_OBJECTS = 64;

const scratch = new PixiMatrix();

export function setMatrix(object: Container, { a, b, c, d, e, f }: MatrixLike): void {
  if (b || c) return object.setFromMatrix(scratch.set(a, b, c, d, e, f));
  // Exact, where a mirror would be taken apart into angles.
  object.rotation = 0;
  object.skew.set(0);
  object.scale.set(a, d);
  object.position.set(e || 0, f || 0);
}

/** The parent, in PixiJS, of objects that have one place in the scene. It carries that place's transform and alpha. */
export class Holder {
  readonly container = new Container();
  /** What it is to hold from its next drawing on; null if it holds that already. */
  pending: Container[] | null;
  /** Whether the batch that it was last drawn in read the canvas. */
  readsCanvas = false;
  #root: Container | null = null;

  constructor(objects: Container[]) {
    this.pending = objects;
    placedObjects.set(this.container, null);
  }

  /** The parent of the holders of a batch that this is the first of. */
  get root(): Container {
    return (this.#root ??= new Container({ isRenderGroup: true }));
  }

  place(matrix: MatrixLike, alpha: number): Container {
    const { container, pending } = this;
    if (pending) setChildren(container, pending);
    this.pending = null;
    setMatrix(container, matrix);
    container.alpha = alpha;
    return container;
  }

  /** Leaves its objects as they are. */
  dispose(): void {
    this.container.destroy();
    this.#root?.destroy();
  }
}
