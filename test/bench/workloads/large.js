// Scenes for an animation loop that hold far more than is in view, and files to read.
import { HEIGHT, lapAngle, SCROLL_SPEED, seeded, times, WIDTH } from './common.js';
import { loadFont } from './text.js';

/** A list of striped, labelled rows that scrolls on from its middle. */
export async function lazyList({ count }) {
  await loadFont();
  const pitch = 24;
  return {
    scene: 'lazyList',
    count,
    pitch,
    seek(seconds) {
      this.scroll = (count * pitch) / 2 + ((seconds * SCROLL_SPEED) % 10_000);
    },
  };
}

/** A line of a million points with a few spikes. The view goes from all of it to a thousandth, and back. */
export function longLine() {
  const COUNT = 1e6;
  const random = seeded();
  const xs = new Float64Array(COUNT).map((_, i) => i);
  const ys = xs.map((x) => {
    const wave = 150 * Math.sin(x / 40_000) + 50 * Math.sin(x / 3000) + 15 * Math.sin(x / 70);
    return HEIGHT / 2 + wave + random() * 10 + (random() < 1e-4 ? 100 : 0);
  });
  return {
    scene: 'longLine',
    xs,
    ys,
    points: new Float64Array(COUNT * 2).map((_, i) => (i % 2 ? ys : xs)[i >> 1]),
    color: '#1565c0',
    width: 1,
    seek(seconds) {
      const angle = lapAngle(seconds);
      this.span = COUNT / 1000 ** ((1 - Math.cos(angle)) / 2);
      this.from = (COUNT - this.span) * (0.5 + 0.02 * Math.sin(angle));
    },
  };
}

/** Flags of a few paths each. PixiJS draws most of the others wrongly, which would not be a like comparison. */
const FLAGS = 'at bd be bg ch co cz de dk ee fi fr hu id ie it ml lv nl no pl ro se ua'.split(' ');

/** 240 emoji and 24 flags, as their packages have them. */
export async function svgFiles() {
  const sources = [
    ...times(240, (i) => ({ path: `@twemoji/svg/${(0x1f400 + i).toString(16)}.svg`, ownWidth: 36 })),
    ...FLAGS.map((code) => ({ path: `flag-icons/flags/1x1/${code}.svg`, ownWidth: 512 })),
  ];
  const pitch = WIDTH / 22;
  const files = sources.map(async ({ path, ownWidth }, i) => ({
    markup: await (await fetch(`/node_modules/${path}`)).text(),
    x: (i % 22) * pitch + 4,
    y: Math.floor(i / 22) * pitch + 4,
    width: pitch - 8,
    ownWidth,
  }));
  return { scene: 'svgFiles', files: await Promise.all(files), isStill: true, seek() {} };
}
