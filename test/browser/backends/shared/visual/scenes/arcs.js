import { box, fill, pen } from '../skia.js';

export const data = [
  [0, 90],
  [-30, -200],
  [400, 300],
  [45, 720],
].flatMap(([startAngle, sweepAngle], column) =>
  [0, 1, 2].map((row) => ({
    x: 7 + column * 49,
    y: 10 + row * 50,
    width: 38,
    height: row === 2 ? 38 : 30,
    startAngle,
    sweepAngle,
    useCenter: row === 1,
  })),
);
export const scene = (arcs) =>
  arcs.map((arc) => ds.Arc({ ...arc, fill: '#fb2', stroke: '#00f8', strokeWidth: 4 }));

export function skia(canvas, arcs) {
  for (const { x, y, width, height, startAngle, sweepAngle, useCenter } of arcs) {
    for (const paint of [fill('#fb2'), pen('#00f8', 4)]) {
      if (sweepAngle >= 360) canvas.drawOval(box(x, y, width, height), paint);
      else canvas.drawArc(box(x, y, width, height), startAngle, sweepAngle, useCenter, paint);
    }
  }
}
