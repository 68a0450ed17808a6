import { CHANGED, HIDDEN } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';

const byHost = /* @__PURE__ */ new WeakMap<ScopeNode, Siblings>();

/** The PixiJS leaves of one scope. They are all drawn again together, so one of them can tell the scene for all. */
export class Siblings {
  /** The last of them to have told the scene of a change. */
  lastNoted: SceneNode | null = null;

  private constructor(private readonly host: ScopeNode) {}

  static of(host: ScopeNode): Siblings {
    if (!byHost.has(host)) byHost.set(host, new Siblings(host));
    return byHost.get(host)!;
  }

  get isNoted(): boolean {
    return this.lastNoted !== null && (this.lastNoted.flags & (CHANGED | HIDDEN)) === CHANGED;
  }

  /** Whether one that changes now need tell nobody: another has already, and nothing follows where each is. */
  get isQuiet(): boolean {
    return this.isNoted && !this.host.layout && !this.host.spatialIndex;
  }
}
