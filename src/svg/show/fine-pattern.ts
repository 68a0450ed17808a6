// A pattern of many tiles is one bitmap, repeated. It is painted for the scale that it is seen at.
import { createContext2D } from '../../base/context-2d.js';
import { OPAQUE } from '../../figures/painter.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import { clamp } from '../../geometry/scalar.js';
import { color } from '../../nodes/paint-props.js';
import { Brush } from '../../paint/brush.js';
import { BLACK } from '../../paint/paint.js';
import type { Prop } from '../../scene/description.js';
import { defineShape } from '../../scene/kind.js';
import type { SvgItem } from '../tree.js';
import { extentOfBox } from '../values/view-box.js';
import { paintTile } from './tile-painter.js';

export interface Tiling {
  /** The first tile, and the whole that tiles cover. */
  readonly tile: BoundsLike;
  readonly area: BoundsLike;
  readonly content: readonly SvgItem[];
  /** From the content's coordinates to the tile's. */
  readonly fit: MatrixLike;
}

interface FinePatternValues {
  readonly tiling: Tiling | null;
  readonly color: number;
}

const LARGEST_TILE = 2048;

function brushOf({ tile, content, fit }: Tiling, width: number, height: number, current: number): Brush {
  const context = createContext2D(width, height);
  context.scale(width / tile.width, height / tile.height);
  context.transform(fit.a, fit.b, fit.c, fit.d, fit.e, fit.f);
  paintTile(context, content, current);
  const transform = { a: tile.width / width, b: 0, c: 0, d: tile.height / height, e: tile.x, f: tile.y };
  return Brush.image(context.canvas, { tileMode: 'repeated', transform });
}

export const FinePattern = /* @__PURE__ */ defineShape<
  { tiling: Tiling; color: Prop<string | number> },
  FinePatternValues,
  { width: number; height: number; fill: Brush } | null
>({
  name: 'Pattern',
  defaults: { tiling: null, color: BLACK },
  readers: { tiling: (tiling) => tiling as Tiling, color },
  update: (_, node) => void (node.state = null),
  paint({ tiling, color }, painter, node) {
    const { tile, area } = tiling!;
    if (!painter.isNearView(extentOfBox(area))) return;
    const pixelsFor = (length: number): number => clamp(Math.round(length * painter.scale), 1, LARGEST_TILE);
    const [width, height] = [pixelsFor(tile.width), pixelsFor(tile.height)];
    if (node.state?.width !== width || node.state.height !== height)
      node.state = { width, height, fill: brushOf(tiling!, width, height, color) };
    const { fill } = node.state;
    painter.keepWhileScale(0.9, 1.1);
    painter.fillRoundRect(area.x, area.y, area.width, area.height, 0, 0, fill, OPAQUE);
  },
});
