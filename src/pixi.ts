// drawscope/pixi: a scene inside a PixiJS application, and PixiJS objects inside a scene.
export { PixiObject, type PixiObjectProps } from './backends/pixi/pixi-object.js';
export { mountInPixi, type PixiStageOptions } from './stage/mount-in-pixi.js';
