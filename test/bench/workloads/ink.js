import { CSS_COLORS, HEIGHT, placed, seeded, times, WIDTH } from './common.js';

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

/** 2,000 finished strokes of 40 points, panned to and fro. */
export function dryInk() {
  const random = seeded();
  const strokes = times(2000, (id) => {
    const { x, y, phase } = placed(random, {});
    const inputs = times(40, (i) => ({
      ...handwriting(i),
      x: x + i * 0.6 + 7 * Math.cos(phase + i / 4) - 12,
      y: y + 9 * Math.sin(phase + i / 4),
    }));
    return { inputs, color: CSS_COLORS[(id * 37) & 255] };
  });
  return {
    scene: 'dryInk',
    count: strokes.length,
    size: 2,
    strokes,
    offset: 0,
    advance(frame) {
      this.offset = 100 * Math.sin(1 + frame / 3);
    },
  };
}
