import { IDENTITY, type MatrixLike } from '../geometry/matrix.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { refuse } from '../scene/readers.js';

/** The props of `Transform`. */
export interface TransformProps extends ScopeProps {
  /** An `AffineTransform`, a `DOMMatrix`, or the six values a to f as an object or a list. Default: the identity. */
  matrix?: Prop<MatrixLike | readonly number[]>;
}

export function matrix(value: unknown): MatrixLike {
  const m = (value ?? {}) as MatrixLike;
  const values = (Array.isArray(value) ? value : [m.a, m.b, m.c, m.d, m.e, m.f]) as number[];
  if (values.length !== 6 || !values.every(Number.isFinite)) refuse('a matrix of six finite numbers, a to f');
  const { m14 = 0, m24 = 0, m44 = 1 } = m as Partial<DOMMatrix>;
  if (m14 || m24 || m44 !== 1) refuse("a matrix free of perspective; use Layer's 3D rotation");
  const [a, b, c, d, e, f] = values;
  return { a, b, c, d, e, f };
}

/**
 * Applies any affine transform to its children.
 *
 * @example
 * <Transform matrix={[1, 0.2, 0, 1, 30, 0]}><Rect width={80} height={80} /></Transform>
 */
export const Transform = /* @__PURE__ */ defineScope<TransformProps, { matrix: MatrixLike }>({
  name: 'Transform',
  defaults: { matrix: IDENTITY },
  readers: { matrix },
  isTransform: true,
  update(values, node) {
    node.transform.copy(values.matrix);
  },
});
