import { effectDrawers } from '../gpu/frame/frame.js';
import { drawInMotion } from '../gpu/frame/motion.js';
import { cutHugeBox } from '../gpu/quads/huge-box.js';
import { QuadPainter } from '../gpu/quads/quad-painter.js';

/**
 * Brings what only large or zoomed scenes need: motion caches, and the cutting of huge boxes to the view. Every figure,
 * effect and camera does, which leaves out only an app of bare circles. Returns `value`; mark the call as pure.
 */
export function withLargeScenes<T>(value: T): T {
  effectDrawers.motion = drawInMotion;
  QuadPainter.cutHugeBox = cutHugeBox;
  return value;
}
