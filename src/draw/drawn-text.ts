// The text of `Draw`. Unlike the node of the same name it follows Compose, where a brush is measured in the text.
import type { Painter } from '../figures/painter.js';
import { BLACK, type PaintSource } from '../paint/paint.js';
import type { BrushSpec } from '../paint/specs.js';
import { defineShape, type ShapeDefinition } from '../scene/kind.js';
import { boolean } from '../scene/readers.js';
import type { Measured } from '../text/measure-text.js';
import type { Look } from '../text/style.js';
import { defineText, TextState, type TextValues } from '../text/text.js';

interface DrawnValues extends TextValues {
  /** Takes the place of the text, the inherited style and the room. */
  readonly measured: Measured | null;
  /** Whether lines are aligned within the text's own width, and not the rest of the drawing area. */
  readonly isTight: boolean;
  /** Whether what would fill the letters strokes them instead. */
  readonly isOutlined: boolean;
}

const isInArea = (spec: BrushSpec): boolean =>
  spec.kind === 'composite'
    ? isInArea(spec.dst) || isInArea(spec.src)
    : 'relativeTo' in spec && spec.relativeTo === 'area';

function inShape(spec: BrushSpec): BrushSpec {
  if (spec.kind === 'composite') return { ...spec, dst: inShape(spec.dst), src: inShape(spec.src) };
  return 'relativeTo' in spec ? { ...spec, relativeTo: 'shape' } : spec;
}

class DrawnState extends TextState {
  #hasAreaBrush = false;

  override catchUp(values: DrawnValues): void {
    const { measured } = values;
    if (measured) this.update(measured.content, values, measured.style);
    else super.catchUp(values);
    this.limits = measured;
    this.isTight = values.isTight || measured !== null;
    this.#hasAreaBrush = false;
    for (const { look } of this.runs) {
      if (values.isOutlined) [look.fill, look.stroke] = [null, look.stroke ?? look.fill ?? BLACK];
      this.#moveBrushes(look);
    }
  }

  protected override willPaint(painter: Painter): void {
    if (this.#hasAreaBrush) painter.setShapeBounds(this.frame());
  }

  #moveBrushes(look: Look): void {
    const moved = (source: PaintSource | null): PaintSource | null => {
      if (typeof source !== 'object' || !source || !isInArea(source.spec as BrushSpec)) return source;
      this.#hasAreaBrush = true;
      return { spec: inShape(source.spec as BrushSpec) };
    };
    look.fill = moved(look.fill);
    look.stroke = moved(look.stroke);
  }
}

function defineDrawnText(): ShapeDefinition<TextValues, TextState> {
  const text = defineText(DrawnState);
  const defaults = { ...text.defaults, measured: null, isTight: false, isOutlined: false };
  const readers = {
    ...text.readers,
    measured: (value: unknown) => value,
    isTight: boolean,
    isOutlined: boolean,
  };
  return { ...text, defaults, readers };
}

export const DrawnText = /* @__PURE__ */ defineShape<object, TextValues, TextState>(
  /* @__PURE__ */ defineDrawnText(),
);
