import { paintPath } from '../figures/paint-path.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { clipOp, type ClipOp } from './clip-rect.js';
import { PATH_DEFAULTS, PATH_READERS, ruleOf, type PathProps, type PathValues } from './path-props.js';

/** The props of `ClipPath`. */
export interface ClipPathProps extends PathProps, ScopeProps {
  /** Default `'intersect'`. */
  op?: Prop<ClipOp>;
}

/**
 * Cuts its children to a path, for drawing and hit tests alike.
 *
 * @example
 * <ClipPath path="M100 10 190 150H10z"><Circle fill="teal" /></ClipPath>
 */
export const ClipPath = /* @__PURE__ */ defineScope<ClipPathProps, PathValues & { op: ClipOp }>({
  name: 'ClipPath',
  defaults: { ...PATH_DEFAULTS, op: 'intersect' },
  readers: { ...PATH_READERS, op: clipOp },
  update(values, node) {
    node.clip = {
      op: values.op,
      paint: (painter, paint) => paintPath(painter, values.path, ruleOf(values), paint),
    };
  },
});
