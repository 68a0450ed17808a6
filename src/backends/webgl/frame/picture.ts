// Offscreen pictures: drawing one somewhere else, and blurring it.
import { FILLED, OPAQUE } from '../../../figures/painter.js';
import { SpriteFigure } from '../../../figures/sprite-figure.js';
import { Extent } from '../../../geometry/extent.js';
import { WHITE, type Finish } from '../../../paint/paint.js';
import { BLUR_REACH } from '../../../scene/bounds.js';
import { planBlur, type Blur, type ScaledSurface } from '../../shared/blur-plan.js';
import type { WebGlSurface } from '../memory/surfaces.js';
import { paints } from '../paints/paint-writer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { HAS_BOX } from '../shaders/features.js';
import { callGlsl } from '../shaders/library.js';
import * as Q from '../shaders/quad-record.js';
import { writeSprite } from '../writers/sprite-writer.js';
import type { WebGlFrame } from './frame.js';

/** The widest blur that is done without halving the picture. */
const LARGEST_SIGMA = 5;

/** A surface whose pixels are the target's own. */
export const fullSize = (surface: WebGlSurface): ScaledSurface<WebGlSurface> => ({
  surface,
  across: 1,
  down: 1,
});

/** With `tint`, only the picture's alpha is used. */
export function paintPicture(
  painter: QuadPainter,
  { surface, across, down }: ScaledSurface<WebGlSurface>,
  finish: Finish,
  x = 0,
  y = 0,
  tint: number | null = null,
): void {
  const { minX, minY, width, height } = surface.extent;
  const source = { bitmap: surface.bitmap, sourceX: 0, sourceY: 0, sourceWidth: width, sourceHeight: height };
  const place = { x: minX * across + x, y: minY * down + y, width: width * across, height: height * down };
  const sprite = { ...source, ...place, quality: 'low', hasHardEdges: true } as const;
  const figure = Object.assign(new SpriteFigure(), { sprite, isMask: tint !== null });
  writeSprite(painter, figure, tint ?? WHITE, finish);
}

/**
 * Blurs a surface, which is left as it is, and keeps the part of the result that is inside `wanted`. The
 * surface's outermost pixels must be transparent, or too far from `wanted` to matter.
 */
export function blurPicture(
  frame: WebGlFrame,
  source: ScaledSurface<WebGlSurface>,
  blur: Blur,
  wanted: Extent,
): ScaledSurface<WebGlSurface> | null {
  const plan = planBlur(source, blur, wanted, LARGEST_SIGMA);
  if (!plan) return null;
  let { surface } = source;
  const advance = (extent: Extent, paint: (painter: QuadPainter) => void): void => {
    const next = frame.offscreen(extent, (context) => frame.paint(context, paint));
    if (surface !== source.surface) surface.release();
    surface = next;
  };

  // The blur repeats a surface's outermost pixels, so each copy has a clear margin.
  for (const { extent, across, down } of plan.halvings)
    advance(new Extent().copy(extent).grow(1), (painter) =>
      paintPicture(painter, { surface, across: 1 / across, down: 1 / down }, OPAQUE),
    );
  const { result, needed } = plan;
  const { minY, maxY } = new Extent().copy(needed).intersect(surface.extent);
  const rows = new Extent().set(result.minX, minY, result.maxX, maxY);
  advance(rows, (painter) => paintBlur(painter, surface, rows, 1, 0, plan.sigmaX));
  advance(result, (painter) => paintBlur(painter, surface, result, 0, 1, plan.sigmaY));
  return { surface, across: plan.across, down: plan.down };
}

/** Fills `extent` with a surface blurred along (x, y). */
function paintBlur(
  painter: QuadPainter,
  { extent: from, bitmap }: WebGlSurface,
  extent: Extent,
  x: number,
  y: number,
  sigma: number,
): void {
  const write = (): string => {
    const at = paints.texel(from.minX, from.minY, from.width, from.height);
    paints.texel(x, y, sigma);
    paints.sample(bitmap, 1);
    return callGlsl('blur', at);
  };
  painter.begin(HAS_BOX, WHITE, OPAQUE, false, null, write);
  const { minX, minY, width, height } = extent;
  const at = painter.addQuad(minX + width / 2, minY + height / 2);
  const { floats, ints } = painter.writer.words;
  floats[at + Q.HALF_WIDTH] = width / 2;
  floats[at + Q.HALF_HEIGHT] = height / 2;
  floats[at + Q.RADIUS_X] = floats[at + Q.RADIUS_Y] = 0;
  floats[at + Q.HALF_STROKE] = FILLED;
  ints[at + Q.INFO] |= Q.BOX;
  painter.area += width * height * sigma * BLUR_REACH;
}
