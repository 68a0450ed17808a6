import { pathMaker } from '../backends/canvas/paths.js';
import { platform } from '../base/platform.js';
import { createImage } from './images.js';
import { isNode, nativeCanvas } from './native-canvas.js';

/** Has text, images and colour names use the native canvas, which is loaded when it is first needed. */
export function useNodePlatform(): void {
  if (!isNode()) return;
  platform.createContext = (width, height) => {
    const canvas = nativeCanvas().createCanvas(width, height);
    // By this tag it is taken as an image's source.
    return Object.defineProperty(canvas, Symbol.toStringTag, { value: 'OffscreenCanvas' }).getContext('2d');
  };
  platform.createImage = createImage;
  pathMaker.create = () => new (nativeCanvas().Path2D)();
}
