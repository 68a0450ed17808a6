import { box, CK, each, fill, pen } from '../skia.js';

export const options = { pixelRatio: 1.5 };
export const scene = () => [
  ds.Rect({ x: 8.3, y: 8.6, width: 50, height: 40, fill: '#e33', stroke: '#00f8', strokeWidth: 7 }),
  ds.Oval({ x: 72, y: 8, width: 70, height: 30, fill: '#2a5', stroke: '#000', strokeWidth: 5 }),
  ds.Circle({ cx: 172.5, cy: 30, radius: 20.2, fill: '#fb2', stroke: '#35d', strokeWidth: 2 }),
  ds.RoundRect({ x: 8, y: 62, width: 55, height: 36, cornerRadius: 100, fill: '#35d' }),
  ds.RoundRect({
    x: 72,
    y: 56,
    width: 55,
    height: 44,
    cornerRadius: { x: 22, y: 9 },
    stroke: '#e33',
    strokeWidth: 4,
  }),
  ds.RoundRect({ x: 138, y: 60, width: 55, height: 44, cornerRadius: [0, 60, 20, 10], fill: '#2a5' }),
  ds.Circle({ cx: 30, cy: 130, radius: 6, stroke: '#0008', strokeWidth: 30 }),
  ['miter', 'round', 'bevel'].map((strokeJoin, i) =>
    ds.Rect({ x: 68 + i * 45, y: 120, width: 24, height: 24, stroke: '#a3c', strokeWidth: 12, strokeJoin }),
  ),
];

export function skia(canvas) {
  for (const paint of [fill('#e33'), pen('#00f8', 7)]) canvas.drawRect(box(8.3, 8.6, 50, 40), paint);
  for (const paint of [fill('#2a5'), pen('#000', 5)]) canvas.drawOval(box(72, 8, 70, 30), paint);
  for (const paint of [fill('#fb2'), pen('#35d', 2)]) canvas.drawCircle(172.5, 30, 20.2, paint);
  canvas.drawRRect(CK.RRectXY(box(8, 62, 55, 36), 100, 100), fill('#35d'));
  canvas.drawRRect(CK.RRectXY(box(72, 56, 55, 44), 22, 9), pen('#e33', 4));
  canvas.drawRRect([...box(138, 60, 55, 44), 0, 0, 60, 60, 20, 20, 10, 10], fill('#2a5'));
  canvas.drawCircle(30, 130, 21, fill('#0008'));
  each(canvas, ['miter', 'round', 'bevel'], (join, i) =>
    canvas.drawRect(box(68 + i * 45, 120, 24, 24), pen('#a3c', 12, 'butt', join)),
  );
}
