import { concat, each, fill, path, pen } from '../skia.js';

export const data = 'M0 0h30v8H8v22H0z';
export function scene(path) {
  const children = ds.Shape({ path, fill: '#e33', stroke: '#000', strokeWidth: 2 });
  return [
    ds.Translate({ x: 10, y: 12, children }),
    ds.Rotate({ degrees: 80, children }),
    ds.Scale({ x: -1, y: 1.5, pivot: { x: 50, y: -20 }, children }),
    ds.Skew({ x: 20, y: 10, children: ds.Translate({ y: 70, children }) }),
    ds.Transform({ matrix: [1, 0.4, -0.6, 1.2, 95, 90], children }),
    ds.Group({
      x: 150,
      y: 100,
      rotation: 30,
      scale: { x: 1.5, y: 1 },
      pivot: { x: 15, y: 5 },
      alpha: 0.5,
      children,
    }),
  ];
}

export function skia(canvas, data) {
  const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
  const transforms = [
    () => canvas.translate(10, 12),
    () => canvas.rotate(80, 100, 80),
    () => concat(canvas, [-1, 0, 0, 1.5, 100, 10]),
    () => (canvas.skew(tan(20), tan(10)), canvas.translate(0, 70)),
    () => concat(canvas, [1, 0.4, -0.6, 1.2, 95, 90]),
    () => (
      canvas.translate(165, 105),
      canvas.rotate(30, 0, 0),
      canvas.scale(1.5, 1),
      canvas.translate(-15, -5)
    ),
  ];
  each(canvas, transforms, (transform, i) => {
    const alpha = i === 5 ? '80' : 'ff';
    transform();
    for (const paint of [fill(`#ee3333${alpha}`), pen(`#000000${alpha}`, 2)])
      canvas.drawPath(path(data), paint);
  });
}
