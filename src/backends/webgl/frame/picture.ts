// Offscreen pictures: drawing one somewhere else, and blurring it.
import { FILLED, OPAQUE } from '../../../figures/painter.js';
import { SpriteFigure } from '../../../figures/sprite-figure.js';
import { Extent } from '../../../geometry/extent.js';
import { WHITE, type Finish } from '../../../paint/paint.js';
import { BLUR_REACH } from '../../../scene/bounds.js';
import type { Surface } from '../memory/surfaces.js';
import { paints } from '../paints/paint-writer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { HAS_BOX } from '../shaders/features.js';
import { callGlsl } from '../shaders/library.js';
import * as Q from '../shaders/quad-record.js';
import { writeSprite } from '../writers/sprite-writer.js';
import type { Frame } from './frame.js';

/** A picture is halved until its blur is no wider than this, so that any blur costs about the same. */
const LARGEST_SIGMA = 5;

/** A surface, each of whose pixels spans `step` pixels of the target that it is meant for. */
export interface Picture {
  readonly surface: Surface;
  readonly step: number;
}

/** With `tint`, only the picture's alpha is used. */
export function paintPicture(
  painter: QuadPainter,
  { surface, step }: Picture,
  finish: Finish,
  x = 0,
  y = 0,
  tint: number | null = null,
): void {
  const { minX, minY, width, height } = surface.extent;
  const source = { bitmap: surface.bitmap, sourceX: 0, sourceY: 0, sourceWidth: width, sourceHeight: height };
  const place = { x: minX * step + x, y: minY * step + y, width: width * step, height: height * step };
  const sprite = { ...source, ...place, quality: 'low', hasHardEdges: true } as const;
  const figure = Object.assign(new SpriteFigure(), { sprite, isMask: tint !== null });
  writeSprite(painter, figure, tint ?? WHITE, finish);
}

/**
 * Blurs a surface, which is left as it is, and keeps the part of the result that is inside `wanted`. The
 * surface's outermost pixels must be transparent, or too far from `wanted` to matter.
 */
export function blur(
  frame: Frame,
  source: Surface,
  sigmaX: number,
  sigmaY: number,
  wanted: Extent,
): Picture | null {
  let surface = source;
  let step = 1;
  const advance = (next: Surface): void => {
    if (surface !== source) surface.release();
    surface = next;
  };

  for (
    ;
    Math.min(sigmaX, sigmaY) > LARGEST_SIGMA * step || Math.max(sigmaX, sigmaY) > LARGEST_SIGMA * step * 16;
    step *= 2
  ) {
    const half = scaled(surface.extent, 0.5).roundOut().grow(1);
    advance(
      frame.offscreen(half, (context) =>
        frame.paint(context, (painter) => paintPicture(painter, { surface, step: 0.5 }, OPAQUE)),
      ),
    );
  }

  // Halving, and stretching the result back, blur by a variance of a quarter of a small pixel between them.
  const remaining = (sigma: number): number =>
    Math.sqrt(Math.max((sigma / step) ** 2 - (step > 1 ? 0.25 : 0), 0.04));
  const [across, down] = [remaining(sigmaX), remaining(sigmaY)];
  const kept = scaled(wanted, 1 / step).grow(1);
  for (const [x, y, sigma] of [
    [1, 0, across],
    [0, 1, down],
  ]) {
    const reach = sigma * BLUR_REACH;
    const needed = new Extent().copy(kept).grow(0, x * down * BLUR_REACH);
    const extent = needed.intersect(new Extent().copy(surface.extent).grow(x * reach, y * reach)).roundOut();
    if (extent.isEmpty) {
      advance(source);
      return null;
    }
    advance(
      frame.offscreen(extent, (context) =>
        frame.paint(context, (painter) => paintBlur(painter, surface, extent, x, y, sigma)),
      ),
    );
  }
  return { surface, step };
}

/** Fills `extent` with a surface blurred along (x, y). */
function paintBlur(
  painter: QuadPainter,
  { extent: from, bitmap }: Surface,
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

function scaled({ minX, minY, maxX, maxY }: Extent, factor: number): Extent {
  return new Extent().set(minX * factor, minY * factor, maxX * factor, maxY * factor);
}
