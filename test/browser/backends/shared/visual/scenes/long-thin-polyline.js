import { path, pen, range } from '../skia.js';

export const data = `M${range(2000, (i) => [i / 10, (80 + 45 * Math.sin(i / 90) + 15 * Math.sin(i / 23)).toFixed(3)]).join(' ')}`;
export const frames = [0.5, 1, 1.5, 3];
export const scene = (path, strokeWidth) =>
  ds.Shape({ path, stroke: '#000', strokeWidth, strokeJoin: 'round' });

export function skia(canvas, data, width) {
  canvas.drawPath(path(data), pen('#000', width, 'butt', 'round'));
}
