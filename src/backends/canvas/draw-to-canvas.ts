import { untracked } from '@preact/signals-core';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { Child } from '../../scene/description.js';
import { loneScene } from '../common/lone-scene.js';
import { pictureOf } from './draw-scene.js';

/** Draws content once on a new canvas, without images that are still loading. Throws its first error. */
export function drawToCanvas(content: Child, width: number, height: number): OffscreenCanvas {
  const errors: unknown[] = [];
  return untracked(() => {
    const scene = loneScene(content, { width, height, onError: (error) => errors.push(error) });
    try {
      const { canvas } = pictureOf(scene.root, IDENTITY, new Extent().set(0, 0, width, height), 0);
      if (errors.length) throw errors[0];
      return canvas;
    } finally {
      scene.dispose();
    }
  });
}
