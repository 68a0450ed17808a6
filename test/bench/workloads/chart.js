import { HEIGHT, seeded, times, WIDTH } from './common.js';

const POINTS = 10_000;

/** A noisy line of 10,000 points, all new each frame, as x, y pairs in a plain array and in a typed one. */
export function chart({ asPath }) {
  const random = seeded();
  const noise = times(POINTS, () => random() * 16 - 8);
  const model = {
    scene: 'chart',
    count: POINTS,
    asPath,
    isBusy: true,
    color: '#1565c0',
    width: 1.5,
    advance(frame) {
      this.numbers = [];
      for (let i = 0; i < POINTS; i++) {
        const at = i + (frame + 1) * 53;
        const wave = 200 * Math.sin(at / 700) + 80 * Math.sin(at / 90);
        this.numbers.push((i * WIDTH) / POINTS, HEIGHT / 2 + wave + noise[at % POINTS]);
      }
      this.typed = Float32Array.from(this.numbers);
    },
  };
  model.advance(-1);
  return model;
}
