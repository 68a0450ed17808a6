import { Matrix, type MatrixLike } from '../../geometry/matrix.js';

/** The walk leaves out whatever is flattened, so there is always one. */
export function inverseOf(matrix: MatrixLike): Matrix {
  const inverse = new Matrix();
  inverse.invert(matrix);
  return inverse;
}

export function scaling(across: number, down: number, x = 0, y = 0): MatrixLike {
  return new Matrix().set(across, 0, 0, down, x, y);
}
