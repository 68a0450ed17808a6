import { box, CK, path, pen } from '../skia.js';

export const data = 'M150 80C230-10 70-10 150 80S70 170 150 80z';
export const scene = (eight) => [
  ds.RoundRect({
    x: 30,
    y: 35,
    width: 50,
    height: 90,
    cornerRadius: 12,
    stroke: '#00f',
    strokeWidth: 42,
    alpha: 0.5,
  }),
  ds.Shape({ path: eight, stroke: '#00f', strokeWidth: 14, alpha: 0.5 }),
];

export function skia(canvas, eight) {
  canvas.drawRRect(CK.RRectXY(box(30, 35, 50, 90), 12, 12), pen('#0000ff80', 42));
  canvas.drawPath(path(eight), pen('#0000ff80', 14));
}
