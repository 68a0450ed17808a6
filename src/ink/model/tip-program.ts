import { hslToRgba } from '../../color/color-spaces.js';
import { HSLColor } from '../../color/hsl-color.js';
import { withAlphaByte } from '../../color/rgba.js';
import { cosDegrees, sinDegrees } from '../../geometry/angle.js';
import { clamp, lerp } from '../../geometry/scalar.js';
import type { BehaviorTarget, Range } from '../brush/behavior.js';
import type { InkBrush } from '../brush/ink-brush.js';
import { changesColor } from '../brush/traits.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import { compile, type Evaluator, type FormulaSetting } from './formulas.js';
import type { StrokeSample } from './sample.js';
import { directionOf, type StrokeFacts } from './sources.js';
import type { TipState } from './tip-state.js';

type TipModifiers = Record<BehaviorTarget, number>;
type Effect = (modifiers: TipModifiers, sample: StrokeSample, stroke: StrokeFacts, memory: number[]) => void;

/** The slot of the last direction of travel, which offsets keep to while the pointer is still. */
const TRAVEL = 0;

/** Factors start at 1 and offsets at 0. */
const neutral = (): TipModifiers => ({
  width: 1,
  height: 1,
  size: 1,
  saturation: 1,
  opacity: 1,
  slant: 0,
  pinch: 0,
  cornerRounding: 0,
  rotation: 0,
  offsetX: 0,
  offsetY: 0,
  offsetForward: 0,
  offsetLateral: 0,
  textureProgress: 0,
  hue: 0,
  lightness: 0,
});

/** A brush's behaviours, compiled for one stroke. */
export class TipProgram {
  /** What `tipAt` needs as `memory` for the first sample. */
  readonly freshMemory = [0];
  readonly #effects: Effect[];
  readonly #hsl: HSLColor;

  constructor(
    private readonly brush: InkBrush,
    inputs: StrokeInputBatch,
  ) {
    const setting = { size: brush.size, inputs, memory: this.freshMemory };
    const behaviors = brush.behaviors.filter((it) => brush.selfOverlap !== 'discard' || !changesColor(it));
    this.#hsl = HSLColor.from(brush.color);
    this.#effects = behaviors.map((behavior): Effect => {
      const amountOf = mapped(compile(behavior, setting), behavior.to, setting);
      if ('angle' in behavior) {
        const angleOf = mapped(compile(behavior.angle, setting), behavior.angleTo!, setting);
        const [x, y]: BehaviorTarget[] =
          behavior.target === 'polarOffset' ? ['offsetX', 'offsetY'] : ['offsetForward', 'offsetLateral'];
        return (modifiers, ...at) => {
          const [amount, angle] = [amountOf(...at), angleOf(...at)];
          modifiers[x] += amount * cosDegrees(angle) || 0;
          modifiers[y] += amount * sinDegrees(angle) || 0;
        };
      }
      const { target } = behavior;
      const multiplies = neutral()[target] === 1;
      return (modifiers, sample, stroke, memory) => {
        const amount = amountOf(sample, stroke, memory);
        if (Number.isNaN(amount)) return;
        modifiers[target] = multiplies ? modifiers[target] * amount : modifiers[target] + amount;
      };
    });
  }

  /** Call once for each sample, in order, with the same `memory`. */
  tipAt(sample: StrokeSample, stroke: StrokeFacts, memory: number[]): TipState {
    const { size, tip } = this.brush;
    const m = neutral();
    for (const effect of this.#effects) effect(m, sample, stroke, memory);
    const direction = directionOf(sample);
    if (!Number.isNaN(direction)) memory[TRAVEL] = direction;
    const [cos, sin] = [cosDegrees(memory[TRAVEL]), sinDegrees(memory[TRAVEL])];
    const width = Math.max(size * tip.scaleX * m.size * m.width, 0);
    const height = Math.max(size * tip.scaleY * m.size * m.height, 0);
    return {
      x: sample.x + size * (m.offsetX + m.offsetForward * cos - m.offsetLateral * sin),
      y: sample.y + size * (m.offsetY + m.offsetForward * sin + m.offsetLateral * cos),
      width,
      height,
      rounding: clamp(tip.cornerRounding + m.cornerRounding, 0, 1),
      slant: clamp(tip.slant + m.slant, -90, 90),
      pinch: clamp(tip.pinch + m.pinch, 0, 1),
      rotation: (tip.rotation + m.rotation) % 360 || 0,
      rgba: this.#colorUnder(m),
      progress: m.textureProgress - Math.floor(m.textureProgress) || 0,
    };
  }

  #colorUnder({ hue, saturation, lightness, opacity }: TipModifiers): number {
    const base = this.#hsl;
    const alpha = base.alpha * clamp(opacity, 0, 2);
    if (!hue && !lightness && saturation === 1) return withAlphaByte(this.brush.color.rgba, alpha * 255);
    const shifted = clamp(base.saturation * clamp(saturation, 0, 2), 0, 1);
    return hslToRgba(base.hue + hue, shifted, clamp(base.lightness + lightness, 0, 1), alpha);
  }
}

/** Maps 0 and 1 to the ends of `to`. A missing value repeats the last result. */
function mapped(read: Evaluator, to: Range, setting: FormulaSetting): Evaluator {
  const slot = setting.memory.push(NaN) - 1;
  return (sample, stroke, memory) => {
    const amount = lerp(to[0], to[1], read(sample, stroke, memory));
    return Number.isFinite(amount) ? (memory[slot] = amount) : memory[slot];
  };
}
