import { box, fill, path } from '../skia.js';

export const frames = [0, 0.5, 33, 135];
export const scene = (_, degrees) =>
  ds.Rotate({
    degrees,
    children: [
      ds.Rect({ x: -5000, y: 100, width: 10_000, height: 5000, fill: '#e338' }),
      ds.Shape({ path: 'M-3000-3000H130V3000z', fill: '#35d8' }),
    ],
  });

export function skia(canvas, _, degrees) {
  canvas.rotate(degrees, 100, 80);
  canvas.drawRect(box(-5000, 100, 10_000, 5000), fill('#e338'));
  canvas.drawPath(path('M-3000-3000H130V3000z'), fill('#35d8'));
}
