import { Extent } from '../geometry/extent.js';
import { PositionBinding } from '../scene/binding.js';
import type { SceneNode } from '../scene/node.js';
import type { Chunk } from './block.js';
import type { DisplayList } from './display-list.js';
import type { QuadPainter } from './quad-painter.js';
import { QUAD_WORDS, SPRITE } from './shaders/layout.js';

/** Beyond this, adding an offset to a position would lose some of it. */
const FARTHEST = 1e9;

const box = /* @__PURE__ */ new Extent();

/** The slots of one build of a chunk whose quads follow their node's position without being painted again. */
export class Pins {
  /** For each slot and axis, the factor and offset from a position to the quads' origin. 0 if not pinned. */
  readonly #mappings: Float64Array;
  /** The least x and y of the origins written so far, the greatest, and how far any quad reaches from its origin. */
  readonly #range = new Float64Array([Infinity, Infinity, -Infinity, -Infinity, 0]);
  #hasMoved = false;

  constructor(
    private readonly chunk: Chunk,
    private readonly list: DisplayList,
  ) {
    this.#mappings = new Float64Array(chunk.starts.length * 4);
  }

  /** Pins a node that `painter` has just painted, if it came out as boxes or sprites of one colour about one point. */
  pin(node: SceneNode, { matrix, origin }: QuadPainter): void {
    const { chunk } = this;
    const { slot } = node;
    const { floats, ints } = this.list.store.words;
    const first = chunk.wordOf(slot);
    const end = chunk.wordOf(slot + 1);
    if (first === end || !ints[first + 15]) return;
    for (let at = first; at < end && ints[at + 15]; at += QUAD_WORDS) {
      const isPlain = (ints[at + 15] & ~0xf8) >>> 0 <= SPRITE;
      if (!isPlain || ints[at + 4] !== ints[first + 4] || ints[at + 5] !== ints[first + 5]) return;
    }
    chunk.measure(slot, box.clear());
    this.#range[4] = Math.max(this.#range[4], box.width / 2, box.height / 2);
    for (let binding = node.bindings; binding; binding = binding.next) {
      const { axis, name } = binding.spec;
      if (!(binding instanceof PositionBinding && Math.abs(floats[first + 4 + axis]) < FARTHEST)) continue;
      const factor = axis ? matrix.d : matrix.a;
      const position = (node.values as unknown as Record<string, number>)[name];
      this.#mappings[slot * 4 + axis * 2] = factor;
      this.#mappings[slot * 4 + axis * 2 + 1] =
        factor * (origin[axis] - position) + (axis ? matrix.f : matrix.e);
      binding.pins = this;
      binding.slot = slot;
    }
  }

  unpin(slot: number): void {
    this.#mappings[slot * 4] = this.#mappings[slot * 4 + 2] = 0;
  }

  unpinAll(): void {
    this.#mappings.fill(0);
  }

  /** Moves a slot's quads to a new position on one axis. Returns false if the node must be painted instead. */
  move(slot: number, axis: number, position: number): boolean {
    const factor = this.#mappings[slot * 4 + axis * 2];
    const place = factor * position + this.#mappings[slot * 4 + axis * 2 + 1];
    if (!(factor && Math.abs(place) < FARTHEST)) return false;
    const { chunk, list } = this;
    const first = chunk.wordOf(slot);
    const end = chunk.wordOf(slot + 1);
    const { floats } = list.store.words;
    if (chunk.sighting) list.damage.addSlot(chunk, slot);
    for (let at = first; at < end; at += QUAD_WORDS) floats[at + 4 + axis] = place;
    if (chunk.sighting) list.damage.addSlot(chunk, slot);
    list.store.markChanged(first >> 2, (end - first) >> 2);

    const range = this.#range;
    if (place < range[axis]) range[axis] = place;
    if (place > range[axis + 2]) range[axis + 2] = place;
    if (!this.#hasMoved) list.noteMoves(this);
    return (this.#hasMoved = true);
  }

  /** Tells the chunk of the moves since the last frame. */
  settle(): void {
    const range = this.#range;
    this.#hasMoved = false;
    this.chunk.extent.union(box.set(range[0], range[1], range[2], range[3]).grow(range[4]));
    this.chunk.block.contentChanged();
  }
}
