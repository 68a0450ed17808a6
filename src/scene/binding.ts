import type { ReadonlySignal } from '@preact/signals-core';
import { Link, NOTIFY, subscribe, writtenValue, type Subscriber } from '../reactive/watch.js';
import { CHANGED, POSITION_CHANGED, POSITION_WRITTEN, VALUES_STALE } from './flags.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { noteMoved } from './spatial-index.js';

/** What a binding has `seen` when it must not skip the next value that it reads. */
export const UNSEEN = Symbol();
/** The same, when the node's quads have a newer value than the node. */
const AHEAD = Symbol();

/**
 * One reactive prop of a node. A node's bindings form a list.
 *
 * A number or string that only painting reads is stored as it is written. The signal and the node are then in the
 * processor's cache, which makes that much quicker than coming back for them. Anything else is read in the frame.
 */
export class Binding extends Link implements Subscriber {
  /** Set when the signal may have changed, and cleared when it is read. */
  isStale = false;
  seen: unknown = UNSEEN;

  constructor(
    readonly dependent: SceneNode,
    readonly source: ReadonlySignal<unknown>,
    /** Never `isPaintOnly` for a computed source, whose value is not known until it is read. */
    readonly spec: PropSpec,
    readonly next: Binding | null,
  ) {
    super();
    subscribe(this);
  }

  [NOTIFY](): void {
    const { dependent: node, spec } = this;
    if (spec.isPaintOnly && !(this.isStale || node.faults || node.layout)) {
      const value = writtenValue(this.source);
      try {
        if (typeof value === 'number' || typeof value === 'string') {
          put(node, spec.name, spec.read(value));
          this.seen = UNSEEN;
          return node.scene.noteChange(node, spec.axis < 0 ? CHANGED : POSITION_CHANGED);
        }
      } catch {
        // Whether that is an error is not known until the frame, by when it may be mended or the node removed.
      }
    }
    this.isStale = true;
    node.invalidate();
  }
}

/** Where a retained back end takes positions. A pin is its own number for one prop of one node. */
export interface PositionSink {
  /** Takes a new value for a pin. Returns false if the node must update instead. */
  move(pin: number, value: number): boolean;
  /** The same, if nothing else need be done, for a node that is already `VALUES_STALE`. Small enough to be inlined. */
  slide(pin: number, word: number, value: number): boolean;
}

/**
 * A prop of a node's `position`. While nothing else about the node changes, a write goes straight to its
 * quads, and the node, which is not even touched, takes the value only when something needs it.
 */
export class PositionBinding extends Binding {
  sink: PositionSink | null = null;
  pin = 0;
  /** For `PositionSink.slide`; 0 if that may not be used. */
  word = 0;

  // Spelled out, since passing on any number of arguments is slow.
  constructor(node: SceneNode, source: ReadonlySignal<unknown>, spec: PropSpec, next: Binding | null) {
    super(node, source, spec, next);
  }

  override [NOTIFY](): void {
    const value = writtenValue(this.source);
    const maySlide = this.seen === AHEAD && this.word > 0 && typeof value === 'number';
    if (!(maySlide && this.sink!.slide(this.pin, this.word, value))) this.move(value);
  }

  unpin(): void {
    this.sink = null;
    this.word = 0;
  }

  private move(value: unknown): void {
    const { dependent: node } = this;
    const mayMove = typeof value === 'number' && !(this.isStale || node.faults || node.layout);
    node.flags |= POSITION_WRITTEN;
    if (!(mayMove && this.sink?.move(this.pin, value))) return super[NOTIFY]();
    this.seen = AHEAD;
    node.flags |= VALUES_STALE;
    noteMoved(node);
  }
}

/** Brings the values and matrix of a node that is `VALUES_STALE` up to date. */
export function takePosition(node: SceneNode): void {
  node.flags &= ~VALUES_STALE;
  for (let binding = node.bindings; binding; binding = binding.next) {
    if (binding.seen !== AHEAD) continue;
    binding.seen = UNSEEN;
    // A stale one may hold a bad value by now, and is about to be read anyway.
    if (!binding.isStale) put(node, binding.spec.name, writtenValue(binding.source));
  }
  if (node.kind.isScope) node.derive();
}

/** The names that are animated most are spelled out, as a store by a variable name is several times slower. */
export function put(node: SceneNode, name: string, value: unknown): void {
  const values = node.values as Record<string, unknown>;
  if (name === 'x') values.x = value;
  else if (name === 'y') values.y = value;
  else if (name === 'cx') values.cx = value;
  else if (name === 'cy') values.cy = value;
  else if (name === 'width') values.width = value;
  else if (name === 'height') values.height = value;
  else if (name === 'radius') values.radius = value;
  else if (name === 'fill') values.fill = value;
  else values[name] = value;
}
