import { checkFinite, checkOneOf } from '../../base/check.js';
import { requireOwner } from '../../reactive/owner.js';
import type { Prop } from '../../scene/description.js';
import type { SceneFragment } from '../../scene/fragment.js';
import { readProp } from '../../scene/read-prop.js';
import { resolveAnchor, type PopupAnchor } from './anchor.js';
import { PLACEMENTS, type PopupPlacement } from './placement.js';
import type { Wish } from './position.js';

/** The props of anything that opens beside something else. */
export interface AnchoredProps {
  /** What it is placed by, and follows. Default: the node that it is written in, or else the middle of the stage. */
  anchor?: Prop<PopupAnchor>;
  /** It flips and slides from there to stay on the stage. Default `'bottomStart'`. */
  placement?: Prop<PopupPlacement>;
  /** Stage pixels between it and its anchor. Default: 4 from a node, and 0 from a point or box. */
  gap?: Prop<number>;
}

/** A tracked function that checks and reads these props. Call it in a component. */
export function useWish(where: string, props: () => AnchoredProps): () => Wish {
  const { childArea: scope, childHost } = requireOwner(where) as SceneFragment<unknown>;
  return () => {
    const { anchor } = props();
    const placement = readProp(props().placement, scope) ?? 'bottomStart';
    const gap = readProp(props().gap, scope);
    checkOneOf(where, 'placement', placement, PLACEMENTS);
    if (gap !== undefined) checkFinite(where, 'gap', gap);
    const around = childHost?.host ? childHost : null;
    return {
      anchor: anchor === undefined ? around : resolveAnchor(where, readProp(anchor, scope)),
      placement,
      gap,
    };
  };
}
