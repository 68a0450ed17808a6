/** Lists of up to this many numbers end up in a plain array, which takes far less time to make than a typed one. */
const LONGEST_PLAIN = 4096;
const LARGEST_SPARE = 2 ** 18;

/** The storage of lists that are done with. */
const spares: Float64Array[] = [];

/** A growing list of x, y pairs. Pushing onto a large plain array is several times slower. */
export class CoordinateList {
  /** Only the first `length` values are in use. */
  values = spares.pop() ?? new Float64Array(LONGEST_PLAIN);
  length = 0;

  push(x: number, y: number): void {
    if (this.length + 2 > this.values.length) this.grow();
    this.values[this.length++] = x;
    this.values[this.length++] = y;
  }

  /** Pushes the pairs of `from` before the index `end`, last pair first. */
  pushReversed(from: ArrayLike<number>, end = from.length): void {
    for (let i = end - 2; i >= 0; i -= 2) this.push(from[i], from[i + 1]);
  }

  /** A copy of the values in use. The list must not be used again. */
  finish(): ArrayLike<number> {
    const { values, length } = this;
    this.discard();
    if (length > LONGEST_PLAIN) return values.slice(0, length);
    const copy = new Array<number>(length);
    for (let i = 0; i < length; i++) copy[i] = values[i];
    return copy;
  }

  /** Hands its storage on to the next list. */
  discard(): void {
    if (this.values.length <= LARGEST_SPARE) spares.push(this.values);
  }

  private grow(): void {
    const larger = new Float64Array(3 * this.values.length);
    larger.set(this.values);
    this.values = larger;
  }
}
