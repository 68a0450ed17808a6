import { useNodePlatform } from './node-platform.js';

// Now, since an app may call `measureText` or `loadImage` while it builds its scene.
useNodePlatform();

export type { FontFile, FontSource } from './fonts.js';
export { renderToPng, renderToSvg, type RenderOptions } from './render.js';
