import { box, fill, pen } from '../skia.js';

export const frames = [20, 45];
export const scene = (_, left) => [
  ds.Rect({ x: 150, y: 120 }),
  ds.Line({ x2: 40, y2: 10 }),
  ds.Inset({
    all: 10,
    vertical: 20,
    left,
    children: [
      ds.Oval({ fill: '#fb2' }),
      ds.Circle({ stroke: '#00f' }),
      ds.Scale({ x: 0.5, children: ds.Rotate({ degrees: 20, children: ds.Rect() }) }),
    ],
  }),
];

export function skia(canvas, _, left) {
  const [width, height] = [190 - left, 120];
  canvas.drawRect(box(150, 120, 50, 40), fill('#000'));
  canvas.drawLine(0, 0, 40, 10, pen('#000', 1));
  canvas.translate(left, 20);
  canvas.drawOval(box(0, 0, width, height), fill('#fb2'));
  canvas.drawCircle(width / 2, height / 2, 60, pen('#00f', 1));
  canvas.translate(width / 4, height / 4);
  canvas.scale(0.5, 0.5);
  canvas.rotate(20, width / 2, height / 2);
  canvas.drawRect(box(0, 0, width, height), fill('#000'));
}
