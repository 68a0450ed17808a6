import { Extent } from '../../geometry/extent.js';
import { scaling } from '../../geometry/matrix.js';
import { planBlur, type Blur, type ScaledSurface } from '../shared/blur-plan.js';
import type { CanvasFrame } from './frame.js';
import { blurPixels } from './software/gaussian.js';
import type { CanvasSurface } from './surface.js';

/** The widest blurs that are done without halving the picture. */
const [LARGEST_OWN_SIGMA, LARGEST_NATIVE_SIGMA] = [3, 12];
/** Up to this many pixels, our own blur is quick enough, and it is truer than the browser's three boxes. */
const FEW_PIXELS = 160 * 160;

/** Blurs a surface, which is left as it is, into a new one that covers its part of `wanted`. */
export function blurSurface(
  frame: CanvasFrame,
  source: ScaledSurface<CanvasSurface>,
  blur: Blur,
  wanted: Extent,
): ScaledSurface<CanvasSurface> | null {
  let { surface } = source;
  const isNative = suitsBrowser(surface, blur, wanted);
  const plan = planBlur(source, blur, wanted, isNative ? LARGEST_NATIVE_SIGMA : LARGEST_OWN_SIGMA);
  if (!plan) return null;
  const advance = (extent: Extent, draw: (next: CanvasSurface) => void): void => {
    const next = frame.offscreen(extent, draw);
    if (surface !== source.surface) frame.pool.release(surface);
    surface = next;
  };

  for (const { extent, across, down } of plan.halvings) {
    // A margin makes the sides even, so that the last row and column are not left out.
    const even = new Extent().copy(extent).transform(scaling(across, down));
    if (!surface.extent.covers(even)) advance(even, (next) => next.draw(surface));
    advance(extent, (next) => next.draw(surface, scaling(1 / across, 1 / down)));
  }
  advance(plan.needed, (next) => {
    const { context } = next;
    if (isNative) context.filter = `blur(${plan.sigmaX}px)`;
    next.draw(surface);
    if (isNative) context.filter = 'none';
    else context.putImageData(blurPixels(next.read(), plan.sigmaX, plan.sigmaY), 0, 0);
  });
  return { surface, across: plan.across, down: plan.down };
}

/** Safari's canvas has no filters, and no canvas blurs more one way than the other. */
function suitsBrowser(
  { context }: CanvasSurface,
  { sigmaX, sigmaY }: Blur,
  { width, height }: Extent,
): boolean {
  const span = (sigma: number): number => Math.max(sigma / LARGEST_OWN_SIGMA, 1);
  const ownPixels = (width * height) / span(sigmaX) / span(sigmaY);
  return ownPixels > FEW_PIXELS && 'filter' in context && Math.abs(sigmaX / sigmaY - 1) < 0.01;
}
