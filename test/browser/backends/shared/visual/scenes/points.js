import { CK, each, pen } from '../skia.js';

export const data = [12, 12, 50, 20.5, 20, 38, 55, 44, 34, 8];
export const frames = ['butt', 'round', 'square'];
export const scene = (points, strokeCap) =>
  ['points', 'lines', 'polygon'].map((mode, i) =>
    ds.Translate({
      x: i * 65,
      y: i * 50,
      children: ds.Points({ points, mode, stroke: '#35d8', strokeWidth: 7, strokeCap }),
    }),
  );

export function skia(canvas, points, cap) {
  each(canvas, ['Points', 'Lines', 'Polygon'], (mode, i) => {
    canvas.translate(i * 65, i * 50);
    canvas.drawPoints(CK.PointMode[mode], points, pen('#35d8', 7, cap));
  });
}
