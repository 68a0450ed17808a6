import { refreshValues } from './binding.js';
import { VALUES_STALE } from './flags.js';
import type { SceneNode } from './node.js';
import { PositionBinding } from './position-binding.js';
import type { ScopeNode } from './scope-node.js';

/** Makes every change inside a scope appear in `Scene.changed`, until the returned function is called. */
export function followChanges(scope: ScopeNode): () => void {
  if (!scope.changeReaders++) unpin(scope);
  return () => void scope.changeReaders--;
}

function unpin(node: SceneNode): void {
  if (node.flags & VALUES_STALE) refreshValues(node);
  for (let binding = node.bindings; binding; binding = binding.next)
    if (binding instanceof PositionBinding) binding.sink = null;
  (node as ScopeNode).children?.forEach(unpin);
}
