/** Anything with an `x` and a `y`, in CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}
