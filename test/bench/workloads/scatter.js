import { COLORS, HEIGHT, seeded, WIDTH } from './common.js';

/** A still cloud of a million coloured points, in typed arrays. */
export function scatter() {
  const count = 1e6;
  const random = seeded();
  const bell = () => (random() + random() + random()) / 3;
  const points = new Float32Array(count * 2).map((_, i) => bell() * (i % 2 ? HEIGHT : WIDTH));
  const colors = new Uint32Array(count).map((_, i) => COLORS[Math.floor((points[i * 2] / WIDTH) * 256)]);
  return { scene: 'scatter', count, points, colors, size: 2 };
}
