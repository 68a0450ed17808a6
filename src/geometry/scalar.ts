/** Exactly `from` at 0 and exactly `to` at 1, and constant when the two are equal. */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** NaN gives `min`, and so does a `max` below that. */
export function clamp(value: number, min: number, max: number): number {
  return value > min ? (value < max ? value : max > min ? max : min) : min;
}
