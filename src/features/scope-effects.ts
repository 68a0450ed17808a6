// What scopes give their `clip` and `layer`, and their kind's `movesDirectly`. Each also brings the GPU's code for it.
import { drawClipped } from '../gpu/frame/clips.js';
import { effectDrawers } from '../gpu/frame/frame.js';
import { drawLayer } from '../gpu/frame/layers.js';
import { pinTransform } from '../gpu/retained/direct-transforms.js';
import { DisplayList } from '../gpu/retained/display-list.js';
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
