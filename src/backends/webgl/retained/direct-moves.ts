import { Extent } from '../../../geometry/extent.js';
import type { Binding } from '../../../scene/binding.js';
import type { SceneNode } from '../../../scene/node.js';
import type { PositionBinding, PositionSink } from '../../../scene/position-binding.js';
import type { Words } from '../memory/store.js';
import * as Q from '../shaders/quad-record.js';
import { QUAD_TEXELS, QUAD_WORDS } from '../shaders/quad-record.js';
import type { DisplayList } from './display-list.js';
import type { Chunk } from './render-group.js';

/** Beyond this, adding an offset to a position would lose some of it. */
export const FARTHEST = 1e9;
/** After this many moves in a frame, the whole chunk is uploaded and drawn again. */
export const FEW_MOVES = 48;

const box = /* @__PURE__ */ new Extent();

export const isPosition = (binding: Binding): binding is PositionBinding => binding.spec.axis >= 0;

/** Whether a scope around a node must hear of all its changes. */
export function isFollowed({ host }: SceneNode): boolean {
  for (let scope = host; scope; scope = scope.host) if (scope.changeReaders) return true;
  return false;
}

/** Whether the slot just painted holds all of its node, as boxes or sprites of one colour about one point. */
export function isPinnable({ painter }: DisplayList, chunk: Chunk, node: SceneNode): boolean {
  const { slot } = node;
  const { ints } = chunk.store.words;
  const first = chunk.wordOf(slot);
  const end = chunk.wordOf(slot + 1);
  let at = first;
  for (; at < end && ints[at + Q.INFO]; at += QUAD_WORDS) {
    const paintAddress = ints[at + Q.INFO] >>> Q.PAINT_SHIFT;
    const isPlain = !paintAddress && (ints[at + Q.INFO] & Q.KIND_MASK) <= Q.SPRITE;
    if (!isPlain || ints[at + Q.X] !== ints[first + Q.X] || ints[at + Q.Y] !== ints[first + Q.Y])
      return false;
  }
  return at > first && !painter.hasSkipped && !isFollowed(node);
}

/** Ties bindings to the quads of one build of a chunk, so that writes to them need no painting. */
export interface DirectWriter extends PositionSink {
  /** Finishes the moves since the last frame. */
  settle(): void;
  /** Call before a slot is painted again. */
  unpin(slot: number): void;
  unpinAll(): void;
}

/** Writes the positions of shapes. A pin's number is its slot's, doubled, plus its axis. */
export class DirectMoves implements DirectWriter {
  readonly values: Float64Array;
  /** For each pin, the factor and the offset from a position to its quads' origin. NaN if it is not in use. */
  readonly #mappings: Float64Array;
  /** The least x and y of the origins written so far, the greatest, and how far any quad reaches from its origin. */
  readonly #range = new Float64Array([Infinity, Infinity, -Infinity, -Infinity, 0]);
  readonly #words: Words;
  #moves = 0;

  constructor(
    private readonly chunk: Chunk,
    private readonly list: DisplayList,
  ) {
    this.values = new Float64Array(chunk.starts.length * 2);
    this.#mappings = new Float64Array(chunk.starts.length * 4).fill(NaN);
    this.#words = list.store.words;
  }

  /** The node must just have been painted, under an upright matrix. */
  pin(node: SceneNode): void {
    const { chunk } = this;
    const { slot } = node;
    if (!isPinnable(this.list, chunk, node)) return;
    const { matrix, origin } = this.list.painter;
    const { floats } = this.#words;
    const first = chunk.wordOf(slot);
    const end = chunk.wordOf(slot + 1);
    chunk.measure(slot, box.clear());
    this.#range[4] = Math.max(this.#range[4], box.width / 2, box.height / 2);
    for (let binding = node.bindings; binding; binding = binding.next) {
      const { axis, name } = binding.spec;
      if (!(isPosition(binding) && Math.abs(floats[first + Q.X + axis]) < FARTHEST)) continue;
      const pin = (binding.pin = slot * 2 + axis);
      const factor = (this.#mappings[pin * 2] = axis ? matrix.d : matrix.a);
      const position = (this.values[pin] = (node.values as unknown as Record<string, number>)[name]);
      this.#mappings[pin * 2 + 1] = factor * (origin[axis] - position) + (axis ? matrix.f : matrix.e);
      binding.sink = this;
      binding.word = end - first === QUAD_WORDS ? first + Q.X + axis : 0;
    }
  }

  unpin(slot: number): void {
    this.#mappings[slot * 4] = this.#mappings[slot * 4 + 2] = NaN;
  }

  unpinAll(): void {
    this.#mappings.fill(NaN);
    this.#moves = 0;
  }

  /** Whether all of the chunk is to be uploaded and drawn again, so that further writes need not be noted. */
  get isBusy(): boolean {
    return this.#moves > FEW_MOVES;
  }

  /** Call before writing to a slot's quads. */
  noteWrite(slot: number): void {
    const { chunk, list } = this;
    const first = chunk.wordOf(slot);
    if (!this.#moves++) list.noteMoves(this);
    if (this.isBusy) chunk.lastDraw = null;
    else list.store.markChanged(first / 4, (chunk.wordOf(slot + 1) - first) / 4);
    list.damage.addSlot(chunk, slot);
  }

  move(pin: number, position: number): boolean {
    const place = this.#mappings[pin * 2] * position + this.#mappings[pin * 2 + 1];
    const { chunk, list } = this;
    if (!(Math.abs(place) < FARTHEST) || !list.allowsMoves) return false;
    if (position === this.values[pin]) return true;
    this.values[pin] = position;
    const slot = pin >> 1;
    const axis = pin & 1;
    const end = chunk.wordOf(slot + 1);
    this.noteWrite(slot);
    for (let at = chunk.wordOf(slot); at < end; at += QUAD_WORDS) this.#words.floats[at + Q.X + axis] = place;
    list.damage.addSlot(chunk, slot);

    const range = this.#range;
    if (place < range[axis]) range[axis] = place;
    if (place > range[axis + 2]) range[axis + 2] = place;
    return true;
  }

  slide(pin: number, word: number, position: number): boolean {
    const mappings = this.#mappings;
    const range = this.#range;
    const place = mappings[pin * 2] * position + mappings[pin * 2 + 1];
    if (!(this.isBusy && place >= range[pin & 1] && place <= range[(pin & 1) + 2])) return false;
    this.#words.floats[word] = place;
    this.values[pin] = position;
    return true;
  }

  settle(): void {
    const { chunk } = this;
    const range = this.#range;
    if (this.isBusy) this.list.store.markChanged(chunk.address, chunk.quadCount * QUAD_TEXELS);
    this.#moves = 0;
    chunk.extent.union(box.set(range[0], range[1], range[2], range[3]).grow(range[4]));
    chunk.contentChanged();
  }
}
