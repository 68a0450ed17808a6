import { HEIGHT, times, WIDTH } from './common.js';

/** A pen sampled at 240 Hz that loops along line after line, as in handwriting. */
function handwriting(i) {
  const along = i * 0.6;
  const line = Math.floor(along / (WIDTH - 80));
  const across = along % (WIDTH - 80);
  return {
    x: 40 + (line % 2 ? WIDTH - 80 - across : across) + 14 * Math.cos(i / 6),
    y: 60 + (along / (WIDTH - 80)) * (HEIGHT / 7) + 24 * Math.sin(i / 6),
    time: (i * 1000) / 240,
    pressure: 0.55 + 0.25 * Math.sin(i / 17),
    toolType: 'stylus',
  };
}

/** A stroke in progress, which gains a point each frame. `restart` replaces it with one of another length. */
export function wetInk() {
  return {
    scene: 'wetInk',
    count: 1,
    size: 4,
    color: '#1a237e',
    inputs: times(100, handwriting),
    advance() {
      this.inputs.push(handwriting(this.inputs.length));
    },
    restart(length) {
      this.inputs = times(length, handwriting);
    },
  };
}
