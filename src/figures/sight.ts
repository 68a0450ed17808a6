// For shapes that do only the work that shows.
import { HitPainter } from './hit-painter.js';
import type { Painter } from './painter.js';
import { Extent, viewOf } from '../geometry/extent.js';
import { Matrix, translated, type MatrixLike } from '../geometry/matrix.js';
import { findPixels } from '../backends/webgl/quads/find-pixels.js';
import type { SceneNode } from '../scene/node.js';
import { linearToStage } from '../scene/spatial-index.js';
import { writesQuads } from './stage-space.js';

export interface Sight {
  /** From the node's coordinates to device pixels. */
  readonly toDevice: MatrixLike;
  /** The part of the node's coordinates that matters; empty if none does. */
  readonly window: Extent;
}

/** A painter that keeps nothing between frames, and so needs no telling of what its picture depends on. */
interface Immediate {
  readonly matrix: MatrixLike;
  readonly visible: Extent;
}

/** From a node's coordinates to the pixels of its stage's canvas, without the offset. */
export function linearToDevice(node: SceneNode): Matrix {
  const ratio = node.scene.pixelRatio.peek();
  const scaling = new Matrix().set(ratio, 0, 0, ratio, 0, 0);
  return scaling.multiply(scaling, linearToStage(node));
}

/**
 * What a painter is looking at of a shape within `extent`: the pixels being drawn, or those around a point being tested.
 * Null if it wants all of it. Asking has the node painted anew whenever other pixels are wanted.
 */
export function sightOf(painter: Painter, extent: Extent): Sight | null {
  if (writesQuads(painter)) {
    const toDevice = new Matrix().multiply(painter.writer.buffer.toDevice, painter.matrix);
    const pixels = new Extent();
    return {
      toDevice,
      window: findPixels(painter, extent, pixels) ? viewOf(pixels, toDevice) : pixels.clear(),
    };
  }
  if (painter instanceof HitPainter) {
    const { x, y, slop, scale } = painter;
    const toDevice = translated(linearToDevice(painter.node as SceneNode), { x: -x, y: -y });
    return { toDevice, window: viewOf(new Extent().set(0, 0, 0, 0).grow(slop * scale), toDevice) };
  }
  const { matrix, visible } = painter as Partial<Immediate>;
  return matrix && visible ? { toDevice: matrix, window: viewOf(visible, matrix) } : null;
}
