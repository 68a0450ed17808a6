// DrawScope's transforms, insets and clips, each without its block.
import { checkFinite, checkOneOf, checkPoint, reject } from '../base/check.js';
import { cosDegrees, sinDegrees } from '../geometry/angle.js';
import { Extent } from '../geometry/extent.js';
import { Matrix, type MatrixLike } from '../geometry/matrix.js';
import { ClipPath } from '../nodes/clip-path.js';
import { ClipRect, type ClipOp } from '../nodes/clip-rect.js';
import { Inset } from '../nodes/inset.js';
import { PATH_READERS } from '../nodes/path-props.js';
import { matrix as readMatrix } from '../nodes/transform.js';
import { pathExtent } from '../path/extent.js';
import type { PathLike } from '../path/path.js';
import type { DrawClipOptions } from './draw-options.js';
import type { DrawTransform } from './draw-scope.js';
import type { DrawRecorder } from './recorder.js';

type TransformStep = (recorder: DrawRecorder, ...args: unknown[]) => void;

const CLIP_OPS: readonly ClipOp[] = ['intersect', 'difference'];
const CLIP_OPTIONS = [
  'left',
  'top',
  'right',
  'bottom',
  'x',
  'y',
  'width',
  'height',
  'clipOp',
  'cornerRadius',
];

function concatAbout(recorder: DrawRecorder, where: string, pivot: unknown, [a, b, c, d]: number[]): void {
  const size = pivot === undefined ? recorder.state.size() : null;
  const { x, y } = size ? { x: size.width / 2, y: size.height / 2 } : checkPoint(where, 'pivot', pivot);
  recorder.concat({ a, b, c, d, e: x - a * x - c * y, f: y - b * x - d * y });
}

function turn(recorder: DrawRecorder, where: string, degrees: number, pivot: unknown): void {
  const [cos, sin] = [cosDegrees(degrees), sinDegrees(degrees)];
  concatAbout(recorder, where, pivot, [cos, sin, -sin, cos]);
}

function shift(e: number, f: number): MatrixLike {
  return { a: 1, b: 0, c: 0, d: 1, e, f };
}

function concat(recorder: DrawRecorder, matrix: unknown): void {
  const { m14 = 0, m24 = 0, m34 = 0, m44 = 1 } = (matrix ?? {}) as Partial<DOMMatrix>;
  if (m14 || m24 || m34 || m44 !== 1)
    reject('concat', 'matrix', "free of perspective (use Layer's 3D rotation)", { m14, m24, m34, m44 });
  let read: MatrixLike;
  try {
    read = readMatrix(matrix);
  } catch {
    reject('concat', 'matrix', 'six finite numbers, a to f', matrix);
  }
  recorder.concat(read);
}

/** A box around a `Path` or path data. */
export function extentOfPath(path: unknown): Extent {
  return pathExtent(PATH_READERS.path(path));
}

export const TRANSFORMS: Record<keyof DrawTransform, TransformStep> = {
  translate(recorder, left, top = 0) {
    recorder.concat(shift(checkFinite('translate', 'left', left), checkFinite('translate', 'top', top)));
  },
  rotate(recorder, degrees, pivot) {
    turn(recorder, 'rotate', checkFinite('rotate', 'degrees', degrees), pivot);
  },
  rotateRad(recorder, radians, pivot) {
    turn(recorder, 'rotateRad', (checkFinite('rotateRad', 'radians', radians) * 180) / Math.PI, pivot);
  },
  scale(recorder, x, y = x, pivot) {
    if (typeof y === 'object') [y, pivot] = [x, y];
    concatAbout(recorder, 'scale', pivot, [
      checkFinite('scale', 'scaleX', x),
      0,
      0,
      checkFinite('scale', 'scaleY', y),
    ]);
  },
  skew(recorder, x, y) {
    const tan = (name: string, degrees: unknown): number =>
      Math.tan((checkFinite('skew', name, degrees) * Math.PI) / 180);
    recorder.concat({ a: 1, b: tan('y', y), c: tan('x', x), d: 1, e: 0, f: 0 });
  },
  concat,
  transform: concat,

  inset(recorder, ...sides) {
    if (![1, 2, 4].includes(sides.length))
      reject('inset', 'the number of lengths', '1, 2 or 4', sides.length);
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((name, i) =>
      checkFinite('inset', name, sides[i % sides.length]),
    );
    const { state } = recorder;
    const outerSize = state.size;
    recorder.open((children) => Inset({ left, top, right, bottom, children }));
    state.matrix = new Matrix().multiply(state.matrix, shift(left, top));
    state.size = () => {
      const { width, height } = outerSize();
      return { width: Math.max(width - left - right, 0), height: Math.max(height - top - bottom, 0) };
    };
  },

  clipRect(recorder, first = {}, top, right, bottom, clipOp) {
    const given = (
      typeof first === 'object' && first ? first : { left: first, top, right, bottom, clipOp }
    ) as DrawClipOptions;
    for (const name of Object.keys(given)) checkOneOf('clipRect', 'an option', name, CLIP_OPTIONS);
    const edge = (name: string, value: unknown): number => checkFinite('clipRect', name, value);
    let x = edge('left', given.left ?? given.x ?? 0);
    let y = edge('top', given.top ?? given.y ?? 0);
    let width = edge('width', given.width ?? edge('right', given.right ?? recorder.state.size().width) - x);
    let height = edge(
      'height',
      given.height ?? edge('bottom', given.bottom ?? recorder.state.size().height) - y,
    );
    // As in Skia, edges may be given in either order.
    if (width < 0) [x, width] = [x + width, -width];
    if (height < 0) [y, height] = [y + height, -height];
    const op = checkOneOf('clipRect', 'clipOp', given.clipOp ?? 'intersect', CLIP_OPS);
    recorder.open((children) =>
      ClipRect({ x, y, width, height, op, cornerRadius: given.cornerRadius, children }),
    );
    if (op === 'intersect') recorder.narrowClip(new Extent().set(x, y, x + width, y + height));
  },

  clipPath(recorder, path, clipOp = 'intersect') {
    const op = checkOneOf('clipPath', 'clipOp', clipOp, CLIP_OPS);
    if (op === 'intersect') recorder.narrowClip(extentOfPath(path));
    recorder.open((children) => ClipPath({ path: path as PathLike, op, children }));
  },
};
