// What scopes give their `clip` and `layer`, and their kind's `movesDirectly`. Each also brings the GPU's code for it.
import { drawClipped } from '../backends/webgl/frame/clips.js';
import { effectDrawers } from '../backends/webgl/frame/frame.js';
import { drawLayer } from '../backends/webgl/frame/layers.js';
import { pinTransform } from '../backends/webgl/retained/direct-transforms.js';
import { DisplayList } from '../backends/webgl/retained/display-list.js';
import type { Clip, LayerEffects } from '../scene/scope-node.js';
import { withLargeScenes } from './large-scenes.js';

export function clipOf(clip: Clip): Clip {
  effectDrawers.clip = drawClipped;
  return withLargeScenes(clip);
}

export function layerOf(effects: LayerEffects): LayerEffects {
  effectDrawers.layer = drawLayer;
  return withLargeScenes(effects);
}

/** Mark the call as pure. */
export function directTransforms(): true {
  DisplayList.pinTransform = pinTransform;
  return withLargeScenes(true);
}
