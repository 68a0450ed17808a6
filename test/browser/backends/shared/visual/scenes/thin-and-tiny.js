import { box, each, fill, path, pen } from '../skia.js';

export const data = [0.1, 0.25, 0.5, 0.8, 1, 1.5, 2.2];
export const scene = (sizes) =>
  sizes.map((size, i) =>
    ds.Translate({
      x: 6 + i * 27.3,
      children: [
        ds.Rect({ y: 5, width: size, height: 30 }),
        ds.Line({ y1: 40, x2: 18, y2: 70, strokeWidth: size }),
        ds.Circle({ cx: 10, cy: 88, radius: 9, stroke: '#000', strokeWidth: size }),
        ds.Shape({ path: 'M0 105q30 10 0 25', stroke: '#000', strokeWidth: size }),
        ds.Circle({ cx: 4, cy: 145.3, radius: size }),
        ds.Rect({ x: 12, y: 145.3, width: size, height: size }),
      ],
    }),
  );
export const options = { samples: 10 };

export function skia(canvas, sizes) {
  each(canvas, sizes, (size, i) => {
    canvas.translate(6 + i * 27.3, 0);
    canvas.drawRect(box(0, 5, size, 30), fill('#000'));
    canvas.drawLine(0, 40, 18, 70, pen('#000', size));
    canvas.drawCircle(10, 88, 9, pen('#000', size));
    canvas.drawPath(path('M0 105q30 10 0 25'), pen('#000', size));
    canvas.drawCircle(4, 145.3, size, fill('#000'));
    canvas.drawRect(box(12, 145.3, size, size), fill('#000'));
  });
}
