import { checkFinite, checkRange, reject } from '../base/check.js';
import { clamp } from '../geometry/scalar.js';

/** The values that a slider can take. */
export class SliderRange {
  constructor(
    readonly min: number,
    readonly max: number,
    /** 0 for any value. */
    readonly step: number,
  ) {
    checkFinite('Slider', 'min', min);
    if (!(Number.isFinite(max) && max >= min))
      reject('Slider', 'max', `a finite number of at least ${min}`, max);
    checkRange('Slider', 'step', step, 0, Infinity);
  }

  /** From 0 at `min` to 1 at `max`. */
  shareOf(value: number): number {
    return clamp((value - this.min) / (this.max - this.min) || 0, 0, 1);
  }

  /** The nearest value that it can take. Both ends always count. */
  snap(value: number): number {
    const { min, max, step } = this;
    const stepped = step ? min + Math.round((value - min) / step) * step : value;
    if (max - value <= Math.abs(stepped - value)) return max;
    // Rounding to twelve digits of the range makes three steps of 0.1 come to 0.3.
    const digits = clamp(12 - Math.ceil(Math.log10(max - min)), 0, 100);
    return clamp(Number(stepped.toFixed(digits)) + 0, min, max);
  }

  /** Where a key takes it from `value`, if the key is one of a slider's. */
  afterKey(key: string, value: number, isMirrored: boolean): number | undefined {
    const { min, max } = this;
    const small = this.step || (max - min) / 100;
    const large = Math.max(small, (max - min) / 10);
    const right = isMirrored ? -small : small;
    const moves: Record<string, number> = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: small,
      ArrowDown: -small,
      PageUp: large,
      PageDown: -large,
    };
    if (key === 'Home' || key === 'End') return key === 'Home' ? min : max;
    return key in moves ? this.snap(value + moves[key]) : undefined;
  }
}
