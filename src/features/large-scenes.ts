import { effectDrawers } from '../backends/webgl/frame/frame.js';
import { drawInMotion } from '../backends/webgl/frame/motion.js';
import { costOf } from '../backends/webgl/quads/costs.js';
import { cutHugeBox } from '../backends/webgl/quads/huge-box.js';
import { QuadPainter } from '../backends/webgl/quads/quad-painter.js';
import { indexLeaves } from '../scene/leaf-index.js';
import { SpatialIndex } from '../scene/spatial-index.js';

/**
 * Brings what only large or zoomed scenes need: motion caches, the cutting of huge boxes to the view, and an index
 * across groups. Every figure, effect and camera does, which leaves out only an app of bare circles. Returns `value`;
 * mark the call as pure.
 */
export function withLargeScenes<T>(value: T): T {
  effectDrawers.motion = drawInMotion;
  effectDrawers.costOf = costOf;
  SpatialIndex.indexLeaves = indexLeaves;
  QuadPainter.cutHugeBox = cutHugeBox;
  return value;
}
