import { reject } from '../base/check.js';
import type { Backend } from '../scene/backend.js';
import type { Child } from '../scene/description.js';
import { checkBrowser } from './browser-support.js';
import { CanvasStage } from './canvas-stage.js';
import { HostWatcher } from './host-watcher.js';
import { checkOptions, type StageOptions } from './options.js';
import type { Stage } from './stage.js';

/**
 * Shows a scene in a host element, and resolves once the first frame is drawn. Unless you give a size, the
 * stage follows the host's, so the host needs a height. Without WebGL 2, it draws on a 2D canvas.
 *
 * @example
 * const stage = await mount(document.querySelector('#app')!, <Circle fill="tomato" />);
 */
export async function mount(host: Element, scene: Child, options: StageOptions = {}): Promise<Stage> {
  if (host?.nodeType !== 1 || host.localName === 'canvas')
    reject('mount', 'host', 'an element to put the canvas in', host);
  checkBrowser('mount');
  options = checkOptions('mount', options);
  // Not the host's document, which may be an iframe's: PixiJS knows a canvas by `instanceof`.
  const canvas = document.createElement('canvas');
  const stage = new CanvasStage(canvas, options);
  // Each is loaded only now: importing PixiJS throws on a server, and most pages never need the other.
  let backend: Backend;
  if (options.renderer === 'canvas') {
    const { CanvasBackend } = await import('../backends/canvas/canvas-backend.js');
    backend = new CanvasBackend(stage.scene, canvas);
  } else {
    try {
      const { WebGlBackend } = await import('../backends/pixi/webgl-backend.js');
      backend = await WebGlBackend.create(stage.scene, canvas);
    } catch (error) {
      if (options.renderer === 'webgl') throw error;
      return mount(host, scene, { ...options, renderer: 'canvas' });
    }
  }
  stage.start(
    backend,
    scene,
    (...listeners) => new HostWatcher(host as HTMLElement, canvas, options, ...listeners),
  );
  if (options.height === undefined && stage.width && !stage.height) {
    console.warn(
      'drawscope: the host has no height, so the stage is empty. Give it one in CSS, or pass `height` to mount.',
    );
  }
  return stage;
}
