// The nodes that show a stroke while it is drawn. They are never hit.
import type { Extent } from '../../geometry/extent.js';
import { BLACK, DEFAULT_PAINT, WHITE } from '../../paint/paint.js';
import { defineShape } from '../../scene/kind.js';
import { OPAQUE, type Figure, type Painter } from '../../scene/painter.js';
import type { InkFigure } from '../shape/ink-figure.js';

/** Enough for the group around it to get buffers of its own, so that redoing it in each frame redoes nothing else. */
export const ISOLATING_WEIGHT = 256;

interface WetPaintProps {
  readonly weight: number;
  readonly paint: { to(painter: Painter): void };
}

export const WetPaint = /* @__PURE__ */ defineShape<WetPaintProps, WetPaintProps>({
  name: 'WetInk',
  defaults: { weight: 1, paint: { to() {} } },
  readers: { weight: (value) => value as number, paint: (value) => value as WetPaintProps['paint'] },
  weight: ({ weight }) => Math.ceil(weight),
  paint: ({ paint }, painter) => paint.to(painter),
});

function untouchable(figure: Figure): Figure {
  return {
    measure: (extent, matrix, isTight) => figure.measure(extent, matrix, isTight),
    contains: () => false,
    writeQuads: (painter, source, finish) => figure.writeQuads(painter, source, finish),
  };
}

/**
 * Parts of a mesh simply lie side by side. Parts of an even stroke add their coverage, in white, to a layer that
 * clamps the sum just as filling the whole outline would, and is coloured afterwards.
 */
export function paintPart(painter: Painter, part: InkFigure, alpha = 1): void {
  if (part.isEven) painter.figure(untouchable(part.region), WHITE, { ...OPAQUE, alpha, blendMode: 'plus' });
  else painter.figure(untouchable(part), BLACK, OPAQUE);
}

/** Colours what a layer holds within `extent` as `part` would be coloured. */
export function paintDye(painter: Painter, part: InkFigure, extent: Extent): void {
  const dye: Figure = {
    measure() {},
    contains: () => false,
    writeQuads(quads) {
      // While a texture loads, this is transparent, and so hides the white.
      const fill = part.evenSource(quads) ?? 0;
      const margin = 2 / quads.scale;
      const [x, y] = [extent.minX - margin, extent.minY - margin];
      const paint = { ...DEFAULT_PAINT, fill, blendMode: 'srcIn' } as const;
      quads.roundRect(x, y, extent.width + margin * 2, extent.height + margin * 2, 0, 0, paint);
    },
  };
  painter.figure(dye, BLACK, OPAQUE);
}
