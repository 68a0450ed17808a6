// A layer's children are drawn into a picture whose pixels line up with the target's, so it stays sharp.
import { Extent, FRINGE, viewOf } from '../../geometry/extent.js';
import { largestScale, scaledBy, type MatrixLike } from '../../geometry/matrix.js';
import type { Projection } from '../../geometry/projection.js';
import { spreadOf } from '../../scene/bounds.js';
import type { LayerEffects, LayerShadow } from '../../scene/scope-node.js';
import { blurUnder, shrunk, withinReach, type Blur, type PixelSpan } from './blur-plan.js';
import { flatScale, seenPart, turnedPlacement } from './turned-layer.js';

/** How many pixels wider or taller than what is wanted one drawing of the children may be. */
const MOST_EXCESS = 1024;
/** A blur this wide, in pixels, hides that its picture was drawn at half size. */
const COARSE_SIGMA = 32;

/** Where a layer's picture lies. Extents are in its pixels, unless they say otherwise. */
export interface LayerPlan {
  readonly effects: LayerEffects;
  /** A box around the children, in their own coordinates. */
  readonly content: Extent;
  /** From those coordinates to the picture's pixels. */
  readonly flat: MatrixLike;
  /** From the picture's pixels to the target's; null if they are the same. */
  readonly placement: Projection | null;
  /** All of it, with its blur and shadows. */
  readonly whole: Extent;
  /** The part that is in sight. */
  readonly wanted: Extent;
  /** The target's pixels that that part falls on. */
  readonly shown: Extent;
  /** Whether it has asked to be kept whole, and is small enough. */
  readonly isCached: boolean;
  /** The longest side that the back end allows a surface. */
  readonly maxSize: number;
}

/** A copy of something, blurred and then moved by (x, y) pixels. */
export interface Cast extends Blur {
  readonly x: number;
  readonly y: number;
  /** The colour of a shadow; null if the copy keeps its own. */
  readonly rgba: number | null;
}

/** A layer's children or one of their shadows. Extents are in pixels, before it is moved. */
export interface LayerPart extends Cast {
  /** What shows of it. */
  readonly wanted: Extent;
  /** What of the children that depends on. */
  readonly needed: Extent;
}

/** One drawing of a layer's children, and the parts that are made from it. */
export interface LayerPass extends PixelSpan {
  /** From the children's coordinates to the pixels of `extent`. */
  readonly matrix: MatrixLike;
  readonly extent: Extent;
  readonly parts: readonly LayerPart[];
}

/** `matrix` maps the children's coordinates to the target's pixels, of which `visible` can be seen. */
export function planLayer(
  effects: LayerEffects,
  content: Extent,
  matrix: MatrixLike,
  visible: Extent,
  maxSize: number,
): LayerPlan {
  const { projection } = effects;
  const spread = spreadOf(effects, new Extent().copy(content));
  const seen = projection ? seenPart(spread, projection, viewOf(visible, matrix)) : spread;
  const flat = projection ? flatScale(seen, projection, largestScale(matrix), maxSize) : matrix;
  const placement = projection && turnedPlacement(matrix, projection, flat);
  const whole = pixelsUnder(spread, flat);
  const wanted = placement ? pixelsUnder(seen, flat) : new Extent().copy(whole).intersect(visible);
  const shown =
    placement && !wanted.isEmpty
      ? placement.projectExtent(new Extent().copy(wanted)).roundOut().intersect(visible)
      : wanted;
  const { width, height } = whole;
  // A blur's result has a margin.
  const isCached = width * height <= effects.cacheLimit && Math.max(width, height) < maxSize - 4;
  return { effects, content, flat, placement, whole, wanted, shown, isCached, maxSize };
}

export function castOf({ x, y, sigma, rgba }: LayerShadow, m: MatrixLike): Cast {
  return { x: m.a * x + m.c * y, y: m.b * x + m.d * y, ...blurUnder(sigma, m), rgba };
}

/** The parts that show in `extent` of a layer's picture, from the bottom up. */
export function partsOf(
  { effects: { sigma, shadows }, content, flat }: LayerPlan,
  extent: Extent,
): LayerPart[] {
  const casts = shadows
    .filter(({ rgba }) => rgba >>> 24)
    .map((shadow) => castOf({ ...shadow, sigma: Math.hypot(sigma, shadow.sigma) }, flat));
  casts.push({ x: 0, y: 0, ...blurUnder(sigma, flat), rgba: null });
  const children = pixelsUnder(content, flat);
  const { minX, minY, maxX, maxY } = extent;
  return casts.flatMap((cast) => {
    const { x, y } = cast;
    const wanted = new Extent().set(minX - x, minY - y, maxX - x, maxY - y).roundOut();
    if (wanted.intersect(withinReach(children, cast)).isEmpty) return [];
    return { ...cast, wanted, needed: withinReach(wanted, cast).intersect(children) };
  });
}

/**
 * How to draw `extent` of a layer's picture. One pass serves all parts, unless they reach too far. Then each has its
 * own, at a smaller size if it needs that and its blur hides it.
 */
export function planPasses(plan: LayerPlan, extent: Extent): LayerPass[] {
  const { content, flat, maxSize } = plan;
  const parts = partsOf(plan, extent);
  const width = Math.min(extent.width + MOST_EXCESS, maxSize);
  const height = Math.min(extent.height + MOST_EXCESS, maxSize);
  const all = parts.reduce((union, { needed }) => union.union(needed), new Extent());
  if (parts.length && all.width <= width && all.height <= height)
    return [{ matrix: flat, extent: all, across: 1, down: 1, parts }];
  return parts.map((part) => {
    const across = spanToFit(part.needed.width, width, part.sigmaX);
    const down = spanToFit(part.needed.height, height, part.sigmaY);
    const matrix = scaledBy(flat, 1 / across, 1 / down);
    const needed = shrunk(withinReach(part.wanted, part), across, down);
    return { matrix, extent: needed.intersect(pixelsUnder(content, matrix)), across, down, parts: [part] };
  });
}

function spanToFit(length: number, room: number, sigma: number): number {
  let span = 1;
  // Rounding, and the clear pixels around the children, add a few small pixels.
  while (length / span + 6 > room && sigma / span > COARSE_SIGMA) span *= 2;
  return span;
}

/** The whole pixels that a box covers, with a transparent one all round. */
function pixelsUnder(extent: Extent, matrix: MatrixLike): Extent {
  return new Extent().copy(extent).transform(matrix).grow(FRINGE).roundOut();
}
