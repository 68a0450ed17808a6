// All that drawing PixiJS nodes and filters needs. See load-drawing.ts.
import 'pixi.js/filters';

export { drawFiltered } from './draw-filtered.js';
export { drawTree } from './draw-tree.js';
export { writeLeaf } from './leaf-range.js';
