import type { Point } from '../../geometry/point.js';

/** Only this many milliseconds of movement count. */
const WINDOW = 100;

/** Estimates how fast a pointer is moving. */
export class VelocityTracker {
  readonly #samples: (Point & { readonly time: number })[] = [];

  add({ x, y }: Point, time: number): void {
    this.#samples.push({ x, y, time });
    while (time - this.#samples[0].time > WINDOW) this.#samples.shift();
  }

  /** Pixels per second: the slope of the straight line that fits the samples best. */
  get velocity(): Point {
    const samples = this.#samples;
    const middle = samples.reduce((sum, { time }) => sum + time, 0) / samples.length;
    let [x, y, spread] = [0, 0, 0];
    for (const sample of samples) {
      const time = sample.time - middle;
      x += time * (sample.x - samples[0].x);
      y += time * (sample.y - samples[0].y);
      spread += time * time;
    }
    return spread > 1 ? { x: (x / spread) * 1000, y: (y / spread) * 1000 } : { x: 0, y: 0 };
  }
}
