import type { BrushBehavior } from './behavior.js';
import { InkBrush, type InkBrushOptions } from './ink-brush.js';

/** Predicted ink is a guess, so the further ahead it reaches, the fainter it is. */
const FADE_PREDICTIONS: BrushBehavior = {
  op: 'product',
  of: [
    { source: 'predictedTime', from: [0, 24] },
    { source: 'predictedDistance', from: [1.5, 2], easing: 'easeInOut' },
  ],
  target: 'opacity',
  to: [1, 0.3],
};

function stock(base: InkBrushOptions, options: InkBrushOptions = {}): InkBrush {
  const brush = new InkBrush({ ...base, behaviors: [...(base.behaviors ?? []), FADE_PREDICTIONS] });
  return brush.copy(options);
}

/** Ready-made brushes. Each takes `color`, `size`, or any other option of `InkBrush` to replace its own. */
export const StockBrushes = {
  /** A round tip of constant width, which stays even where it crosses itself. Black, size 4. */
  marker(options?: InkBrushOptions): InkBrush {
    return stock({}, options);
  },

  /** A pen that swells under pressure, on downstrokes and in fast curves, and tapers at the end. Black, size 4. */
  pressurePen(options?: InkBrushOptions): InkBrush {
    const target = 'size';
    const behaviors: BrushBehavior[] = [
      { source: 'distanceRemaining', from: [3, 0], target, to: [1, 0.75] },
      { source: 'directionY', from: [0.45, 0.65], damping: 25, target, to: [1, 1.17] },
      { source: 'accelerationLateral', unit: 'cm', from: [-80, -230], damping: 25, target, to: [1, 1.25] },
      { source: 'pressure', from: [0.8, 1], toolTypes: ['stylus'], damping: 30, target, to: [1, 1.5] },
    ];
    return stock({ behaviors }, options);
  },

  /** A chisel tip whose ink pools at both ends and builds up at crossings. Translucent yellow, size 20. */
  highlighter(options?: InkBrushOptions): InkBrush {
    const behaviors = (['distance', 'distanceRemaining'] as const).map((source): BrushBehavior => ({
      source,
      from: [0, 3],
      damping: 15,
      target: 'opacity',
      to: [1.1, 1],
    }));
    return stock({ color: '#ffdd0066', size: 20, tip: { scaleX: 0.25, rotation: 150 }, behaviors }, options);
  },

  /** Rounded dashes that follow the direction of travel. Black, size 4. */
  dashedLine(options?: InkBrushOptions): InkBrush {
    const tip = { scaleX: 2, cornerRounding: 0.45, particleGapDistance: 3 };
    const turn: BrushBehavior = { source: 'direction', from: [0, 360], target: 'rotation', to: [0, 360] };
    return stock({ tip, behaviors: [turn] }, options);
  },
};
