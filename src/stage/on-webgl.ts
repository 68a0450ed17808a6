import { WebGlBackend } from '../backends/webgl/webgl-backend.js';
import type { Child } from '../scene/description.js';
import { showInHost } from './in-host.js';
import type { StageOptions } from './options.js';
import type { Stage } from './stage.js';

export function mountOnWebGl(host: Element, scene: Child, options: StageOptions): Promise<Stage> {
  return showInHost(host, scene, options, WebGlBackend.create);
}
