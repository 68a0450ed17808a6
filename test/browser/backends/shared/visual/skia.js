// Short ways to say things to Skia.
import { CK, skiaPaint } from '../../../../support/pictures.js';

export { CK };
export const box = CK.XYWHRect;
export const fill = (color) => skiaPaint(color);

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

export function pen(color, strokeWidth, cap = 'butt', join = 'miter', miter = 4) {
  return skiaPaint(color, { strokeWidth, cap: capitalised(cap), join: capitalised(join), miter });
}

export function path(data, fillRule = 'nonZero') {
  const parsed = CK.Path.MakeFromSVGString(data);
  parsed.setFillType(fillRule === 'evenOdd' ? CK.FillType.EvenOdd : CK.FillType.Winding);
  return parsed;
}

/** Calls `draw` for each item, and undoes its transforms afterwards. */
export function each(canvas, items, draw) {
  for (const [i, item] of items.entries()) {
    canvas.save();
    draw(item, i);
    canvas.restore();
  }
}

/** Takes the six values in the order of CSS and `Transform`. */
export function concat(canvas, [a, b, c, d, e, f]) {
  canvas.concat([a, c, e, b, d, f, 0, 0, 1]);
}

export const range = (length, item) => Array.from({ length }, (_, i) => item(i));
