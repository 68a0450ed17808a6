export { Draw, type DrawProps } from './draw.js';
export type * from './draw-options.js';
export type { DrawBlock, DrawCommands, DrawScope, DrawTransform } from './draw-scope.js';
export { recordPicture } from './record-picture.js';
