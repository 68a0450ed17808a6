import { Extent } from '../../geometry/extent.js';
import { inverseOf, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { contentExtent } from '../../scene/bounds.js';
import type { LayerEffects, ScopeNode } from '../../scene/scope-node.js';
import { affectsAllInSight } from '../shared/blends.js';
import type { ScaledSurface } from '../shared/blur-plan.js';
import { planLayer, planPasses, type LayerPart, type LayerPlan } from '../shared/layer-plan.js';
import { blurSurface } from './blur.js';
import { blendWithin, BOUNDED, recolor } from './compositing.js';
import type { CanvasFrame } from './frame.js';
import type { PictureCache } from './picture-cache.js';
import { warp } from './software/warp.js';
import { LARGEST_CANVAS, type CanvasSurface } from './surface.js';

type DrawChildren = (matrix: MatrixLike) => void;

export function drawCanvasLayer(
  frame: CanvasFrame,
  cache: PictureCache,
  scope: ScopeNode,
  matrix: MatrixLike,
  outerAlpha: number,
  content: DrawChildren,
): void {
  const effects = scope.layer!;
  const { colorFilter, blendMode } = effects;
  const alpha = effects.alpha * outerAlpha;
  if (blendMode === 'dst') return;
  if (!affectsAllInSight(effects)) {
    if (alpha) showLayer(frame, cache, scope, matrix, content, { alpha, colorFilter, blendMode });
    return;
  }
  const colors = frame.offscreen(frame.visible, (surface) => {
    showLayer(frame, cache, scope, matrix, content, { alpha, colorFilter: null, blendMode: 'srcOver' });
    if (colorFilter) recolor(surface, colorFilter.spec);
  });
  blendWithin(frame, colors, blendMode, null);
}

/** Draws a layer with a finish that changes nothing beyond it. */
export function showLayer(
  frame: CanvasFrame,
  cache: PictureCache,
  scope: ScopeNode,
  matrix: MatrixLike,
  content: DrawChildren,
  { alpha, colorFilter, blendMode }: Pick<LayerEffects, 'alpha' | 'colorFilter' | 'blendMode'>,
): void {
  const effects = scope.layer!;
  const { sigma, shadows } = effects;
  const plan = planLayer(effects, contentExtent(scope, new Extent()), matrix, frame.visible, LARGEST_CANVAS);
  const { flat, whole, wanted, shown, placement: toTarget } = plan;
  if (shown.isEmpty) return;
  const { clip } = scope;
  cache.show(frame, {
    node: scope,
    slot: 0,
    key: [
      JSON.stringify([sigma, shadows, clip?.op, clip?.box, colorFilter && [colorFilter.spec, alpha]]),
      clip?.box ? null : clip,
    ],
    matrix: flat,
    whole,
    wanted,
    isCached: plan.isCached && !effects.isOnlyCache,
    draw(extent) {
      const picture = compose(frame, plan, extent, content);
      if (!colorFilter) return picture;
      return frame.offscreen(extent, (surface) => {
        frame.spend(picture, surface.blend(alpha, 'source-over'));
        recolor(surface, colorFilter.spec);
      });
    },
    show(surface, placement) {
      const target = (): CanvasSurface => frame.target.blend(colorFilter ? 1 : alpha, BOUNDED[blendMode]!);
      frame.drawCalls++;
      if (!toTarget) return target().draw(surface, placement);
      const warped = frame.offscreen(shown, (into) => warp(into, surface, toTarget, inverseOf(placement)));
      frame.spend(warped, target());
    },
  });
}

/** Draws a layer's children, blur and shadows as one picture of `wanted`. */
function compose(frame: CanvasFrame, plan: LayerPlan, wanted: Extent, content: DrawChildren): CanvasSurface {
  if (!plan.effects.sigma && !plan.effects.shadows.length)
    return frame.offscreen(wanted, () => content(plan.flat));
  return frame.offscreen(wanted, (together) => {
    for (const { matrix, extent, across, down, parts } of planPasses(plan, wanted)) {
      const sharp = { surface: frame.offscreen(extent, () => content(matrix)), across, down };
      for (const part of parts) drawPart(frame, together, sharp, part);
      frame.pool.release(sharp.surface);
    }
  });
}

function drawPart(
  frame: CanvasFrame,
  target: CanvasSurface,
  sharp: ScaledSurface<CanvasSurface>,
  part: LayerPart,
): void {
  const { surface } = sharp;
  if (!part.sigmaX && part.rgba === null) return target.draw(surface);
  const copy = part.sigmaX
    ? blurSurface(frame, sharp, part, part.wanted)
    : { ...sharp, surface: frame.offscreen(part.wanted, (into) => into.draw(surface)) };
  if (!copy) return;
  if (part.rgba !== null) copy.surface.blend(1, 'source-in').fillAll(part.rgba);
  frame.spend(copy.surface, target, scaling(copy.across, copy.down, part.x, part.y));
}
