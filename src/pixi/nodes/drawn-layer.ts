// What PixiJS nodes and `PixiFilters` share.
import type { GroupDrawer } from '../../backends/webgl/frame/frame.js';
import { OPAQUE } from '../../figures/painter.js';
import { largestScale } from '../../geometry/matrix.js';
import { BLUR_REACH } from '../../scene/bounds.js';
import type { SceneNode } from '../../scene/node.js';
import type { LayerEffects, ScopeNode } from '../../scene/scope-node.js';
import { linearToStage } from '../../scene/stage-scale.js';
import { drawingFor } from './load-drawing.js';

const DRAWERS: Record<'drawTree' | 'drawFiltered', GroupDrawer> = {
  drawTree: (frame, group, ...rest) => drawingFor(group.scope)?.drawTree(frame, group, ...rest),
  drawFiltered: (frame, group, ...rest) => drawingFor(group.scope)?.drawFiltered(frame, group, ...rest),
};

/** A layer that PixiJS draws, and that reaches `padding` stage pixels beyond its children. */
export function drawnLayer(scope: ScopeNode, drawer: keyof typeof DRAWERS, padding: number): LayerEffects {
  const reach = padding && padding / (largestScale(linearToStage(scope)) || 1);
  return {
    ...OPAQUE,
    sigma: 0,
    // A clear shadow has the layers around it leave room.
    shadows: reach ? [{ rgba: 0, sigma: reach / BLUR_REACH, x: 0, y: 0 }] : [],
    projection: null,
    cacheLimit: 0,
    filter: drawer === 'drawFiltered',
    drawer: DRAWERS[drawer],
  };
}

/** Starts or stops having a node drawn again on every tick. */
export function keepFramesComing(
  node: SceneNode,
  isAnimated: boolean,
  state = node as { stopFrames?: (() => void) | null },
): void {
  if (isAnimated) state.stopFrames ??= node.scene.clock.add(() => node.refresh());
  else state.stopFrames = state.stopFrames?.() ?? null;
}
