import { cosDegrees, sinDegrees } from '../../geometry/angle.js';
import { IDENTITY, Matrix, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { lengthInPixels, readAngle, readLength, readRatio, type SvgLength } from './numbers.js';

const CALL = /[\s,]*([a-z\d]+)\s*\(([^()]*)\)/iy;
const ARGUMENT = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[^\s,]/gi;
const SIDES = new Map(Object.entries({ left: 0, top: 0, center: 50, right: 100, bottom: 100 }));

export const translation = (x: number, y: number): MatrixLike => new Matrix().set(1, 0, 0, 1, x, y);

export function rotation(degrees: number): MatrixLike {
  const [cos, sin] = [cosDegrees(degrees), sinDegrees(degrees)];
  return new Matrix().set(cos, sin, -sin, cos, 0, 0);
}

/** The transforms from the outside in, as SVG lists them. */
export function product(...matrices: (MatrixLike | null)[]): MatrixLike {
  const result = new Matrix();
  for (const matrix of matrices) if (matrix) result.multiply(result, matrix);
  return result;
}

/** Whether what is under it can be drawn: it neither flattens nor overflows. */
export function isInvertible({ a, b, c, d, e, f }: MatrixLike): boolean {
  const area = a * d - b * c;
  return Number.isFinite(area + 1 / area + e + f);
}

function readCall(name: string, args: readonly string[]): MatrixLike | undefined {
  const number = (i: number): number => readRatio(args[i]) ?? NaN;
  const angle = (i: number): number => readAngle(args[i]) ?? NaN;
  const slope = (i: number): number => sinDegrees(angle(i)) / cosDegrees(angle(i));
  const length = (i: number): number => {
    const given = readLength(args[i]);
    return given && given.unit !== '%' ? lengthInPixels(given, 16, 0) : NaN;
  };
  switch (`${name.toLowerCase()} ${args.length}`) {
    case 'matrix 6':
      return new Matrix().set(number(0), number(1), number(2), number(3), number(4), number(5));
    case 'translate 1':
    case 'translatex 1':
      return translation(length(0), 0);
    case 'translatey 1':
      return translation(0, length(0));
    case 'translate 2':
    case 'translate3d 3':
      return translation(length(0), length(1));
    case 'scale 1':
      return scaling(number(0));
    case 'scale 2':
      return scaling(number(0), number(1));
    case 'scalex 1':
      return scaling(number(0), 1);
    case 'scaley 1':
      return scaling(1, number(0));
    case 'rotate 1':
    case 'rotatez 1':
      return rotation(angle(0));
    case 'rotate 3':
      return product(
        translation(length(1), length(2)),
        rotation(angle(0)),
        translation(-length(1), -length(2)),
      );
    case 'skew 1':
    case 'skewx 1':
      return new Matrix().set(1, 0, slope(0), 1, 0, 0);
    case 'skewy 1':
      return new Matrix().set(1, slope(0), 0, 1, 0, 0);
    case 'skew 2':
      return new Matrix().set(1, slope(1), slope(0), 1, 0, 0);
  }
}

/** Reads a list of transforms, in SVG's syntax or that of CSS. */
export function readTransform(text: string): MatrixLike | undefined {
  if (text === 'none') return IDENTITY;
  const result = new Matrix();
  for (CALL.lastIndex = 0; CALL.lastIndex < text.length;) {
    const call = CALL.exec(text);
    const step = call && readCall(call[1], call[2].match(ARGUMENT) ?? []);
    if (!step || Number.isNaN(step.a + step.b + step.c + step.d + step.e + step.f)) return undefined;
    result.multiply(result, step);
  }
  return result;
}

export function readOrigin(text: string): readonly [SvgLength, SvgLength] | undefined {
  let [across, down = 'center'] = text.toLowerCase().split(/\s+/);
  if (/^(top|bottom)$/.test(across) || /^(left|right)$/.test(down)) [across, down] = [down, across];
  const [x, y] = [across, down].map((word) => readLength(SIDES.has(word) ? `${SIDES.get(word)}%` : word));
  return x && y && [x, y];
}
