import type { Finish } from '../../paint/paint.js';
import { HIDDEN } from '../../scene/flags.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** Whether anything in a scope has a blend mode that reaches what is beneath the scope. */
export function blendsThrough({ children }: ScopeNode): boolean {
  return children.some((child) => {
    if (child.flags & HIDDEN) return false;
    const { layer, children: inner } = child as ScopeNode;
    if (inner && (!layer || layer.isOnlyCache)) return blendsThrough(child as ScopeNode);
    const { blendMode = 'srcOver' } = layer ?? (child.values as Partial<Finish>);
    return blendMode !== 'srcOver';
  });
}
