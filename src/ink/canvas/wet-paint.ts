// The nodes that show a stroke while it is drawn. They are never hit.
import { OPAQUE, type Painter } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import { WHITE } from '../../paint/paint.js';
import { defineShape } from '../../scene/kind.js';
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
  paint({ paint }, painter) {
    if (painter.purpose !== 'hit') paint.to(painter);
  },
});

/**
 * Parts of a mesh simply lie side by side. Parts of an even stroke add their coverage, in white, to a layer that
 * clamps the sum just as filling the whole outline would, and is coloured afterwards.
 */
export function paintPart(painter: Painter, part: InkFigure, alpha = 1): void {
  if (part.isEven) painter.figure(part.region, WHITE, { ...OPAQUE, alpha, blendMode: 'plus' });
  else part.paint(painter, OPAQUE);
}

/** Colours what a layer holds within `extent` as `part` would be coloured. */
export function paintDye(painter: Painter, part: InkFigure, extent: Extent): void {
  if (painter.purpose !== 'draw') return;
  // While a texture loads, this is transparent, and so hides the white.
  const fill = part.evenSource(painter) ?? 0;
  const { minX, minY, width, height } = new Extent().copy(extent).grow(2 / painter.scale);
  painter.fillRoundRect(minX, minY, width, height, 0, 0, fill, { ...OPAQUE, blendMode: 'srcIn' });
}
