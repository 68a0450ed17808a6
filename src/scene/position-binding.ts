import { Binding } from './binding.js';
import { POSITION_WRITTEN, VALUES_STALE } from './flags.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { UNSEEN } from './prop-follower.js';
import { noteMoved } from './spatial-index.js';
import { put } from './values.js';

/** Where a retained back end takes positions. A pin is its own number for one prop of one node. */
export interface PositionSink {
  /** What each pin was last given. */
  readonly values: Float64Array;
  /** Takes a new value for a pin. Returns false if the node must update instead. */
  move(pin: number, value: number): boolean;
  /** The same, if nothing else need be done, for a node that is already `VALUES_STALE`. Small enough to be inlined. */
  slide(pin: number, word: number, value: number): boolean;
}

/**
 * A prop of a node's `position`. While nothing else about the node changes, a value goes straight to its
 * quads, and the node, which is not even touched, takes it only when something needs it.
 */
export class PositionBinding extends Binding {
  sink: PositionSink | null = null;
  pin = 0;
  /** For `PositionSink.slide`; 0 if that may not be used. */
  word = 0;

  // Spelled out, since passing on any number of arguments is slow.
  constructor(node: SceneNode, prop: object, spec: PropSpec, next: Binding | null) {
    super(node, prop, spec, next);
  }

  override handOver(): void {
    put(this.dependent, this.spec.name, (this.seen = this.sink!.values[this.pin]));
  }

  override receive(value: unknown): void {
    if (!this.slide(value)) super.receive(value);
  }

  protected override offer(value: unknown): boolean {
    const isPinned = this.slide(value) || this.move(value);
    // The pin knows its value, and `receive` keeps only that up to date.
    if (isPinned) this.seen = UNSEEN;
    return isPinned || super.offer(value);
  }

  // These are not #private, which would add a word to every binding.
  private slide(value: unknown): boolean {
    const maySlide = this.isAhead && this.word > 0 && typeof value === 'number';
    return maySlide && this.sink!.slide(this.pin, this.word, value);
  }

  private move(value: unknown): boolean {
    const { dependent: node } = this;
    node.flags |= POSITION_WRITTEN;
    if (typeof value !== 'number' || node.faults || node.layout || !this.sink?.move(this.pin, value))
      return false;
    this.isAhead = true;
    node.flags |= VALUES_STALE;
    noteMoved(node);
    return true;
  }
}
