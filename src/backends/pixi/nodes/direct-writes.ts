// Thousands of objects may move in a frame. Touching each in the middle of its signal's write would wait on memory
// every time, so the numbers are listed here, and assigned in one tight loop when the scene updates.
import type { Container } from 'pixi.js';
import { CHANGED, HIDDEN } from '../../../scene/flags.js';
import type { SceneNode } from '../../../scene/node.js';
import type { ScopeNode } from '../../../scene/scope-node.js';

/** The props that are written so. */
export const DIRECT_PROPS = ['x', 'y', 'rotation', 'alpha'];
/** While a stage is out of sight and does not update, no more than this many writes wait. */
const MOST_WAITING = 2 ** 16;

const byHost = /* @__PURE__ */ new WeakMap<ScopeNode, DirectWrites>();

/** The writes to the objects of one scope's children. */
export class DirectWrites {
  /** The scene catches up with it before any fragment or node, whose values are newer. */
  readonly depth = -1;
  /** The last of the children to have told the scene of a change. */
  lastNoted: SceneNode | null = null;
  #objects: (Container | null)[] = [];
  /** For each write, its prop's place in `DIRECT_PROPS` and its value. */
  #numbers = new Float64Array(4);
  #count = 0;
  #isQueued = false;

  constructor(private readonly host: ScopeNode) {}

  static of(host: ScopeNode): DirectWrites {
    if (!byHost.has(host)) byHost.set(host, new DirectWrites(host));
    return byHost.get(host)!;
  }

  /** Whether a child that moves now need tell nobody: one has already, and nothing follows where each is. */
  get isQuiet(): boolean {
    const { host, lastNoted } = this;
    return (
      lastNoted !== null &&
      (lastNoted.flags & (CHANGED | HIDDEN)) === CHANGED &&
      !host.layout &&
      !host.spatialIndex
    );
  }

  add(object: Container, prop: number, value: number): void {
    if (!this.#isQueued || this.#count * 2 === this.#numbers.length) this.#makeRoom();
    const at = this.#count++;
    this.#objects[at] = object;
    this.#numbers[at * 2] = prop;
    this.#numbers[at * 2 + 1] = value;
  }

  catchUp(): void {
    this.#isQueued = false;
    this.#assign();
  }

  skip(): void {
    this.catchUp();
  }

  #assign(): void {
    const objects = this.#objects;
    const numbers = this.#numbers;
    const count = this.#count;
    this.#count = 0;
    for (let at = 0; at < count; at++) {
      const object = objects[at]!;
      const prop = numbers[at * 2];
      const value = numbers[at * 2 + 1];
      objects[at] = null;
      if (object.destroyed) continue;
      if (prop === 0) object.x = value;
      else if (prop === 1) object.y = value;
      else if (prop === 2) object.rotation = value;
      else object.alpha = value;
    }
  }

  #makeRoom(): void {
    if (!this.#isQueued) this.host.scene.queueFragment(this);
    this.#isQueued = true;
    const last = this.#numbers;
    if (this.#count === MOST_WAITING) this.#assign();
    else if (this.#count * 2 === last.length) (this.#numbers = new Float64Array(last.length * 2)).set(last);
  }
}
