import { fill, path, pen, range } from '../skia.js';

// A coast of 5,000 points, far larger than the stage, with a hole in it. Turning it must open no cracks.
const coast = range(5000, (i) => {
  const angle = (i * Math.PI) / 2500;
  const radius = 900 + 25 * Math.sin(angle * 90) + 6 * Math.sin(angle * 410);
  return [radius * Math.cos(angle) - 840, radius * Math.sin(angle)].map((n) => n.toFixed(3));
});
export const data = `M${coast.join(' ')}zM-60-20v40h40z`;
export const frames = [0, 7, 45, 90, 200];
export const scene = (path, rotation) =>
  ds.Group({
    x: 100,
    y: 80,
    rotation,
    children: ds.Shape({ path, fill: '#063a', stroke: '#000', strokeWidth: 2 }),
  });

export function skia(canvas, data, rotation) {
  canvas.translate(100, 80);
  canvas.rotate(rotation, 0, 0);
  for (const paint of [fill('#063a'), pen('#000', 2)]) canvas.drawPath(path(data), paint);
}
