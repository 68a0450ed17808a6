import { wrapDegreesAboutZero } from '../../geometry/angle.js';
import { compose, decompose } from '../../geometry/decompose.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { ValueSpan } from './span.js';

export function isMatrix(value: unknown): value is MatrixLike {
  return [...'abcdef'].every((name) => Number.isFinite((value as Record<string, unknown>)[name]));
}

/** Moves translation, rotation, scale and shear separately, as `AffineTransform.lerp` does. */
export function transformSpan(
  from: MatrixLike,
  to: MatrixLike,
  make: (matrix: MatrixLike) => unknown,
): ValueSpan {
  const [start, end] = [from, to].map((matrix) => {
    const { rotation, scaleX, scaleY, shear } = decompose(matrix);
    return [rotation, scaleX, scaleY, shear, matrix.e, matrix.f];
  });
  end[0] = start[0] + wrapDegreesAboutZero(end[0] - start[0]);
  return {
    from: start,
    to: end,
    read: (c, i) => make(compose(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5])),
  };
}
