// What most pages never need, and so is loaded on demand: the 2D back end, and what snapshots use.
import { CanvasBackend } from '../backends/canvas/canvas-backend.js';
import type { Child } from '../scene/description.js';
import { showInHost } from './in-host.js';
import type { StageOptions } from './options.js';
import type { Stage } from './stage.js';

export function mountOnCanvas(host: Element, content: Child, options: StageOptions): Promise<Stage> {
  return showInHost(host, content, options, (scene, canvas) => new CanvasBackend(scene, canvas));
}

export { nodeReader } from '../backends/canvas/canvas-backend.js';
export { encodePng } from './png.js';
