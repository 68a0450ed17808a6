// A wide blur halves its picture first, so that any blur costs about the same.
import { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import { BLUR_REACH } from '../../scene/bounds.js';

/** A shadow of text is drawn no finer than makes its blur this many pixels, since it has no finer detail. */
export const FINEST_TEXT_BLUR = 8;
/** What halving a picture and stretching it back add to a blur's variance, in small pixels. */
const RESAMPLING_VARIANCE = 0.25;
/** A Gaussian any narrower changes no pixel. */
const LEAST_VARIANCE = 0.04;

/** The standard deviations of a Gaussian, in pixels. */
export interface Blur {
  readonly sigmaX: number;
  readonly sigmaY: number;
}

/** How many pixels of a picture each pixel of a smaller copy spans. */
export interface PixelSpan {
  readonly across: number;
  readonly down: number;
}

/** A back end's surface, which may be smaller than the picture that it stands for. */
export interface ScaledSurface<Surface> extends PixelSpan {
  readonly surface: Surface;
}

/** Its span is that of the last halving, and its blur and extents are in those small pixels. */
export interface BlurPlan extends Blur, PixelSpan {
  /** Each is a copy of the one before, whose span from that is 1 or 2 each way. */
  readonly halvings: readonly (PixelSpan & { readonly extent: Extent })[];
  /** The pixels to work out. */
  readonly result: Extent;
  /** Those, and all that they depend on. */
  readonly needed: Extent;
}

export function blurUnder(sigma: number, { a, b, c, d }: MatrixLike): Blur {
  return { sigmaX: sigma * Math.hypot(a, c), sigmaY: sigma * Math.hypot(b, d) };
}

/** The whole pixels that a blur carries into `extent`, or carries it to. */
export function withinReach(extent: Extent, { sigmaX, sigmaY }: Blur): Extent {
  return new Extent()
    .copy(extent)
    .roundOut()
    .grow(Math.ceil(sigmaX * BLUR_REACH), Math.ceil(sigmaY * BLUR_REACH));
}

/** The whole pixels of a smaller copy that hold `extent`. */
export function shrunk(extent: Extent, across: number, down: number): Extent {
  return new Extent()
    .copy(extent)
    .transform(scaling(1 / across, 1 / down))
    .roundOut();
}

/**
 * How to blur `source` for the pixels in `wanted`; null if it reaches none of them. `largestSigma` is the widest blur
 * that the back end does quickly.
 */
export function planBlur(
  source: ScaledSurface<{ readonly extent: Extent }>,
  { sigmaX, sigmaY }: Blur,
  wanted: Extent,
  largestSigma: number,
): BlurPlan | null {
  let { across, down } = source;
  let { extent } = source.surface;
  const halvings = [];
  while (sigmaX > largestSigma * across || sigmaY > largestSigma * down) {
    const [x, y] = [sigmaX > largestSigma * across ? 2 : 1, sigmaY > largestSigma * down ? 2 : 1];
    extent = shrunk(extent, x, y);
    halvings.push({ extent, across: x, down: y });
    across *= x;
    down *= y;
  }
  const rest = { sigmaX: remaining(sigmaX, across), sigmaY: remaining(sigmaY, down) };
  const reached = withinReach(extent, rest);
  // Stretching the result back reads a pixel further.
  const result = shrunk(wanted, across, down).grow(1).intersect(reached);
  if (result.isEmpty) return null;
  return { halvings, across, down, ...rest, result, needed: withinReach(result, rest).intersect(reached) };
}

function remaining(sigma: number, span: number): number {
  return Math.sqrt(Math.max((sigma / span) ** 2 - (span > 1 ? RESAMPLING_VARIANCE : 0), LEAST_VARIANCE));
}
