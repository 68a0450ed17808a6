import { cosDegrees, sinDegrees, wrapDegreesAboutZero } from './angle.js';
import type { MatrixLike } from './matrix.js';
import { lerp } from './scalar.js';
import { Vec } from './vec.js';

/** One thing that a transform does. `'general'` stands alone, for any transform that bends right angles. */
export type TransformTrait =
  | 'identity'
  | 'translation'
  | 'uniformScale'
  | 'generalScale'
  | 'flip'
  | 'quarterRotation'
  | 'generalRotation'
  | 'general';

/** The linear part as a rotation of the columns (scaleX, 0) and (shear, scaleY). Singular ones have this form too. */
interface Decomposition {
  rotation: number;
  scaleX: number;
  scaleY: number;
  shear: number;
}

export function decompose({ a, b, c, d }: MatrixLike): Decomposition {
  const xColumn = new Vec(a, b);
  const yColumn = new Vec(c, d);
  let xAxis = (a || b ? xColumn : new Vec(d + 0, 0 - c)).unit();
  // A flip may be put on either axis: take the one that needs less rotation.
  if (xColumn.determinant(yColumn) < 0 && a < d) xAxis = xAxis.negate();
  return {
    rotation: xAxis.direction,
    scaleX: xAxis.dot(xColumn),
    scaleY: xAxis.determinant(yColumn),
    shear: xAxis.dot(yColumn),
  };
}

/** Mixes translation, rotation, scale and shear separately, and turns the shorter way. */
export function lerpMatrix(from: MatrixLike, to: MatrixLike, t: number): MatrixLike {
  if (t === 0 || t === 1) return t ? to : from;
  const start = decompose(from);
  const end = decompose(to);
  const rotation = start.rotation + wrapDegreesAboutZero(end.rotation - start.rotation) * t;
  const scaleX = lerp(start.scaleX, end.scaleX, t);
  const scaleY = lerp(start.scaleY, end.scaleY, t);
  const shear = lerp(start.shear, end.shear, t);
  return compose(rotation, scaleX, scaleY, shear, lerp(from.e, to.e, t), lerp(from.f, to.f, t));
}

/** The reverse of `decompose`, with a translation. */
export function compose(
  rotation: number,
  scaleX: number,
  scaleY: number,
  shear: number,
  e: number,
  f: number,
): MatrixLike {
  const cos = cosDegrees(rotation);
  const sin = sinDegrees(rotation);
  return {
    a: cos * scaleX,
    b: sin * scaleX,
    c: cos * shear - sin * scaleY,
    d: sin * shear + cos * scaleY,
    e,
    f,
  };
}

/** Leaves room for the rounding in a product of rotations. */
const TOLERANCE = 1e-9;

export function classifyMatrix(matrix: MatrixLike): TransformTrait[] {
  const { rotation, scaleX, scaleY, shear } = decompose(matrix);
  const width = Math.abs(scaleX);
  const height = Math.abs(scaleY);
  if (Math.abs(shear) > TOLERANCE * height) return ['general'];
  const traits: TransformTrait[] = [];
  if (Math.abs(matrix.e) > TOLERANCE || Math.abs(matrix.f) > TOLERANCE) traits.push('translation');
  if (Math.abs(width - height) > TOLERANCE * height) traits.push('generalScale');
  else if (Math.abs(width - 1) > TOLERANCE) traits.push('uniformScale');
  if (scaleX * scaleY < 0) traits.push('flip');
  const quarters = Math.round(rotation / 90);
  if (Math.abs(rotation / 90 - quarters) > TOLERANCE) traits.push('generalRotation');
  else if (quarters !== 0) traits.push('quarterRotation');
  return traits.length > 0 ? traits : ['identity'];
}
