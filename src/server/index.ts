export type { FontFile, FontSource } from './fonts.js';
export { renderToPng, renderToSvg, type RenderOptions } from './render.js';
