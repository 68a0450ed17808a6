// The part of the stage in which a DOM element may show.
import { topOf } from '../../accessibility/reach.js';
import { windowOf } from '../../accessibility/visible-box.js';
import { Extent } from '../../geometry/extent.js';
import type { SceneNode } from '../../scene/node.js';
import { coverOf } from '../overlay/overlay.js';

/** What is left of a box around a hole: up to four boxes, which do not overlap. */
function without(box: Extent, hole: Extent): Extent[] {
  const { minX, minY, maxX, maxY } = new Extent().copy(box).intersect(hole);
  if (!(minX < maxX && minY < maxY)) return [box];
  return [
    new Extent().set(box.minX, box.minY, box.maxX, minY),
    new Extent().set(box.minX, maxY, box.maxX, box.maxY),
    new Extent().set(box.minX, minY, minX, maxY),
    new Extent().set(maxX, minY, box.maxX, maxY),
  ].filter(({ width, height }) => width > 0 && height > 0);
}

/** A CSS `clip-path`, in stage coordinates: inside the clips around a node, and outside the popups above it. */
export function visibleRegion(node: SceneNode): string {
  const window = windowOf(node);
  let boxes = window.isEmpty ? [] : [window];
  const { children } = node.scene.root;
  // Overlays are the root's last children.
  for (let i = children.length - 1; i > topOf(node).index; i--) {
    const cover = coverOf(children[i]);
    if (cover === undefined) break;
    const hole = cover?.();
    if (hole) boxes = boxes.flatMap((box) => without(box, hole));
  }
  const outlines = boxes.map(({ minX, minY, maxX, maxY }) => `M${minX} ${minY}H${maxX}V${maxY}H${minX}Z`);
  return `path('${outlines.join('') || 'M0 0Z'}')`;
}
