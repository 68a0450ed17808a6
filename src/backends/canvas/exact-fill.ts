// A browser rounds edges to a quarter of a pixel up and down, which loses thin lines and blunts tips. Our own
// rasteriser does not, but each shape then costs a bitmap, so it is kept for where that is cheap or matters.
import type { Extent } from '../../geometry/extent.js';
import { SOLID, STRIP_NUMBERS, type Coverage } from '../../path/coverage/coverage-grid.js';
import type { CanvasFrame } from './frame.js';
import type { CanvasSurface } from './surface.js';

/** In pixels. */
export const THIN = 1.5;
const [LARGEST_AREA, LARGEST_THIN_AREA] = [400 * 400, 1024 * 1024];

/** Whether a shape is to be rasterised by us. */
export function isWorthExactFill(frame: CanvasFrame, bounds: Extent, isThin: boolean): boolean {
  if (!frame.isLight && !isThin) return false;
  const { width, height } = frame.seenPart(bounds);
  return width * height <= (isThin ? LARGEST_THIN_AREA : LARGEST_AREA) && !frame.takesShortCut();
}

/** Paints, with the surface's style in pixels, what `cover` finds in a window. */
export function fillExactly(
  frame: CanvasFrame,
  surface: CanvasSurface,
  bounds: Extent,
  cover: (window: Extent) => Coverage,
): void {
  const window = frame.seenPart(bounds);
  if (window.isEmpty) return;
  const { strips, bytes } = cover(window);
  const { style } = surface;
  const rgba = typeof style === 'number' ? style : -1;
  const [rgb, opacity] = [rgba & 0xffffff, (rgba >>> 24) / 255];
  const { minX, minY, width } = window;
  const shape = frame.offscreen(window, ({ context }) => {
    const image = context.createImageData(width, window.height);
    const pixels = new Int32Array(image.data.buffer, image.data.byteOffset, width * window.height);
    for (let i = 0; i < strips.length; i += STRIP_NUMBERS) {
      const columns = strips[i + 2];
      let from = strips[i + 4];
      let to = (strips[i + 1] - minY) * width + strips[i] - minX;
      for (let row = 0; row < strips[i + 3]; row++, to += width) {
        if (from === SOLID) pixels.fill(rgba, to, to + columns);
        else for (let x = 0; x < columns; x++) pixels[to + x] = rgb | ((bytes[from++] * opacity + 0.5) << 24);
      }
    }
    context.putImageData(image, 0, 0);
  });
  if (typeof style !== 'number') {
    const { imageSmoothingEnabled, imageSmoothingQuality } = surface.context;
    Object.assign(shape.context, { imageSmoothingEnabled, imageSmoothingQuality });
    shape.blend(1, 'source-in').fillAll(style);
  }
  frame.spend(shape, surface);
}
