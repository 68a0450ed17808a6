import { path, pen } from '../skia.js';

export const data = ['M10 150l10-70 10 70', 'M45 150l20-70 20 70', 'M100 150l45-60 45 60'];
export const frames = [1, 1.5, 2, 4, 10];
export const scene = (paths, strokeMiter) => [
  paths.map((path) => ds.Shape({ path, stroke: '#000', strokeWidth: 12, strokeMiter })),
  ds.Rect({ x: 120, y: 20, width: 50, height: 30, stroke: '#000', strokeWidth: 12, strokeMiter }),
];

export function skia(canvas, paths, miter) {
  for (const data of [...paths, 'M120 20h50v30h-50z'])
    canvas.drawPath(path(data), pen('#000', 12, 'butt', 'miter', miter));
}
