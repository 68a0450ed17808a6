// A workload makes a model: seeded data that `advance(frame)` changes, outside the timed part of a
// frame. `scene` names the function of each contestant that shows it. `isBusy` says that most of it changes.
export const WIDTH = 1280;
export const HEIGHT = 720;
/** How long an animation loop is timed for, and a camera takes to come back to where it began. */
export const LAP_SECONDS = 2.5;
export const lapAngle = (seconds) => (2 * Math.PI * seconds) / LAP_SECONDS;
/** In pixels a second. */
export const SCROLL_SPEED = 700;

/** Returns a source of numbers from 0 up to 1, the same on every run. */
export function seeded(seed = 1) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const channel = (turns) => Math.round(125 + 100 * Math.cos(turns * 2 * Math.PI));

/** 256 colours as 0xRRGGBB, and below as CSS, so that no contestant pays for converting them. */
export const COLORS = Array.from({ length: 256 }, (_, i) =>
  [0, 1, 2].reduce((rgb, c) => (rgb << 8) | channel(i / 256 + c / 3), 0),
);
export const CSS_COLORS = COLORS.map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const groupsOf = (size, items) =>
  times(Math.ceil(items.length / size), (i) => items.slice(i * size, (i + 1) * size));

/** Gives an item a place on the stage to circle about. */
export function placed(random, item) {
  const [x, y] = [20 + random() * (WIDTH - 40), 20 + random() * (HEIGHT - 40)];
  return { ...item, x, y, homeX: x, homeY: y, phase: random() * 2 * Math.PI };
}

export function orbit(item, frame) {
  item.x = item.homeX + 12 * Math.cos(item.phase + frame / 3);
  item.y = item.homeY + 12 * Math.sin(item.phase + frame / 3);
}

/** The path data of icons on a 24 by 24 grid, spread over the whole Material Design set. */
export async function iconPaths(count) {
  const all = Object.values(await import('@mdi/js')).filter((value) => typeof value === 'string');
  return times(count, (i) => all[Math.floor((i * all.length) / count)]);
}
