// Puts the mirror's elements in the order and nesting of the scene.
import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';
import type { Reflection } from './reflection.js';

export interface ElementOrder {
  /** Outer ones before those inside them. */
  readonly order: Reflection[];
  /** The children that each scope on the way had. The arrangement holds while they stay the same. */
  readonly scopes: Map<ScopeNode, readonly SceneNode[]>;
}

/** Never moves the element that holds the focus, which would lose it. */
function setChildren(parent: HTMLElement, children: readonly HTMLElement[]): void {
  const { activeElement } = parent.getRootNode() as Document;
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next || (child.parentNode === parent && child.contains(activeElement)))
      next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function arrange(
  root: ScopeNode,
  layer: HTMLElement,
  reflections: ReadonlyMap<SceneNode, Reflection>,
): ElementOrder {
  const order: Reflection[] = [];
  const scopes: ElementOrder['scopes'] = new Map();
  for (const node of reflections.keys()) {
    for (let { host } = node; host && !scopes.has(host); host = host.host) scopes.set(host, host.children);
  }

  function visit(scope: ScopeNode, outer: Reflection | null, elements: HTMLElement[]): HTMLElement[] {
    // As written, not as painted, so that raising a control does not reorder Tab.
    const nodes: SceneNode[] = [];
    for (const instance of scope.instances) instance?.gather(nodes);
    for (const node of nodes) {
      const reflection = reflections.get(node);
      if (reflection?.readText && outer?.field) continue;
      if (reflection) {
        reflection.outer = outer;
        order.push(reflection);
        elements.push(reflection.element);
      }
      if (!scopes.has(node as ScopeNode)) continue;
      if (reflection)
        setChildren(
          reflection.element,
          visit(node as ScopeNode, reflection, reflection.field ? [reflection.field] : []),
        );
      else visit(node as ScopeNode, outer, elements);
    }
    return elements;
  }

  setChildren(layer, visit(root, null, []));
  return { order, scopes };
}
