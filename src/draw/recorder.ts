// Turns a sequence of commands into a tree of descriptions.
import { Extent } from '../geometry/extent.js';
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import { Transform } from '../nodes/transform.js';
import type { Child, Description } from '../scene/description.js';
import type { Dimensions } from './draw-options.js';

/** All that `save` remembers. */
export interface DrawState {
  /** The children of the innermost scope. */
  children: Child[];
  /** The transforms made since that scope opened. They become one `Transform`, so a thousand nest no deeper than one. */
  pending: MatrixLike | null;
  /** The children of that `Transform`, once something has been drawn under it. */
  transformed: Child[] | null;
  /** From the current coordinates to the function's own. */
  matrix: MatrixLike;
  /** A box around the clip, in the function's own coordinates; null for no clip. */
  clip: Extent | null;
  /** A function, so that only drawing that asks for the size follows it. */
  size: () => Dimensions;
}

export class DrawRecorder {
  readonly root: Child[] = [];
  readonly #saved: DrawState[] = [];
  #state: DrawState | null;
  /** The count that `restore` cannot go below, as the saves under it belong to an outer block. */
  #floor = 1;

  constructor(size: () => Dimensions) {
    this.#state = {
      children: this.root,
      pending: null,
      transformed: null,
      matrix: IDENTITY,
      clip: null,
      size,
    };
  }

  get state(): DrawState {
    if (this.#state) return this.#state;
    throw new Error('A DrawScope was used after its function returned. That function cannot be async.');
  }

  get saveCount(): number {
    return this.#saved.length + 1;
  }

  add(child: Child): void {
    this.#target().push(child);
  }

  concat(matrix: MatrixLike): void {
    const { state } = this;
    state.pending = state.pending ? new Matrix().multiply(state.pending, matrix) : matrix;
    state.transformed = null;
    state.matrix = new Matrix().multiply(state.matrix, matrix);
  }

  /** Adds a scope, and draws inside it from now on. */
  open(describe: (children: Child[]) => Description): void {
    const children: Child[] = [];
    this.add(describe(children));
    Object.assign(this.state, { children, pending: null, transformed: null });
  }

  narrowClip(box: Extent): void {
    const { state } = this;
    if (box.isEmpty) box.clear();
    box.transform(state.matrix);
    state.clip = state.clip ? box.intersect(state.clip) : box;
  }

  save(): number {
    const { state } = this;
    this.#state = { ...state, children: this.#target(), pending: null, transformed: null };
    return this.#saved.push(state);
  }

  restoreToCount(count: number, where: string): void {
    if (count < this.#floor) throw new RangeError(`${where}: there is no save to restore in this block`);
    while (this.saveCount > count) this.#state = this.#saved.pop()!;
  }

  /** Runs `block` between a save and a restore that it cannot undo. */
  isolate(block: () => void): void {
    const floor = this.#floor;
    const count = this.save();
    this.#floor = count + 1;
    try {
      block();
    } finally {
      this.#floor = floor;
      this.restoreToCount(count, '');
    }
  }

  close(): void {
    this.#state = null;
  }

  #target(): Child[] {
    const { state } = this;
    if (!state.pending) return state.children;
    if (!state.transformed)
      state.children.push(Transform({ matrix: state.pending, children: (state.transformed = []) }));
    return state.transformed;
  }
}
