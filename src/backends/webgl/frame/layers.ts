// A layer's children are drawn into a surface whose pixels line up with the target's, so it stays sharp.
import { OPAQUE } from '../../../figures/painter.js';
import { Extent, FRINGE, viewOf } from '../../../geometry/extent.js';
import {
  IDENTITY,
  isWholeShift,
  largestScale,
  Matrix,
  sameLinearPart,
  sameMatrix,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import { BLUR_REACH, contentExtent, spreadOf } from '../../../scene/bounds.js';
import { blendsThrough } from '../../shared/blends.js';
import {
  affectsAllInSight,
  COARSE_SIGMA,
  flatScale,
  LARGEST_SIZE,
  pixelsOf,
  seenPart,
  turned,
} from '../../shared/layer-geometry.js';
import { SETTLING_TIME } from '../quads/quad-painter.js';
import type { RenderGroup } from '../retained/render-group.js';
import { hasRoomToKeep, Transients, type Transient } from '../retained/transients.js';
import { drawCard } from './box-shadows.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import type { Frame } from './frame.js';
import { blur, paintPicture, type Picture } from './picture.js';

/** The most pixels of a blurred layer that is kept while in motion without being asked to be. */
const LARGEST_KEPT_BLUR = 2 ** 22;

/** Rises with each picture that is drawn to be kept. */
let keptCount = 0;

export function drawLayer(
  frame: Frame,
  group: RenderGroup,
  matrix: MatrixLike,
  outerAlpha: number,
  context: DrawContext,
): void {
  const effects = group.scope.layer!;
  if (effects.drawer) return effects.drawer(frame, group, matrix, outerAlpha, context);
  const { colorFilter, blendMode, projection } = effects;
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
  const whole = spreadOf(effects, new Extent().copy(content));
  const seen = projection ? seenPart(whole, projection, viewOf(context.visible, matrix)) : whole;
  const flat = projection
    ? flatScale(seen, projection, largestScale(matrix), frame.surfaces.maxSize)
    : matrix;
  const wanted = pixelsOf(seen, flat);
  if (!projection) wanted.intersect(context.visible);

  const isShadowOnly =
    !effects.sigma && !projection && !colorFilter && blendMode === 'srcOver' && finish.alpha === 1;
  if (
    isShadowOnly &&
    effects.shadows.length &&
    !effects.cacheLimit &&
    !wanted.isEmpty &&
    drawCard(frame, group, matrix, context)
  )
    return;

  let picture: Picture | null = null;
  let [x, y] = [0, 0];
  const all = pixelsOf(whole, flat);
  const isCached =
    all.width * all.height <= effects.cacheLimit &&
    Math.max(all.width, all.height) < frame.surfaces.maxSize - 4;
  const isKept = isCached || (!wanted.isEmpty && !projection && keepsBlur(frame, group, matrix, all));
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
    const prefetchArea = isKept || projection ? new Extent() : new Extent().copy(context.prefetchArea);
    picture =
      group.picture ??
      frame.withQuality(isKept ? 'exact' : frame.quality, () =>
        compose(frame, group, flat, pixelsOf(content, flat), isKept ? all : wanted, prefetchArea),
      );
    if (isKept && picture) {
      if (!group.picture) keptCount++;
      group.picture ??= { ...picture, matrix: flat, effects: key };
      picture.surface.isKept = true;
      // A kept picture moves by whole pixels, which keeps it sharp.
      [x, y] = [Math.round(flat.e - group.picture.matrix.e), Math.round(flat.f - group.picture.matrix.f)];
    }
  }

  const placement = projection ? turned(matrix, projection, flat) : undefined;
  const show = (where: DrawContext, how: typeof finish): void => {
    if (picture) frame.paint(where, (painter) => paintPicture(painter, picture, how, x, y), placement);
  };
  if (isUnbounded) {
    const surface = frame.offscreen(context.visible, (inner) => show(inner, OPAQUE));
    frame.paint(context, (painter) => paintPicture(painter, { surface, step: 1 }, finish));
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
function keepsBlur(frame: Frame, group: RenderGroup, matrix: MatrixLike, pixels: Extent): boolean {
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
function shownExtent({ surface, step }: Picture, x: number, y: number, placement?: Projection): Extent {
  const extent = new Extent().copy(surface.extent).transform(new Matrix().set(step, 0, 0, step, x, y));
  placement?.projectExtent(extent);
  return extent.grow(FRINGE);
}

/** Draws a layer's children, blur and shadows as one picture that covers `wanted`. */
function compose(
  frame: Frame,
  group: RenderGroup,
  m: MatrixLike,
  content: Extent,
  wanted: Extent,
  prefetchArea: Extent,
): Picture | null {
  const { sigma, shadows } = group.scope.layer!;
  const [across, down] = [Math.hypot(m.a, m.c), Math.hypot(m.b, m.d)];
  const casts = shadows.map((shadow) => {
    const [x, y] = [m.a * shadow.x + m.c * shadow.y, m.b * shadow.x + m.d * shadow.y];
    const from = new Extent().set(wanted.minX - x, wanted.minY - y, wanted.maxX - x, wanted.maxY - y);
    return { x, y, from, sigma: Math.hypot(sigma, shadow.sigma), rgba: shadow.rgba };
  });
  const needed = new Extent();
  for (const part of [{ from: wanted, sigma }, ...casts]) {
    needed.union(
      new Extent().copy(part.from).grow(part.sigma * across * BLUR_REACH, part.sigma * down * BLUR_REACH),
    );
  }
  if (needed.roundOut().intersect(content).isEmpty) return null;
  const isTooLarge = Math.max(needed.width, needed.height) > Math.min(frame.surfaces.maxSize, LARGEST_SIZE);
  if (isTooLarge && sigma * Math.min(across, down) > COARSE_SIGMA) {
    const half = new Matrix().set(0.5, 0, 0, 0.5, 0, 0);
    const [inner, part] = [pixelsOf(content, half), pixelsOf(wanted, half)];
    const small = compose(frame, group, half.multiply(half, m), inner, part, new Extent());
    return small && { surface: small.surface, step: small.step * 2 };
  }

  const surface = frame.offscreen(
    needed,
    (inner) => frame.drawContent(group, m, 1, inner),
    prefetchArea.union(needed),
  );
  const blurred = (by: number, part: Extent): Picture | null =>
    by ? blur(frame, surface, by * across, by * down, part) : { surface, step: 1 };
  let picture: Picture | null;
  if (casts.length) {
    const together = frame.offscreen(wanted, (inner) => {
      for (const part of [...casts, { x: 0, y: 0, from: wanted, sigma, rgba: null }]) {
        const copy = blurred(part.sigma, part.from);
        if (!copy) continue;
        frame.paint(inner, (painter) => paintPicture(painter, copy, OPAQUE, part.x, part.y, part.rgba));
        if (copy.surface !== surface) copy.surface.release();
      }
    });
    picture = { surface: together, step: 1 };
  } else picture = blurred(sigma, wanted);
  if (picture?.surface !== surface) surface.release();
  return picture;
}
