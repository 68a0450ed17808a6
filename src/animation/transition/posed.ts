import { Extent } from '../../geometry/extent.js';
import { clamp, lerp } from '../../geometry/scalar.js';
import { turnAbout } from '../../nodes/pivot.js';
import { contentExtent } from '../../scene/bounds.js';
import { INERT } from '../../scene/flags.js';
import { defineScope, type ScopeProps } from '../../scene/kind.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { Presence } from './presence.js';

interface PosedState {
  readonly presence: Presence;
  /** False until its first update is over, during which a layout may move it more than once. */
  isSettled: boolean;
}

/** The scope around each item or branch that has a transition. Its owner's parent is that item. */
export const Posed = /* @__PURE__ */ defineScope<ScopeProps, object, PosedState>({
  name: 'Transition',
  defaults: {},
  readers: {},
  setUp(node) {
    const state = { presence: Presence.of(node.owner.parent!)!, isSettled: false };
    state.presence.node = node as ScopeNode;
    node.scene.afterUpdate(() => {
      state.isSettled = true;
      // Its children, whose middle it turns about, are only now there.
      if (state.presence.progress.isMoving) node.refresh();
    });
    return state;
  },
  update(_values, node) {
    const { pose, progress, offset, isLeaving } = node.state.presence;
    const away = 1 - progress.signal.peek();
    const { x, y } = offset.signal.peek();
    node.flags = isLeaving ? node.flags | INERT : node.flags & ~INERT;
    node.alpha = clamp(lerp(1, pose.alpha, away), 0, 1);
    if (away && (pose.scale !== 1 || pose.rotation)) {
      const { minX, minY, maxX, maxY } = contentExtent(node as ScopeNode, new Extent());
      const scale = Math.max(lerp(1, pose.scale, away), 0);
      if (minX <= maxX)
        turnAbout(
          node as ScopeNode,
          { x: (minX + maxX) / 2, y: (minY + maxY) / 2 },
          pose.rotation * away,
          scale,
          scale,
        );
    }
    node.transform.e += x + pose.x * away;
    node.transform.f += y + pose.y * away;
  },
  measure: (_values, _maxWidth, { state: { presence } }) => ({
    presence: presence.pose.collapse ? Math.max(presence.progress.signal.peek(), 0) : 1,
  }),
  moved(dx, dy, { state }) {
    if (state.isSettled) state.presence.glide(dx, dy);
  },
});
