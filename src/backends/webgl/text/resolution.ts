// Chooses the scale that text is rasterised at.
import { keepsAxes } from '../../../geometry/matrix.js';
import type { SceneNode } from '../../../scene/node.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { TextService } from './text-service.js';

/** Turned text cannot line up with the pixels, and is as sharp as if it did when drawn this much finer. */
const TURNED_OVERSAMPLING = 1.6;
/** Letters taller than this many pixels are sharp enough without. */
const LARGE_LETTERS = 256;
const EXACTLY = 1e-6;

/** The power of √2 that serves for `scale`, being about as large or larger. */
export function levelOf(scale: number): number {
  return 2 ** (Math.ceil(Math.log2(scale * 0.95) * 2) / 2);
}

/** Pixels of a picture per unit, along the text and across it. */
export class Resolution {
  x = 1;
  y = 1;
  /** Device pixels per unit. */
  scale = 1;

  /** Also has the node painted again when the choice no longer serves. Returns false if nothing can be seen. */
  choose(painter: QuadPainter, fontSize: number, isOnPath: boolean): boolean {
    const { a, b, c, d } = painter.toDevice();
    if (!(Math.abs(a * d - b * c) > 1e-30)) return false;
    let x = Math.fround(Math.sqrt(a * a + b * b));
    let y = Math.fround(Math.sqrt(c * c + d * d));
    this.scale = Math.max(x, y);
    if (isOnPath) x = y = this.scale;
    const isAligned = !isOnPath && Math.abs(a * b) + Math.abs(c * d) < x * y * EXACTLY;
    const { writer } = painter;
    const node = painter.node as SceneNode;
    // In a zoom, a nearby scale will do, and most frames then rasterise nothing.
    const isZooming =
      node.scene.service(TextService).isRescaled(node, x + y / 2) && painter.quality !== 'exact';
    if (!isOnPath) writer.buffer[keepsAxes(writer.buffer.toDevice) ? 'needsAxes' : 'needsTurn'] = true;

    if (isAligned && !isZooming) {
      this.x = x;
      this.y = y;
      painter.keepWhileScale(1 - EXACTLY, 1 + EXACTLY);
      return true;
    }
    if (isAligned) painter.markRough();
    const finer = isAligned || fontSize * this.scale > LARGE_LETTERS ? 1 : TURNED_OVERSAMPLING;
    this.x = levelOf(x * finer);
    this.y = levelOf(y * finer);
    const surplus = this.x / (x * finer);
    painter.keepWhileScale(surplus / 1.5, surplus * 1.1);
    return true;
  }
}
