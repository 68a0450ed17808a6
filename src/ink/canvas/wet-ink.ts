import { signal } from '@preact/signals-core';
import { Color } from '../../color/color.js';
import type { Painter } from '../../figures/painter.js';
import type { AffineTransform } from '../../geometry/affine-transform.js';
import { Extent } from '../../geometry/extent.js';
import { Group } from '../../nodes/group.js';
import { Layer } from '../../nodes/layer.js';
import { ColorFilter } from '../../paint/color-filter.js';
import type { Child, Description } from '../../scene/description.js';
import type { InkBrush } from '../brush/ink-brush.js';
import { isEven } from '../brush/traits.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { StrokeModel } from '../model/stroke-model.js';
import { InkFigure } from '../shape/ink-figure.js';
import { ISOLATING_WEIGHT, paintDye, paintPart, WetPaint } from './wet-paint.js';

const TIPS_PER_PART = 16;
const PARTS_PER_BATCH = 8;
const BATCH_BITMAP_SIZE = 768;

/**
 * The picture of a stroke in progress. Only its tail is rebuilt in each frame: what can no longer change is frozen
 * into parts, and older parts are kept as one bitmap, so a frame's work does not grow with the number of points.
 */
export class WetInk {
  readonly view: Child;
  readonly model: StrokeModel;
  readonly #old = signal<readonly Description[]>([]);
  readonly #recent = signal<readonly Description[]>([]);
  readonly #tail = signal<Description | null>(null);
  readonly #tint = signal<ColorFilter | null>(null);
  readonly #extent = new Extent();
  /** How many tips are in frozen parts. */
  #frozen = 0;

  constructor(
    private readonly brush: InkBrush,
    private readonly inputs: StrokeInputBatch,
    private readonly strokeToWorld: AffineTransform,
  ) {
    this.model = new StrokeModel(brush, inputs);
    const blendMode = isEven(brush) ? 'plus' : 'srcOver';
    const children = [
      () => this.#old.value.length > 0 && Layer({ cache: true, blendMode, children: this.#old.value }),
      this.#recent,
      Group({ children: this.#tail }),
    ];
    this.view = isEven(brush) ? Layer({ colorFilter: this.#tint, children }) : children;
  }

  /** Takes what `StrokeModel.update` does. */
  update(predicted: readonly StrokeInput[], now: number, sinceEnd: number | null): void {
    const { model } = this;
    model.update(predicted, now, sinceEnd);
    if (!model.real) return;
    if (model.settled < this.#frozen) [this.#frozen, this.#old.value, this.#recent.value] = [0, [], []];
    // A part's end depends on the tip after it, so that must have settled too.
    while (this.#frozen + TIPS_PER_PART < model.settled) this.#freeze();

    const tail = this.#part(this.#frozen, model.real);
    const guesses = model.tips
      .slice(model.real)
      .map((_, i) => this.#part(model.real + i, model.real + i + 1));
    const { rgba } = model.tips[0];
    const isDyed = tail.isEven && this.brush.texture?.mapping === 'tiled';
    if (tail.isEven && !isDyed) this.#tint.value ??= ColorFilter.tint(Color.fromPacked(rgba));
    const to = (painter: Painter): void => {
      paintPart(painter, tail);
      for (const guess of guesses)
        paintPart(painter, guess, Math.min((guess.part.tips[1].rgba >>> 24) / (rgba >>> 24 || 1), 1));
      if (isDyed) paintDye(painter, tail, this.#extent);
    };
    this.#tail.value = WetPaint({ weight: ISOLATING_WEIGHT, paint: { to } });
  }

  #freeze(): void {
    const part = this.#part(this.#frozen, (this.#frozen += TIPS_PER_PART));
    const paint = { to: (painter: Painter) => paintPart(painter, part) };
    this.#recent.value = [...this.#recent.peek(), WetPaint({ weight: part.weight, paint })];
    if (this.#recent.peek().length < PARTS_PER_BATCH) return;
    // Each batch has a small bitmap of its own, so that updating the large one only copies pixels.
    const blendMode = part.isEven ? 'plus' : 'srcOver';
    const batch = Layer({ cache: { maxSize: BATCH_BITMAP_SIZE }, blendMode, children: this.#recent.peek() });
    this.#old.value = [...this.#old.peek(), batch];
    this.#recent.value = [];
  }

  #part(from: number, to: number): InkFigure {
    const first = Math.max(from - 1, 0);
    const tips = this.model.tips.slice(first, to + 1);
    const part = new InkFigure(
      { brush: this.brush, tips, start: from - first, end: to - first },
      { matrix: this.strokeToWorld, origin: this.inputs.at(0)! },
    );
    this.#extent.union(part.region.extent);
    return part;
  }
}
