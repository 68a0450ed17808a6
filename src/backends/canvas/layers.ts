// A layer's children are drawn into a surface whose pixels line up with the target's, so it stays sharp.
import { Extent, FRINGE } from '../../geometry/extent.js';
import { inverseOf, largestScale, Matrix, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { BLUR_REACH, contentExtent, spreadOf } from '../../scene/bounds.js';
import type { LayerEffects, ScopeNode } from '../../scene/scope-node.js';
import {
  affectsAllInSight,
  COARSE_SIGMA,
  flatScale,
  LARGEST_SIZE,
  pixelsOf,
  seenPart,
  turned,
} from '../shared/layer-geometry.js';
import { blur, type Picture } from './blur.js';
import { blendWithin, BOUNDED, recolor } from './compositing.js';
import type { Frame } from './frame.js';
import type { PictureCache } from './picture-cache.js';
import { warp } from './software/warp.js';
import type { Surface } from './surface.js';

type Content = (matrix: MatrixLike) => void;

export function drawLayer(
  frame: Frame,
  cache: PictureCache,
  scope: ScopeNode,
  matrix: MatrixLike,
  outerAlpha: number,
  content: Content,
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
  frame: Frame,
  cache: PictureCache,
  scope: ScopeNode,
  matrix: MatrixLike,
  content: Content,
  { alpha, colorFilter, blendMode }: Pick<LayerEffects, 'alpha' | 'colorFilter' | 'blendMode'>,
): void {
  const effects = scope.layer!;
  const { projection, sigma, shadows, cacheLimit } = effects;
  const inside = contentExtent(scope, new Extent());
  const spread = spreadOf(effects, new Extent().copy(inside));
  const view = new Extent().copy(frame.visible).transform(inverseOf(matrix));
  const seen = projection ? seenPart(spread, projection, view) : spread;
  const flat = projection ? flatScale(seen, projection, largestScale(matrix), LARGEST_SIZE) : matrix;
  const wanted = pixelsOf(seen, flat);
  if (!projection) wanted.intersect(frame.visible);
  if (wanted.isEmpty) return;

  const whole = pixelsOf(spread, flat);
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
    isPinned:
      !effects.isOnlyCache &&
      whole.width * whole.height <= cacheLimit &&
      Math.max(whole.width, whole.height) <= LARGEST_SIZE * 2,
    draw(extent) {
      const picture = compose(frame, effects, flat, inside, extent, content);
      if (!colorFilter) return picture;
      return frame.offscreen(extent, (surface) => {
        frame.spend(picture, surface.blend(alpha, 'source-over'));
        recolor(surface, colorFilter.spec);
      });
    },
    show(surface, placement) {
      const target = (): Surface => frame.target.blend(colorFilter ? 1 : alpha, BOUNDED[blendMode]!);
      frame.drawCalls++;
      if (!projection) return target().draw(surface, placement);
      const toTarget = turned(matrix, projection, flat);
      const shown = frame.seenPart(
        toTarget.projectExtent(new Extent().copy(surface.extent).transform(placement)),
      );
      if (shown.isEmpty) return;
      const warped = frame.offscreen(shown, (into) => warp(into, surface, toTarget, inverseOf(placement)));
      frame.spend(warped, target());
    },
  });
}

/** Draws a layer's children, blur and shadows as one picture of `wanted`. */
function compose(
  frame: Frame,
  { sigma, shadows }: LayerEffects,
  m: MatrixLike,
  inside: Extent,
  wanted: Extent,
  content: Content,
): Surface {
  if (!sigma && !shadows.length) return frame.offscreen(wanted, () => content(m));
  const [across, down] = [Math.hypot(m.a, m.c), Math.hypot(m.b, m.d)];
  const parts = [...shadows.filter(({ rgba }) => rgba >>> 24), { x: 0, y: 0, sigma: 0, rgba: null }].map(
    (shadow) => {
      const [x, y] = [m.a * shadow.x + m.c * shadow.y, m.b * shadow.x + m.d * shadow.y];
      const from = new Extent().set(wanted.minX - x, wanted.minY - y, wanted.maxX - x, wanted.maxY - y);
      const [sigmaX, sigmaY] = [across, down].map((scale) => Math.hypot(sigma, shadow.sigma) * scale);
      const needed = new Extent().copy(from).grow(sigmaX * BLUR_REACH + FRINGE, sigmaY * BLUR_REACH + FRINGE);
      return {
        x,
        y,
        from,
        sigmaX,
        sigmaY,
        needed: needed.roundOut().intersect(pixelsOf(inside, m)),
        rgba: shadow.rgba,
      };
    },
  );
  const draw = (needed: Extent, across: number, down: number): Picture => {
    const shrink = scaling(1 / across, 1 / down);
    const extent = new Extent().copy(needed).transform(shrink).roundOut();
    return {
      surface: frame.offscreen(extent, () => content(new Matrix().multiply(shrink, m))),
      across,
      down,
    };
  };
  const stepFor = (sigma: number): number => 2 ** Math.max(Math.ceil(Math.log2(sigma / COARSE_SIGMA)), 0);

  // One drawing serves for all parts, unless they reach so far that each is better drawn alone, and coarsely.
  const all = parts.reduce((extent, { needed }) => extent.union(needed), new Extent());
  const isNear = all.width - wanted.width < LARGEST_SIZE / 4 && all.height - wanted.height < LARGEST_SIZE / 4;
  const common = isNear && !all.isEmpty ? draw(all, 1, 1) : null;
  const together = frame.offscreen(wanted, (surface) => {
    for (const { x, y, from, sigmaX, sigmaY, needed, rgba } of parts) {
      if (needed.isEmpty) continue;
      const sharp = common ?? draw(needed, stepFor(sigmaX), stepFor(sigmaY));
      let part = sigmaX ? blur(frame, sharp, sigmaX, sigmaY, from) : sharp;
      if (part && rgba !== null) {
        if (part === common)
          part = { ...part, surface: frame.offscreen(all, (copy) => copy.draw(sharp.surface)) };
        part.surface.blend(1, 'source-in').fillAll(rgba);
      }
      if (part) surface.draw(part.surface, scaling(part.across, part.down, x, y));
      for (const used of new Set([sharp, part]))
        if (used && used !== common) frame.pool.release(used.surface);
    }
  });
  if (common) frame.pool.release(common.surface);
  return together;
}
