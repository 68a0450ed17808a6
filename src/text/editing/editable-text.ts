import { OPAQUE } from '../../figures/painter.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { BLACK } from '../../paint/paint.js';
import type { Prop } from '../../scene/description.js';
import { defineShape } from '../../scene/kind.js';
import type { StyleRun } from '../shaping/run.js';
import type { Look } from '../style.js';
import { TextFigure } from '../text-figure.js';
import type { EditableRow } from './row.js';

/** Rows of an `EditableLayout`, and how to show them. */
export interface ShownRows {
  readonly rows: readonly EditableRow[];
  /** What they were set in. */
  readonly run: StyleRun;
  readonly style: Look;
  /** Where the layout's origin goes. */
  readonly origin: Point;
  /** The box that they are cut to. */
  readonly window: BoundsLike;
}

/** Paints rows that are set already, so that they cannot differ from those that carets are placed by. */
export const EditableText = /* @__PURE__ */ defineShape<
  { content: Prop<ShownRows> },
  { content: ShownRows | null }
>({
  name: 'EditableText',
  defaults: { content: null },
  readers: { content: (value) => value as ShownRows },
  update: ({ content }) => content?.run.restyle({}, content.style),
  paint({ content }, painter) {
    if (!content) return;
    const { rows, run, origin, window } = content;
    const figure = new TextFigure();
    figure.x = origin.x;
    figure.y = origin.y;
    figure.lines = rows.map(({ line }) => line);
    figure.clip = new Extent().set(window.x, window.y, window.x + window.width, window.y + window.height);
    figure.restyle([run]);
    painter.figure(figure, BLACK, OPAQUE);
  },
});
