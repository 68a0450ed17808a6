// Version 1 of the ink file, which docs/ink-format.md describes. Files of every version must load for ever.
export const FORMAT = 'drawscope-ink';
export const VERSION = 1;

/** A stroke's inputs are saved as one list for each of these that they have. */
export const COLUMNS = ['x', 'y', 'time', 'pressure', 'tilt', 'orientation'] as const;
