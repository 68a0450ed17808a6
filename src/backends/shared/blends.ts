import type { Finish } from '../../paint/paint.js';
import { HIDDEN } from '../../scene/flags.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** The modes in which a transparent source changes the destination. */
const UNBOUNDED_MODES = /^(clear|src|srcIn|dstIn|srcOut|dstAtop|modulate)$/;

/** Whether a layer affects all in sight, even where it holds nothing. */
export function affectsAllInSight(finish: Finish): boolean {
  return UNBOUNDED_MODES.test(finish.blendMode) || paintsTransparency(finish);
}

/** Whether the colour filter turns transparent pixels into visible ones. */
export function paintsTransparency({ colorFilter }: Finish): boolean {
  const spec = colorFilter?.spec;
  if (spec?.kind !== 'tint') return spec !== undefined && spec.matrix[19] > 0;
  return !/^(clear|dst|srcIn|dstIn|dstOut|srcAtop|modulate)$/.test(spec.blendMode);
}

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
