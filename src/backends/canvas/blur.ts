import { Extent } from '../../geometry/extent.js';
import { scaling } from '../../geometry/matrix.js';
import { BLUR_REACH } from '../../scene/bounds.js';
import type { Frame } from './frame.js';
import { blurPixels } from './software/gaussian.js';
import type { Surface } from './surface.js';

/** A picture is halved until its blur is no wider than this, so that any blur costs about the same. */
const [LARGEST_OWN_SIGMA, LARGEST_NATIVE_SIGMA] = [3, 12];
/** Up to this many pixels, our own blur is quick enough, and it is truer than the browser's three boxes. */
const FEW_PIXELS = 160 * 160;

/** A surface, each of whose pixels spans `across` by `down` pixels of the target that it is meant for. */
export interface Picture {
  readonly surface: Surface;
  readonly across: number;
  readonly down: number;
}

/** Blurs a picture, which is left as it is, into a new one that covers its part of `wanted`. */
export function blur(
  frame: Frame,
  source: Picture,
  sigmaX: number,
  sigmaY: number,
  wanted: Extent,
): Picture | null {
  let { surface, across, down } = source;
  const advance = (extent: Extent, draw: (next: Surface) => void): void => {
    const next = frame.offscreen(extent, draw);
    if (surface !== source.surface) frame.pool.release(surface);
    surface = next;
  };
  const shrunk = (sigma: number): number => Math.max(sigma / LARGEST_OWN_SIGMA, 1);
  const ownPixels = (wanted.width * wanted.height) / shrunk(sigmaX) / shrunk(sigmaY);
  // Safari's canvas has no filters, and no canvas blurs more one way than the other.
  const isNative =
    ownPixels > FEW_PIXELS && 'filter' in surface.context && Math.abs(sigmaX / sigmaY - 1) < 0.01;
  const largest = isNative ? LARGEST_NATIVE_SIGMA : LARGEST_OWN_SIGMA;

  for (;;) {
    const [x, y] = [sigmaX > largest * across ? 2 : 1, sigmaY > largest * down ? 2 : 1];
    if (x * y === 1) break;
    const half = scaling(1 / x, 1 / y);
    // The margin makes the sides even, so that the last row and column are not left out.
    const padded = new Extent().copy(surface.extent).transform(half).roundOut();
    const even = new Extent().copy(padded).transform(scaling(x, y));
    if (!surface.extent.covers(even)) advance(even, (next) => next.draw(surface));
    advance(padded, (next) => next.draw(surface, half));
    [across, down] = [across * x, down * y];
  }

  // Halving, and stretching the result back, blur by a variance of a quarter of a small pixel between them.
  const remaining = (sigma: number, step: number): number =>
    Math.sqrt(Math.max((sigma / step) ** 2 - (step > 1 ? 0.25 : 0), 0.04));
  const [x, y] = [remaining(sigmaX, across), remaining(sigmaY, down)];
  const reach = [x * BLUR_REACH + 1, y * BLUR_REACH + 1] as const;
  const needed = new Extent()
    .copy(wanted)
    .transform(scaling(1 / across, 1 / down))
    .grow(...reach);
  const extent = needed.intersect(new Extent().copy(surface.extent).grow(...reach)).roundOut();
  if (extent.isEmpty) {
    if (surface !== source.surface) frame.pool.release(surface);
    return null;
  }
  advance(extent, (next) => {
    const { context } = next;
    if (isNative) context.filter = `blur(${x}px)`;
    next.draw(surface);
    if (isNative) context.filter = 'none';
    else context.putImageData(blurPixels(next.read(), x, y), 0, 0);
  });
  return { surface, across, down };
}
