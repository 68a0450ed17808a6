/** A growing list of x, y pairs. Pushing onto a large plain array is several times slower. */
export class PointList {
  /** Only the first `length` values are in use. */
  values: Float64Array;
  length = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(Math.max(8, capacity));
  }

  push(x: number, y: number): void {
    if (this.length + 2 > this.values.length) this.grow();
    this.values[this.length++] = x;
    this.values[this.length++] = y;
  }

  /** Pushes the pairs of `from` before the index `end`, last pair first. */
  pushReversed(from: ArrayLike<number>, end = from.length): void {
    for (let i = end - 2; i >= 0; i -= 2) this.push(from[i], from[i + 1]);
  }

  /** The values in use, with no spare room. */
  finish(): Float64Array {
    return this.length === this.values.length ? this.values : this.values.slice(0, this.length);
  }

  private grow(): void {
    const larger = new Float64Array(3 * this.values.length);
    larger.set(this.values);
    this.values = larger;
  }
}
