// drawscope/pixi: a scene inside a PixiJS application, and PixiJS objects inside a scene.
export { PixiFilters, type PixiFiltersProps } from './backends/pixi/nodes/pixi-filters.js';
export { pixiNode } from './backends/pixi/nodes/pixi-node.js';
export type { PixiNode, PixiNodeProps } from './backends/pixi/nodes/pixi-node-types.js';
export { PixiObject, type PixiObjectProps } from './backends/pixi/pixi-object.js';
export { mountInPixi, type PixiStageOptions } from './stage/mount-in-pixi.js';
