// The nodes in this folder load on a server. What draws them imports PixiJS, so comes separately.
import type { SceneNode } from '../../scene/node.js';
import type * as Drawing from './drawing.js';

let drawing: typeof Drawing | null = null;

export async function loadDrawing(): Promise<void> {
  drawing = await import('./drawing.js');
}

/** Null only for a stage that was mounted before this module was imported. The node is then drawn a moment later. */
export function drawingFor(node: SceneNode): typeof Drawing | null {
  if (!drawing)
    loadDrawing().then(
      () => node.refresh(),
      (error) => node.scene.report(error),
    );
  return drawing;
}
