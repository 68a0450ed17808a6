import { writtenValue } from '../reactive/watch.js';
import { CHANGED, MOVED } from './flags.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { PropError } from './prop-error.js';
import { PropFollower, WRITTEN } from './prop-follower.js';
import { isSame, put, store } from './values.js';

/** One reactive prop among a node's `values`. A node's bindings form a list. */
export class Binding extends PropFollower<SceneNode> {
  constructor(
    node: SceneNode,
    prop: object,
    readonly spec: PropSpec,
    readonly next: Binding | null,
  ) {
    super(node, prop);
  }

  get name(): string {
    return this.spec.name;
  }

  /** Reads the prop for the first time. Its node is about to update, so needs no short cut. */
  start(): void {
    if (this.flags & WRITTEN) store(this.dependent, this.spec, (this.seen = writtenValue(this.source)));
    else this.read();
  }

  /** Numbers, and the strings that only painting reads, cost so little to read that each write is taken at once. */
  protected offer(value: unknown): boolean {
    const isCheap = typeof value === 'number' || (typeof value === 'string' && this.spec.isPaintOnly);
    return isCheap && this.takeGood(value);
  }

  protected take(value: unknown): boolean {
    if (isSame(this.seen, value)) {
      this.dependent.layout?.propKept?.(this.name);
      return false;
    }
    this.seen = value;
    if (value !== undefined && this.spec.isPaintOnly && this.takeGood(value)) return false;
    store(this.dependent, this.spec, value);
    return true;
  }

  /** Stores a good value, and has the node updated only if more than painting reads it. Not #private, which adds a word. */
  private takeGood(value: unknown): boolean {
    const { dependent: node, spec } = this;
    if (node.faults || node.layout) return false;
    try {
      put(node, spec.name, spec.read(value));
    } catch {
      // Whether that is an error is not known until the frame, by when it may be mended or the node removed.
      return false;
    }
    if (spec.isPaintOnly) node.scene.noteChange(node, spec.isPosition ? MOVED : CHANGED);
    else node.refresh();
    return true;
  }

  protected fail(cause: unknown): void {
    const { spec, dependent: node } = this;
    node.fail(spec.name, new PropError(node.type, spec.name, node.props[spec.name], cause, true));
  }
}
