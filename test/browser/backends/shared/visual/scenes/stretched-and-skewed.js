import { box, CK, concat, fill, path, pen } from '../skia.js';

export const frames = [
  [4, 0, 0, 0.8, 100, 80],
  [0.4, 0, 0, 3.5, 100, 80],
  [2, 0.3, 2.4, 2, 100, 80],
  [-2, 2, 0.5, 1, 100, 80],
];
export const data = 'M3 4q20 0 16 14L4 12';
export function scene(path, matrix) {
  const paint = { fill: '#fb2', stroke: '#00fa', strokeWidth: 3 };
  const children = [
    ds.Circle({ cx: -12, cy: -11, radius: 8, ...paint }),
    ds.RoundRect({ x: 3, y: -19, width: 17, height: 15, cornerRadius: 4, ...paint }),
    ds.Rect({ x: -20, y: 4, width: 14, height: 7, ...paint }),
    ds.Line({ x1: -19, y1: 16, x2: -4, y2: 19, strokeCap: 'round', ...paint }),
    ds.Shape({ path, ...paint }),
  ];
  return ds.Transform({ matrix, children });
}

export function skia(canvas, data, matrix) {
  const paints = [fill('#fb2'), pen('#00fa', 3)];
  concat(canvas, matrix);
  for (const paint of paints) canvas.drawCircle(-12, -11, 8, paint);
  for (const paint of paints) canvas.drawRRect(CK.RRectXY(box(3, -19, 17, 15), 4, 4), paint);
  for (const paint of paints) canvas.drawRect(box(-20, 4, 14, 7), paint);
  canvas.drawLine(-19, 16, -4, 19, pen('#00fa', 3, 'round'));
  for (const paint of paints) canvas.drawPath(path(data), paint);
}
