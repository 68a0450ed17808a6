// drawscope/pixi: a scene inside a PixiJS application, and PixiJS objects inside a scene.
import { setPreload } from '../backends/webgl/preload.js';
import { loadDrawing } from './nodes/load-drawing.js';

setPreload(loadDrawing);

export { PixiFilters, type PixiFiltersProps } from './nodes/pixi-filters.js';
export { pixiNode } from './nodes/pixi-node.js';
export type { PixiNode, PixiNodeProps } from './nodes/pixi-node-types.js';
export { PixiObject, type PixiObjectProps } from './pixi-object.js';
export { mountInPixi, type PixiStageOptions } from './mount-in-pixi.js';
