export { wetInk } from './ink.js';
export { keyed } from './keyed.js';
export { primitives } from './primitives.js';
export { rectangles } from './rectangles.js';
export { scatter } from './scatter.js';
export { sprites } from './sprites.js';
export { labels } from './text.js';
