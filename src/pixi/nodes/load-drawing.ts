// The nodes in this folder load on a server. What draws them imports PixiJS, so comes separately.
import { withFigureWriter, type QuadPainter } from '../../backends/webgl/quads/quad-painter.js';
import type { SceneNode } from '../../scene/node.js';
import { preloads } from '../preloads.js';
import type * as Drawing from '../drawing/drawing.js';
import type { PixiLeaf } from './object-nodes.js';

let drawing: typeof Drawing | null = null;

async function load(): Promise<void> {
  drawing = await import('../drawing/drawing.js');
}

/** Null only for a stage that was mounted before this module was imported. The node is then drawn a moment later. */
export function drawingFor(node: SceneNode): typeof Drawing | null {
  if (!drawing)
    load().then(
      () => node.refresh(),
      (error) => node.scene.report(error),
    );
  return drawing;
}

/** Has stages wait for the drawing code, if the app uses `feature`. Mark the call as pure. */
export function withDrawing<T>(feature: T): T {
  preloads.add(load);
  withFigureWriter('foreign', (painter: QuadPainter) => {
    const leaf = painter.node as PixiLeaf;
    drawingFor(leaf)?.writeLeaf(painter, leaf);
  });
  return feature;
}
