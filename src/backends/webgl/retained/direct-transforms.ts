// A group around one plain shape, which is how games turn a sprite, moves its quads without any node updating.
import { cosDegrees, sinDegrees } from '../../../geometry/angle.js';
import { Extent } from '../../../geometry/extent.js';
import { isConformal, type MatrixLike } from '../../../geometry/matrix.js';
import type { Point } from '../../../geometry/point.js';
import type { ScopeNode } from '../../../scene/scope-node.js';
import * as Q from '../shaders/quad-record.js';
import { QUAD_TEXELS, QUAD_WORDS } from '../shaders/quad-record.js';
import { FARTHEST, FEW_MOVES, isPinnable, isPosition, type DirectWriter } from './direct-moves.js';
import type { DisplayList } from './display-list.js';
import type { Chunk } from './render-group.js';

/** The values of a scope whose `position` is some of x, y, rotation and scale, in that order. */
interface TransformValues extends Point {
  readonly rotation?: number;
  readonly scale?: number | Point;
  readonly pivot?: Point;
}

// The states of a slot. Below these, it counts up the updates that it must sit out before it is `FREE`.
const FREE = 0;
const UNTRIED = 1;
const MOVED = 2;
const SETTLED = 3;
/** A pose that was lost before it was of any use is not tried again for this many updates. */
const PATIENCE = 30;

const POSE = 4;
/** The host's matrix, the pivot, the quads' origin, and how far they reach from that at a scale of 1. */
const FIXED = 11;

const box = /* @__PURE__ */ new Extent();

/** The `pin` of a scope that has a `TransformValues`. */
export function pinTransform(scope: ScopeNode, chunk: Chunk, list: DisplayList, toChunk: MatrixLike): void {
  const { children } = scope;
  if (children.length !== 1 || scope.group || scope.placement || !children[0].kind.definition.position)
    return;
  // A shape with a `position` has upright quads, so with no matrix of its own, the scope's is theirs.
  const [child] = children;
  if (child.chunk === chunk && !child.kind.isScope && !child.matrix && isConformal(toChunk))
    ((chunk.poses ??= new DirectTransforms(chunk, list)) as DirectTransforms).pin(scope, toChunk);
}

/** A pin's number is its slot's, times four, plus its prop's place in the pose. */
class DirectTransforms implements DirectWriter {
  readonly #states: Int8Array;
  readonly values: Float64Array;
  readonly #fixed: Float64Array;
  /** The slots that are `MOVED`. */
  readonly #queue: Uint32Array;
  #count = 0;
  /** Whether a shape may now have to be cut to the view, which takes painting. */
  #hasGrownHuge = false;

  constructor(
    private readonly chunk: Chunk,
    private readonly list: DisplayList,
  ) {
    const { length } = chunk.starts;
    this.#states = new Int8Array(length);
    this.values = new Float64Array(length * POSE);
    this.#fixed = new Float64Array(length * FIXED);
    this.#queue = new Uint32Array(length);
  }

  /** The scope's child must just have been painted. */
  pin(scope: ScopeNode, toChunk: MatrixLike): void {
    const { chunk, list } = this;
    const { slot } = scope.children[0];
    if (this.#states[slot] < FREE) return void this.#states[slot]++;
    const { x, y, rotation = 0, scale = 1, pivot } = scope.values as unknown as TransformValues;
    if (typeof scale !== 'number' || !isPinnable(list, chunk, scope.children[0])) return;
    const { width, height } = chunk.measure(slot, box.clear());
    const reach = Math.sqrt(width * width + height * height) / 2 / Math.abs(scale);
    if (!(reach * Math.abs(scale) < chunk.largestLength && reach < FARTHEST)) return;
    const { a, b, c, d, e, f } = toChunk;
    const { origin } = list.painter;
    this.values.set([x, y, rotation, scale], slot * POSE);
    this.#fixed.set(
      [
        a,
        b,
        c,
        d,
        e - chunk.origin.x,
        f - chunk.origin.y,
        pivot?.x ?? 0,
        pivot?.y ?? 0,
        origin[0],
        origin[1],
        reach,
      ],
      slot * FIXED,
    );
    this.#states[slot] = UNTRIED;
    for (let binding = scope.bindings; binding; binding = binding.next) {
      if (!isPosition(binding)) continue;
      // What was prepared for a scale, such as an SVG image's pixels, must be prepared again for another.
      binding.sink = binding.spec.name === 'scale' && chunk.leastScale ? null : this;
      binding.pin = slot * POSE + binding.spec.axis;
      binding.word = chunk.wordOf(slot);
    }
  }

  unpin(slot: number): void {
    if (this.#states[slot] > FREE) this.#states[slot] = this.#states[slot] === SETTLED ? FREE : -PATIENCE;
  }

  unpinAll(): void {
    this.#states.fill(FREE);
  }

  move(pin: number, value: number): boolean {
    const slot = pin >> 2;
    const state = this.#states[slot];
    if (state < UNTRIED || !(Math.abs(value) < FARTHEST) || !this.list.allowsMoves) return false;
    const isNew = this.values[pin] !== value;
    this.values[pin] = value;
    if (state === MOVED || !isNew) return true;
    if (!this.#count) this.list.noteMoves(this);
    this.#states[slot] = MOVED;
    this.#queue[this.#count++] = slot;
    return true;
  }

  slide(pin: number, _word: number, value: number): boolean {
    if (this.#states[pin >> 2] !== MOVED || !(Math.abs(value) < FARTHEST)) return this.move(pin, value);
    this.values[pin] = value;
    return true;
  }

  settle(): void {
    const { chunk, list } = this;
    if (this.#count > FEW_MOVES) chunk.lastDraw = null;
    for (let i = 0; i < this.#count; i++) {
      const slot = this.#queue[i];
      if (this.#states[slot] !== MOVED) continue;
      this.#states[slot] = SETTLED;
      list.damage.addSlot(chunk, slot);
      this.#write(slot);
      list.damage.addSlot(chunk, slot);
    }
    if (this.#count > FEW_MOVES) list.store.markChanged(chunk.address, chunk.quadCount * QUAD_TEXELS);
    this.#count = 0;
    chunk.contentChanged();
    if (this.#hasGrownHuge) chunk.clear();
  }

  #write(slot: number): void {
    const { chunk } = this;
    const { store } = this.list;
    const poses = this.values;
    const fixed = this.#fixed;
    const at = slot * FIXED;
    const degrees = poses[slot * POSE + 2];
    const scale = poses[slot * POSE + 3];
    const cos = degrees ? cosDegrees(degrees) * scale : scale;
    const sin = degrees ? sinDegrees(degrees) * scale : 0;
    const pivotX = fixed[at + 6];
    const pivotY = fixed[at + 7];
    const shiftX = pivotX - (cos * pivotX - sin * pivotY) + poses[slot * POSE];
    const shiftY = pivotY - (sin * pivotX + cos * pivotY) + poses[slot * POSE + 1];
    // The host's matrix times the pose's, written out so that no number leaves the processor's registers.
    const a = fixed[at] * cos + fixed[at + 2] * sin;
    const b = fixed[at + 1] * cos + fixed[at + 3] * sin;
    const c = fixed[at + 2] * cos - fixed[at] * sin;
    const d = fixed[at + 3] * cos - fixed[at + 1] * sin;
    const e = fixed[at] * shiftX + fixed[at + 2] * shiftY + fixed[at + 4];
    const f = fixed[at + 1] * shiftX + fixed[at + 3] * shiftY + fixed[at + 5];
    const x = a * fixed[at + 8] + c * fixed[at + 9] + e;
    const y = b * fixed[at + 8] + d * fixed[at + 9] + f;
    const reach = fixed[at + 10] * Math.abs(scale);
    if (reach > chunk.largestLength) this.#hasGrownHuge = true;
    chunk.extent.add(x - reach, y - reach, x + reach, y + reach);

    const { floats } = store.words;
    const first = chunk.wordOf(slot);
    const end = chunk.wordOf(slot + 1);
    for (let word = first; word < end; word += QUAD_WORDS) {
      floats[word + Q.A] = a;
      floats[word + Q.B] = b;
      floats[word + Q.C] = c;
      floats[word + Q.D] = d;
      floats[word + Q.X] = x;
      floats[word + Q.Y] = y;
    }
    if (this.#count <= FEW_MOVES) store.markChanged(first / 4, (end - first) / 4);
  }
}
