import { box, path, pen } from '../skia.js';

export const options = { pixelRatio: 2 };
export const frames = [1, 0.25, 40];
export function scene(_, scale) {
  const hair = { stroke: '#000', strokeWidth: 0 };
  return () => {
    const unit = 10 / scale.value;
    return ds.Group({
      scale: scale.value,
      children: [
        ds.Line({ x1: unit, y1: unit, x2: 19 * unit, y2: 3 * unit, ...hair }),
        ds.Circle({ cx: 4 * unit, cy: 7 * unit, radius: 3 * unit, ...hair }),
        ds.Rect({ x: 9.03 * unit, y: 5 * unit, width: 9 * unit, height: 4 * unit, ...hair }),
        ds.Shape({
          path: `M${[1, 14, 10, 8, 19, 15].map((n, i) => (i === 2 ? 'Q' : '') + n * unit).join(' ')}`,
          ...hair,
        }),
      ],
    });
  };
}

export function skia(canvas) {
  const hair = pen('#000', 1 / options.pixelRatio);
  canvas.drawLine(10, 10, 190, 30, hair);
  canvas.drawCircle(40, 70, 30, hair);
  canvas.drawRect(box(90.3, 50, 90, 40), hair);
  canvas.drawPath(path('M10 140Q100 80 190 150'), hair);
}
