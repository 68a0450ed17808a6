import { Group } from '../../nodes/group.js';
import type { Owner } from '../../reactive/owner.js';
import type { Child } from '../../scene/description.js';
import { DISPOSED } from '../../scene/flags.js';
import type { Scene } from '../../scene/scene.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** Something drawn over the whole scene, outside every transform and clip. */
export class Overlay {
  #node: ScopeNode | null = null;

  constructor(private readonly scene: Scene) {}

  /** The content sees the contexts of `owner`, which must stay the same until `hide`. */
  show(children: Child, owner: Owner = this.scene.root.owner): ScopeNode {
    const { scene } = this;
    const { root } = scene;
    const description = Group({ zIndex: Number.MAX_VALUE, children });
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
