/** The least whole number from `low` to `high` that passes, or else `high`. All after one that passes must pass too. */
export function firstPassing(low: number, high: number, passes: (n: number) => boolean): number {
  while (low < high) {
    const middle = low + ((high - low) >> 1);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The greatest whole number from `low` to `high` that passes, or else `low`. All before one that passes must pass too. */
export function lastPassing(low: number, high: number, passes: (n: number) => boolean): number {
  return firstPassing(low, high, (n) => !passes(n + 1));
}
