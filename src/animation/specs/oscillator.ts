import { restingDistance } from './spec.js';

/**
 * Solves x″ = −ω²x − 2ζωx′ as x(t) = x₀·even(t) + (v₀ + ζωx₀)·odd(t), where the two are a damped
 * cosine and sine, or their hyperbolic or critical counterparts. Times are in seconds.
 */
export class Oscillator {
  readonly damping: number;
  readonly #frequency: number;
  /** How fast its slowest part dies away. */
  readonly #fade: number;
  #even = 1;
  #odd = 0;
  #time = 0;

  constructor(
    readonly stiffness: number,
    readonly ratio: number,
  ) {
    this.damping = ratio * Math.sqrt(stiffness);
    this.#frequency = Math.sqrt(stiffness * Math.abs(1 - ratio * ratio));
    this.#fade = ratio > 1 ? stiffness / (this.damping + this.#frequency) : this.damping;
  }

  /** How far from rest it is, having set out from `offset` with `velocity`. */
  offsetAt(time: number, offset: number, velocity: number): number {
    this.#solve(time);
    return offset * (this.#even + this.damping * this.#odd) + velocity * this.#odd;
  }

  velocityAt(time: number, offset: number, velocity: number): number {
    this.#solve(time);
    return velocity * (this.#even - this.damping * this.#odd) - this.stiffness * offset * this.#odd;
  }

  /** Values that set out together share the work. */
  #solve(time: number): void {
    if (time === this.#time) return;
    this.#time = time;
    const angle = this.#frequency * time;
    const envelope = Math.exp(-this.#fade * time);
    if (this.ratio > 1) {
      const fall = Math.expm1(-2 * angle) / 2;
      this.#even = envelope * (1 + fall);
      this.#odd = (-envelope * fall) / this.#frequency;
    } else {
      this.#even = envelope * Math.cos(angle);
      this.#odd = envelope * (angle ? Math.sin(angle) / this.#frequency : time);
    }
  }

  /** A time after which it stays within `threshold`, or else within the default. */
  settlingTime(offset: number, velocity: number, threshold?: number): number {
    if (!offset && !velocity) return 0;
    if (!this.#fade) return Infinity;
    const push = Math.abs(velocity + this.damping * offset);
    const near =
      threshold ?? restingDistance(Math.abs(offset) + Math.abs(velocity) / Math.sqrt(this.stiffness));
    let time = 1 / this.#fade;
    for (let i = 0; i < 5 && time > 0; i++)
      time = Math.log((Math.abs(offset) + push * Math.min(time, 1 / this.#frequency)) / near) / this.#fade;
    return time > 0 ? time : 0;
  }
}
