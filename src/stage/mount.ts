import type { Child } from '../scene/description.js';
import { checkMount, showInHost } from './in-host.js';
import type { StageOptions } from './options.js';
import type { Stage } from './stage.js';

/**
 * Shows a scene in a host element, and resolves once the first frame is drawn. Unless you give a size, the
 * stage follows the host's, so the host needs a height. Without WebGL 2, it draws on a 2D canvas.
 *
 * @example
 * const stage = await mount(document.querySelector('#app')!, <Circle fill="tomato" />);
 */
export async function mount(host: Element, scene: Child, options: StageOptions = {}): Promise<Stage> {
  options = checkMount(host, options);
  // Each is loaded only now: importing PixiJS throws on a server, and most pages never need the other.
  if (options.renderer !== 'canvas') {
    try {
      const { WebGlBackend } = await import('../backends/webgl/webgl-backend.js');
      return await showInHost(host, scene, options, WebGlBackend.create);
    } catch (error) {
      if (options.renderer === 'webgl') throw error;
      console.info('drawscope: drawing on a 2D canvas.', error);
    }
  }
  const { CanvasBackend } = await import('../backends/canvas/canvas-backend.js');
  return showInHost(
    host,
    scene,
    { ...options, renderer: 'canvas' },
    (...parts) => new CanvasBackend(...parts),
  );
}
