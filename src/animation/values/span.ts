/** The way from one value to another, as a straight line between two lists of numbers: its channels. */
export interface ValueSpan<T = unknown> {
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** Set when the one channel is mere progress, whose velocity means nothing to another span. */
  readonly isOpaque?: boolean;
  /** The value whose channels start at `offset`. */
  read(channels: readonly number[], offset: number): T;
}
