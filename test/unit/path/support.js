// Skia as the oracle, and generators of paths, for the tests in this folder.
import loadCanvasKit from 'canvaskit-wasm';
import fc from 'fast-check';
import { formatPath } from '../../../src/path/syntax/segments.js';
import { fuzz } from '../../support/fuzz.js';

export const CK = await loadCanvasKit();
export const SIZE = 200;
const SCALE = 2;

export const check = (runs, ...property) => fc.assert(fc.property(...property), fuzz(runs));

export const between = (min, max) =>
  fc.noBias(fc.integer({ min: min * 100, max: max * 100 })).map((n) => n / 100);
export const point = fc.record({ x: between(20, SIZE - 20), y: between(20, SIZE - 20) });

/** SVG data for one contour of the given commands, such as 'LQC'. */
export function contour(commands, { at = point, min = 1, max = 5, closed = fc.boolean() } = {}) {
  const step = fc.tuple(fc.constantFrom(...commands), at, at, at).map(([command, ...points]) => {
    const used = points.slice(0, 'LQC'.indexOf(command) + 1);
    return command + used.map(({ x, y }) => `${x} ${y}`).join(' ');
  });
  return fc
    .tuple(at, fc.array(step, { minLength: min, maxLength: max }), closed)
    .map(([{ x, y }, steps, close]) => `M${x} ${y}${steps.join('')}${close ? 'Z' : ''}`);
}

export const skiaPath = (path) =>
  CK.Path.MakeFromSVGString(typeof path === 'string' ? path : formatPath(path));

const titleCase = (name) => name[0].toUpperCase() + name.slice(1);

/** The RGBA pixels after `draw(canvas, paint)`. The paint strokes if `width` is given. */
export function picture(draw, { width, cap = 'butt', join = 'miter', miter = 4, effect } = {}) {
  const paint = new CK.Paint();
  paint.setAntiAlias(true);
  paint.setStyle(width ? CK.PaintStyle.Stroke : CK.PaintStyle.Fill);
  paint.setStrokeWidth(width ?? 0);
  paint.setStrokeCap(CK.StrokeCap[titleCase(cap)]);
  paint.setStrokeJoin(CK.StrokeJoin[titleCase(join)]);
  paint.setStrokeMiter(miter);
  if (effect) paint.setPathEffect(effect);
  const side = SIZE * SCALE;
  const surface = CK.MakeSurface(side, side);
  const canvas = surface.getCanvas();
  canvas.clear(CK.TRANSPARENT);
  canvas.scale(SCALE, SCALE);
  draw(canvas, paint);
  const format = {
    colorType: CK.ColorType.RGBA_8888,
    alphaType: CK.AlphaType.Premul,
    colorSpace: CK.ColorSpace.SRGB,
  };
  const pixels = canvas.readPixels(0, 0, { width: side, height: side, ...format });
  surface.dispose();
  paint.delete();
  return pixels;
}

export function pictureOf(path, style) {
  const drawn = skiaPath(path);
  const pixels = picture((canvas, paint) => canvas.drawPath(drawn, paint), style);
  drawn.delete();
  return pixels;
}

/** How many pixels are mostly painted in one picture and mostly empty in the other. */
export function differences(a, b) {
  let count = 0;
  for (let i = 3; i < a.length; i += 4) if (Math.abs(a[i] - b[i]) > 170) count++;
  return count;
}

export function polygonsToSvg({ coords, ends }) {
  return ends.map((end, i) => `M${coords.slice(ends[i - 1] ?? 0, end).join(' ')}Z`).join('');
}

/** Points spread evenly but irregularly over a square, so that they fall on no lattice. */
export function probes(count, size = SIZE) {
  return Array.from({ length: count }, (_, i) => ({
    x: ((Math.LN2 + i * 0.7548776662) % 1) * size,
    y: ((Math.LOG10E + i * 0.5698402909) % 1) * size,
  }));
}
