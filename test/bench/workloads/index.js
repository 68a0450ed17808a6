export { chart } from './chart.js';
export { dryInk, wetInk } from './ink.js';
export { keyed } from './keyed.js';
export { icons, map } from './pan-and-zoom.js';
export { primitives } from './primitives.js';
export { rectangles } from './rectangles.js';
export { sprites } from './sprites.js';
export { labels, list } from './text.js';
