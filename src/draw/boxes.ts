// The boxes of `Draw`. Unlike the nodes of the same names they follow Skia for sizes that are negative or zero.
import { memoPath } from '../figures/memo-path.js';
import { paintRoundRect } from '../figures/paint-round-rect.js';
import type { Painter } from '../figures/painter.js';
import { strokePath } from '../figures/stroke-path.js';
import {
  BOX_DEFAULTS,
  BOX_GEOMETRY,
  BOX_READERS,
  heightOf,
  widthOf,
  type BoxValues,
} from '../nodes/box-props.js';
import { corners, paintCorneredBox, type Corners } from '../nodes/corners.js';
import { definePaintedShape } from '../nodes/painted-shape.js';
import type { Paint } from '../paint/paint.js';
import { rectPath } from '../path/basic-paths.js';
import type { Factory } from '../scene/description.js';
import type { Readers } from '../scene/readers.js';

function defineBox<Extra>(
  name: string,
  defaults: Extra,
  readers: Readers<Extra>,
  paintBox: (
    painter: Painter,
    x: number,
    y: number,
    width: number,
    height: number,
    box: Extra & Paint,
  ) => void,
): Factory<object> {
  return definePaintedShape<object, BoxValues & Extra>({
    name,
    defaults: { ...BOX_DEFAULTS, ...defaults },
    readers: { ...BOX_READERS, ...readers } as Readers<BoxValues & Extra>,
    ...BOX_GEOMETRY,
    paint(box, painter, node) {
      const across = widthOf(box, node);
      const down = heightOf(box, node);
      const x = box.x + Math.min(across, 0);
      const y = box.y + Math.min(down, 0);
      const width = Math.abs(across);
      const height = Math.abs(down);
      if (width && height) paintBox(painter, x, y, width, height, box);
      else if (box.stroke !== null)
        strokePath(painter, memoPath(painter, rectPath, x, y, width, height), box.stroke, box);
    },
  });
}

export const DrawnRect = /* @__PURE__ */ defineBox('Rect', {}, {}, (painter, x, y, width, height, box) =>
  paintRoundRect(painter, x, y, width, height, 0, 0, box),
);

export const DrawnRoundRect = /* @__PURE__ */ defineBox<{ cornerRadius: Corners }>(
  'RoundRect',
  { cornerRadius: 0 },
  { cornerRadius: corners },
  (painter, x, y, width, height, box) =>
    paintCorneredBox(painter, x, y, width, height, box.cornerRadius, box),
);

export const DrawnOval = /* @__PURE__ */ defineBox('Oval', {}, {}, (painter, x, y, width, height, box) =>
  paintRoundRect(painter, x, y, width, height, width / 2, height / 2, box),
);
