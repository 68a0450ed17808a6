import type { Container, Sprite, Texture } from 'pixi.js';
import type { SceneNode } from '../../scene/node.js';
import { PropFollower, UNSEEN } from '../../scene/prop-follower.js';
import { watchTexture } from './destroyed-textures.js';
import { Siblings } from './siblings.js';

/** The props that change most. A good value for one of these is assigned without its node being touched. */
const DIRECT_PROPS = ['x', 'y', 'rotation', 'alpha', 'texture'];
// Their places in that list.
const X = 0;
const Y = 1;
const ROTATION = 2;
const TEXTURE = 4;

/** The node that shows an object. */
export interface ObjectNode extends SceneNode {
  readonly object: Container;
  readonly objectProps: {
    /** Returns false if the value is refused, which hides the node. */
    set(name: string, value: unknown): boolean;
    /** Hides the node, since reading a prop has thrown. */
    fail(name: string, cause: unknown): void;
  };
  /** Whether a change to the object, just made, needs more than `touch`. */
  readonly mustUpdate: boolean;
  /** The object has changed, and nothing else has. */
  touch(): void;
}

/** One prop of a display object that is a signal or a tracked function. */
export class ObjectBinding extends PropFollower<ObjectNode> {
  /** Its place in `DIRECT_PROPS` while values may skip the node; otherwise -1. */
  #direct = -1;
  readonly #object: Container;
  /** Null for a scope, whose own matrix must follow each write. */
  readonly #siblings: Siblings | null;

  constructor(
    node: ObjectNode,
    prop: object,
    readonly name: string,
  ) {
    super(node, prop);
    this.#object = node.object;
    this.#siblings = node.kind.isScope ? null : Siblings.of(node.host!);
  }

  protected take(value: unknown): boolean {
    // A list may have been changed in place.
    if (value === this.seen && !(Array.isArray(value) || ArrayBuffer.isView(value))) return false;
    this.seen = value;
    if (this.offer(value)) return false;
    const { dependent: node } = this;
    const isGood = node.objectProps.set(this.name, value);
    this.#direct = isGood && this.#siblings ? DIRECT_PROPS.indexOf(this.name) : -1;
    if (!isGood) this.seen = UNSEEN;
    if (node.mustUpdate) return true;
    node.touch();
    return false;
  }

  protected fail(cause: unknown): void {
    this.#direct = -1;
    this.dependent.objectProps.fail(this.name, cause);
  }

  protected offer(value: unknown): boolean {
    const direct = this.#direct;
    const object = this.#object;
    if (direct < 0) return false;
    try {
      if (direct === TEXTURE) {
        // It may be hidden because its last texture was destroyed.
        if (!((value as Texture).isTexture && object.visible) || (value as Texture).destroyed) return false;
        watchTexture(((object as Sprite).texture = value as Texture));
      } else if (typeof value !== 'number' || value - value !== 0) return false;
      else if (direct === X) object.x = value;
      else if (direct === Y) object.y = value;
      else if (direct === ROTATION) object.rotation = value;
      else object.alpha = value;
    } catch {
      return false;
    }
    if (!this.#siblings!.isQuiet) this.dependent.touch();
    return true;
  }
}
