import type { Extent } from '../../geometry/extent.js';
import { Group } from '../../nodes/group.js';
import type { Owner } from '../../reactive/owner.js';
import type { Child } from '../../scene/description.js';
import { DISPOSED } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** As a `zIndex`. Popups are under tooltips and the focus ring, and among themselves in the order of opening. */
export const POPUP_LEVEL = 1e308;
export const TOP_LEVEL = 1.1e308;

/** Gives the box on the stage that an overlay hides, where no DOM element may show through it. */
export type Cover = () => Extent;

const covers = /* @__PURE__ */ new WeakMap<SceneNode, Cover | null>();

/** Undefined for a node that is no overlay. */
export const coverOf = (node: SceneNode): Cover | null | undefined => covers.get(node);

/** Something drawn over the whole scene, outside every transform and clip. */
export class Overlay {
  #node: ScopeNode | null = null;

  constructor(
    private readonly scene: Scene,
    private readonly level = TOP_LEVEL,
    private readonly cover: Cover | null = null,
  ) {}

  /** The content sees the contexts of `owner`, which must stay the same until `hide`. */
  show(children: Child, owner: Owner = this.scene.root.owner): ScopeNode {
    const { scene } = this;
    const { root } = scene;
    const description = Group({ zIndex: this.level, children });
    if (this.#node && !(this.#node.flags & DISPOSED)) this.#node.patch(description.props);
    else {
      const parent = {
        instances: [],
        scene,
        owner,
        childHost: root,
        childArea: root.childArea,
        depth: root.depth,
      };
      this.#node = scene.instantiate(description, parent) as ScopeNode;
      covers.set(this.#node, this.cover);
      root.instances = [...root.instances, this.#node];
      this.#node.mount();
      root.childListChanged();
    }
    return this.#node;
  }

  hide(): void {
    const { root } = this.scene;
    const node = this.#node;
    this.#node = null;
    if (!node || node.flags & DISPOSED) return;
    node.dispose();
    root.instances = root.instances.filter((instance) => instance !== node);
    root.childListChanged();
  }
}
