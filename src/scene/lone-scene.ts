import { batch } from '@preact/signals-core';
import { Clock } from '../reactive/clock.js';
import type { Child } from './description.js';
import { Scene } from './scene.js';

export interface LoneSceneOptions {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio?: number;
  readonly clock?: Clock;
  readonly layoutDirection?: 'ltr' | 'rtl';
  onError(error: unknown): void;
}

/** Mounts content with no stage, so with no input and no frames. Dispose of the result. */
export function loneScene(content: Child, options: LoneSceneOptions): Scene {
  const { width, height, pixelRatio = 1, clock = new Clock(), layoutDirection = 'ltr', onError } = options;
  const scene = new Scene({ clock, onError, requestFrame() {} });
  batch(() => {
    scene.pixelRatio.value = pixelRatio;
    scene.direction.value = layoutDirection;
    scene.root.resizeInner(width, height);
  });
  scene.show(content);
  scene.update();
  return scene;
}
