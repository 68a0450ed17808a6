import type { Backend } from '../backends/shared/backend.js';
import { reject } from '../base/check.js';
import type { Child } from '../scene/description.js';
import type { Scene } from '../scene/scene.js';
import { checkBrowser } from './browser-support.js';
import { CanvasStage } from './canvas-stage.js';
import { HostWatcher } from './host-watcher.js';
import { checkStageOptions, type StageOptions } from './options.js';
import type { Stage } from './stage.js';

/** Throws unless `mount` can go ahead. Returns a copy of the options. */
export function checkMount(host: Element, options: StageOptions): StageOptions {
  if (host?.nodeType !== 1 || host.localName === 'canvas')
    reject('mount', 'host', 'an element to put the canvas in', host);
  checkBrowser('mount');
  return checkStageOptions('mount', options);
}

/** Shows a scene in a new canvas in `host`, with the back end that `createBackend` makes for that. */
export async function showInHost(
  host: Element,
  content: Child,
  options: StageOptions,
  createBackend: (scene: Scene, canvas: HTMLCanvasElement) => Backend | Promise<Backend>,
): Promise<Stage> {
  // Not the host's document, which may be an iframe's: PixiJS knows a canvas by `instanceof`.
  const canvas = document.createElement('canvas');
  const stage = new CanvasStage(canvas, options);
  const backend = await createBackend(stage.scene, canvas);
  stage.start(
    backend,
    content,
    (...listeners) => new HostWatcher(host as HTMLElement, canvas, options, ...listeners),
  );
  if (options.height === undefined && stage.width && !stage.height) {
    console.warn(
      'drawscope: the host has no height, so the stage is empty. Give it one in CSS, or pass `height` to mount.',
    );
  }
  return stage;
}
