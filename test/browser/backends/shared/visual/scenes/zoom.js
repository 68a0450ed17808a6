import { fill, path, range } from '../skia.js';

// A radius-3 circle and a circular path, seen where they nearly meet.
export const frames = [1, 10, 40, 1000, 10_000, 40];
export const scene = (_, zoom) =>
  ds.Scale({
    x: zoom,
    children: [
      ds.Circle({ cx: 100 - 1.8, cy: 80 - 2.4, radius: 3, fill: '#e33' }),
      ds.Shape({ path: 'M100.002 80.002a3 3 0 0 1 4.8 3.6a3 3 0 0 1-4.8-3.6', fill: '#35d' }),
    ],
  });

export function skia(canvas, _, zoom) {
  // Skia's own curves are not exact at this size, so the outlines are worked out here, in doubles.
  const disc = (cx, cy) => {
    const point = (angle) => [
      100 + (cx + 3 * Math.cos(angle)) * zoom,
      80 + (cy + 3 * Math.sin(angle)) * zoom,
    ];
    return path(`M${range(8000, (i) => point((i * Math.PI) / 4000)).join(' ')}z`);
  };
  canvas.drawPath(disc(-1.8, -2.4), fill('#e33'));
  canvas.drawPath(disc(2.402, 1.802), fill('#35d'));
}
