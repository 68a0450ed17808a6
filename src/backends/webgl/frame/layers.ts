import { OPAQUE } from '../../../figures/painter.js';
import { Extent, FRINGE } from '../../../geometry/extent.js';
import {
  IDENTITY,
  isWholeShift,
  sameLinearPart,
  sameMatrix,
  scaling,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import { contentExtent } from '../../../scene/bounds.js';
import { affectsAllInSight, blendsThrough } from '../../shared/blends.js';
import type { ScaledSurface } from '../../shared/blur-plan.js';
import {
  planLayer,
  planPasses,
  type LayerPart,
  type LayerPass,
  type LayerPlan,
} from '../../shared/layer-plan.js';
import type { WebGlSurface } from '../memory/surfaces.js';
import { SETTLING_TIME } from '../quads/quad-painter.js';
import type { RenderGroup } from '../retained/render-group.js';
import { hasRoomToKeep, Transients, type Transient } from '../retained/transients.js';
import { drawCard } from './box-shadows.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import type { WebGlFrame } from './frame.js';
import { blurPicture, fullSize, paintPicture } from './picture.js';

/** The most pixels of a blurred layer that is kept while in motion without being asked to be. */
const LARGEST_KEPT_BLUR = 2 ** 22;

/** Rises with each picture that is drawn to be kept. */
let keptCount = 0;

export function drawWebGlLayer(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  outerAlpha: number,
  context: DrawContext,
): void {
  const effects = group.scope.layer!;
  if (effects.drawer) return effects.drawer(frame, group, matrix, outerAlpha, context);
  const { colorFilter, blendMode } = effects;
  const finish = { alpha: effects.alpha * outerAlpha, colorFilter, blendMode };
  const isUnbounded = affectsAllInSight(effects);
  if (!finish.alpha && !isUnbounded) return;

  const { isOnlyCache } = effects;
  if (isOnlyCache && (outerAlpha < 1 || (group.blendsThrough ??= blendsThrough(group.scope))))
    return frame.drawContent(group, matrix, outerAlpha, context);

  // A lost context takes all surfaces with it.
  if (group.picture && !frame.surfaces.all.has(group.picture.surface)) group.dropPicture();
  const firstCommand = frame.commands.length;
  const keptBefore = keptCount;
  const content = contentExtent(group.scope, new Extent());
  const plan = planLayer(effects, content, matrix, context.visible, frame.surfaces.maxSize);
  const { flat, placement, whole, wanted, isCached } = plan;

  const isShadowOnly =
    !effects.sigma && !placement && !colorFilter && blendMode === 'srcOver' && finish.alpha === 1;
  if (
    isShadowOnly &&
    effects.shadows.length &&
    !effects.cacheLimit &&
    !wanted.isEmpty &&
    drawCard(frame, group, matrix, context)
  )
    return;

  let picture: ScaledSurface<WebGlSurface> | null = null;
  let [x, y] = [0, 0];
  const isKept = isCached || (!wanted.isEmpty && !placement && keepsBlur(frame, group, matrix, whole));
  const key = isKept ? JSON.stringify([effects.sigma, effects.shadows, isCached]) : '';
  // A blur that is kept for motion waits while it is out of sight.
  const isStale =
    group.picture && (group.picture.effects !== key || !sameLinearPart(group.picture.matrix, flat));
  if (isStale && !(wanted.isEmpty && frame.list.painter.cache(Transients).get(group))) group.dropPicture();
  if (isOnlyCache && group.picture && !isWholeShift(shiftBetween(group.picture.matrix, flat))) {
    if (frame.quality === 'exact') group.dropPicture();
    else frame.isExact = false;
  }
  if (!wanted.isEmpty) {
    const prefetchArea = isKept || placement ? new Extent() : new Extent().copy(context.prefetchArea);
    picture =
      group.picture ??
      frame.withQuality(isKept ? 'exact' : frame.quality, () =>
        compose(frame, group, plan, isKept ? whole : wanted, prefetchArea),
      );
    if (isKept && picture) {
      if (!group.picture) keptCount++;
      group.picture ??= { ...picture, matrix: flat, effects: key };
      picture.surface.isKept = true;
      // A kept picture moves by whole pixels, which keeps it sharp.
      [x, y] = [Math.round(flat.e - group.picture.matrix.e), Math.round(flat.f - group.picture.matrix.f)];
    }
  }

  const show = (where: DrawContext, how: typeof finish): void => {
    if (picture)
      frame.paint(where, (painter) => paintPicture(painter, picture, how, x, y), placement ?? undefined);
  };
  if (isUnbounded) {
    const surface = frame.offscreen(context.visible, (inner) => show(inner, OPAQUE));
    frame.paint(context, (painter) => paintPicture(painter, fullSize(surface), finish));
    surface.release();
  } else show(context, finish);
  if (picture && !isKept) picture.surface.release();
  if (context.target.surface || !(picture || isUnbounded)) return;

  const box = new Extent().copy(context.visible);
  if (picture && !isUnbounded) box.intersect(shownExtent(picture, x, y, placement));
  frame.list.damage.see(group, box, drawKeyOf(matrix, outerAlpha, context));
  // Unless something changes in that box, none of this need be drawn. A picture to keep must be, though.
  if (keptCount === keptBefore)
    for (let i = firstCommand; i < frame.commands.length; i++) frame.commands[i].box = box;
}

function shiftBetween(from: MatrixLike, to: MatrixLike): MatrixLike {
  return { ...IDENTITY, e: to.e - from.e, f: to.f - from.f };
}

/** Whether to keep a blurred layer's picture while frames are in motion. It must not have just changed. */
function keepsBlur(frame: WebGlFrame, group: RenderGroup, matrix: MatrixLike, pixels: Extent): boolean {
  const { sigma, shadows } = group.scope.layer!;
  const transients = frame.list.painter.cache(Transients);
  const { hasChanged, picture } = group;
  group.hasChanged = false;
  if (frame.quality === 'exact' || hasChanged || !(sigma || shadows.length)) return false;
  if (
    !picture &&
    !(pixels.width * pixels.height <= LARGEST_KEPT_BLUR && hasRoomToKeep(frame.surfaces, pixels))
  )
    return false;
  const kept = (transients.get(group) as KeptBlur | undefined) ?? new KeptBlur(group);
  transients.use(group, kept);
  const isSteady = sameLinearPart(kept.matrix, matrix);
  if (!sameMatrix(kept.matrix, matrix)) kept.movedAt = frame.time;
  else if (picture && frame.time - kept.movedAt > SETTLING_TIME && !sameMatrix(picture.matrix, matrix))
    group.dropPicture();
  kept.matrix = matrix;
  frame.isExact = false;
  return isSteady;
}

class KeptBlur implements Transient {
  usedIn = 0;
  readonly patience = 30;
  /** What it was last drawn under, and since when. */
  matrix = IDENTITY;
  movedAt = 0;

  constructor(private readonly group: RenderGroup) {}

  drop(): void {
    this.group.dropPicture();
  }
}

/** A box around the pixels that a picture is shown on. */
function shownExtent(
  { surface, across, down }: ScaledSurface<WebGlSurface>,
  x: number,
  y: number,
  placement: Projection | null,
): Extent {
  const extent = new Extent().copy(surface.extent).transform(scaling(across, down, x, y));
  placement?.projectExtent(extent);
  return extent.grow(FRINGE);
}

/** Draws a layer's children, blur and shadows as one picture that covers `wanted`. */
function compose(
  frame: WebGlFrame,
  group: RenderGroup,
  plan: LayerPlan,
  wanted: Extent,
  prefetchArea: Extent,
): ScaledSurface<WebGlSurface> | null {
  const passes = planPasses(plan, wanted);
  if (!passes.length) return null;
  const draw = ({ matrix, extent, across, down }: LayerPass): ScaledSurface<WebGlSurface> => {
    const near = matrix === plan.flat ? prefetchArea.union(extent) : extent;
    const surface = frame.offscreen(extent, (inner) => frame.drawContent(group, matrix, 1, inner), near);
    return { surface, across, down };
  };
  const blurred = (
    sharp: ScaledSurface<WebGlSurface>,
    part: LayerPart,
  ): ScaledSurface<WebGlSurface> | null =>
    part.sigmaX ? blurPicture(frame, sharp, part, part.wanted) : sharp;

  // Shadows come first, so these are the children alone.
  const [first] = passes[0].parts;
  if (first.rgba === null) {
    const sharp = draw(passes[0]);
    const picture = blurred(sharp, first);
    if (picture !== sharp) sharp.surface.release();
    return picture;
  }
  const together = frame.offscreen(wanted, (inner) => {
    for (const pass of passes) {
      const sharp = draw(pass);
      for (const part of pass.parts) {
        const copy = blurred(sharp, part);
        if (!copy) continue;
        frame.paint(inner, (painter) => paintPicture(painter, copy, OPAQUE, part.x, part.y, part.rgba));
        if (copy !== sharp) copy.surface.release();
      }
      sharp.surface.release();
    }
  });
  return fullSize(together);
}
